/**
 * One vibrator, which moves nothing: {@code dumpsys vibrator_manager} lists what it was asked for.
 */
@NullMarked
package dev.morula.server.hardware.vibrator;

import org.jspecify.annotations.NullMarked;
