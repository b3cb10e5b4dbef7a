/** What the host has and the JDK has no API for: system calls, Landlock and control groups. */
@NullMarked
package dev.morula.protocol.host;

import org.jspecify.annotations.NullMarked;
