/** Android's {@code java.net}: its addresses, its rules for sockets, and its reading of URLs. */
@NullMarked
package dev.morula.runtime.jdk.net;

import org.jspecify.annotations.NullMarked;
