/** The vibrator service of a device that has no vibrator. */
@NullMarked
package dev.morula.server.vibrator;

import org.jspecify.annotations.NullMarked;
