/** Android's rules and defaults for an app's networking, over the JDK's sockets and TLS. */
@NullMarked
package dev.morula.runtime.net;

import org.jspecify.annotations.NullMarked;
