/** Volumes, the ringer mode and audio focus. The device has no speaker, so nothing sounds. */
@NullMarked
package dev.morula.server.hardware.audio;

import org.jspecify.annotations.NullMarked;
