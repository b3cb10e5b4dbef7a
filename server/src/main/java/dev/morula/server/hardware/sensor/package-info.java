/** The shell's way to the sensors, whose values apps read for themselves. */
@NullMarked
package dev.morula.server.hardware.sensor;

import org.jspecify.annotations.NullMarked;
