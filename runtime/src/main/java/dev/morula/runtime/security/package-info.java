/**
 * The providers of cryptography, with Android's names, order and algorithms.
 *
 * <p>{@code BC} is Android's own Bouncy Castle. Conscrypt is native code, so its providers give
 * only their lists, and the JDK's algorithms do the work. The JDK's own providers stay installed
 * for the JDK, the framework and us, and do not answer an app.
 */
@NullMarked
package dev.morula.runtime.security;

import org.jspecify.annotations.NullMarked;
