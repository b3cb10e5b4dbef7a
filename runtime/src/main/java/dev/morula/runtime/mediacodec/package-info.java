/**
 * {@code MediaCodec}, its list, {@code MediaExtractor} and {@code MediaMuxer}, on the codecs of
 * {@link dev.morula.runtime.codec}.
 *
 * <p>A {@link dev.morula.runtime.mediacodec.Session} is one codec's state machine. One lock guards
 * its state and its buffers. Its {@link dev.morula.runtime.mediacodec.Engine} runs on a thread of
 * its own with no lock held, and stops while the app has not taken its output. So an app that does
 * not drain a codec soon gets no input buffer, as on a phone.
 */
@NullMarked
package dev.morula.runtime.mediacodec;

import org.jspecify.annotations.NullMarked;
