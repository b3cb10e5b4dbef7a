/** What an app sees of {@code java.security} and {@code javax.crypto}. */
@NullMarked
package dev.morula.runtime.jdk.security;

import org.jspecify.annotations.NullMarked;
