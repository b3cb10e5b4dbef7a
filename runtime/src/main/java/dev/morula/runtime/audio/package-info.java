/** What apps ask of the audio server on a device with no speaker and no microphone. */
@NullMarked
package dev.morula.runtime.audio;

import org.jspecify.annotations.NullMarked;
