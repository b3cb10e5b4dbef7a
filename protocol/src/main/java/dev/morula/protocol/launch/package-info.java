/** How the JVMs of a device are started, and with which flags. */
@NullMarked
package dev.morula.protocol.launch;

import org.jspecify.annotations.NullMarked;
