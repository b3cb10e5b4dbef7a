package dev.morula.runtime.audio;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

/**
 * The classes of media that are not served load as on a phone, so that it is the app's first real
 * call which fails, by its name and with an exception that is no {@code Error}.
 */
final class AbsentCodecs {
  private static final String REASON =
      "Only sets up, or frees, what every other call fails for want of";

  private AbsentCodecs() {}

  @Serves(android.media.DecoderCapabilities.class)
  @Ignores(
      reason = REASON,
      methods = {"native_init"})
  static final class DecoderCapabilitiesNatives {}

  @Serves(android.media.EncoderCapabilities.class)
  @Ignores(
      reason = REASON,
      methods = {"native_init"})
  static final class EncoderCapabilitiesNatives {}

  @Serves(android.media.FaceDetector.class)
  @Ignores(
      reason = REASON,
      methods = {"nativeClassInit", "fft_destroy"})
  static final class FaceDetectorNatives {}

  @Serves(android.media.ImageWriter.class)
  @Ignores(
      reason = REASON,
      methods = {"nativeClassInit"})
  static final class ImageWriterNatives {}

  @Serves(android.media.JetPlayer.class)
  @Ignores(
      reason = REASON,
      methods = {"native_finalize"})
  static final class JetPlayerNatives {}

  @Serves(android.media.MediaDescrambler.class)
  @Ignores(
      reason = REASON,
      methods = {"native_init"})
  static final class MediaDescramblerNatives {}

  @Serves(android.media.MediaSync.class)
  @Ignores(
      reason = REASON,
      methods = {"native_init", "native_finalize"})
  static final class MediaSyncNatives {}

  @Serves(android.media.tv.tuner.Tuner.class)
  @Ignores(
      reason = REASON,
      methods = {"nativeInit"})
  static final class TunerNatives {}
}
