/**
 * Where pictures meet Surfaces: a decoder's output, an encoder's input, a player's video, and the
 * recording of a screen.
 *
 * <p>A picture stays as its decoder made it until it is shown, so one that is dropped costs no
 * conversion. A producer into an {@link dev.morula.runtime.video.InputSurface} is held up while its
 * frame is taken, which slows it to the encoder's pace.
 */
@NullMarked
package dev.morula.runtime.video;

import org.jspecify.annotations.NullMarked;
