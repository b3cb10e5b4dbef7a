package dev.morula.runtime.audio;

import android.media.MediaRecorder.AudioEncoder;
import android.media.MediaRecorder.OutputFormat;
import dev.morula.runtime.codec.SilentFile;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Which file Android's recorder writes for what an app asks. It clips a number that an encoder does
 * not take.
 */
final class RecordingFormats {
  private static final List<Integer> AAC_RATES =
      List.of(8000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000);
  private static final List<Integer> OPUS_RATES = List.of(8000, 12_000, 16_000, 24_000, 48_000);

  private RecordingFormats() {}

  /** Empty if the encoder's packets do not go into that container. */
  static Optional<SilentFile.Format> choose(
      int container, int encoder, int rate, int channels, int bitRate) {
    int tracks = Math.min(channels, 2);
    boolean aac =
        encoder == AudioEncoder.AAC
            || encoder == AudioEncoder.HE_AAC
            || encoder == AudioEncoder.AAC_ELD;
    boolean narrow = encoder == AudioEncoder.DEFAULT || encoder == AudioEncoder.AMR_NB;
    boolean wide = encoder == AudioEncoder.AMR_WB;
    boolean opus = encoder == AudioEncoder.OPUS;
    String muxer =
        switch (container) {
          // FFmpeg puts AMR only into the 3GPP flavour of MPEG-4.
          case OutputFormat.DEFAULT, OutputFormat.THREE_GPP, OutputFormat.MPEG_4 ->
              aac && container == OutputFormat.MPEG_4
                  ? "mp4"
                  : aac || narrow || wide ? "3gp" : null;
          case OutputFormat.AMR_NB -> narrow ? "amr" : null;
          case OutputFormat.AMR_WB -> wide ? "amr" : null;
          case OutputFormat.AAC_ADTS -> aac ? "adts" : null;
          case OutputFormat.MPEG_2_TS -> aac ? "mpegts" : null;
          case OutputFormat.WEBM -> opus ? "webm" : null;
          case OutputFormat.OGG -> opus ? "ogg" : null;
          default -> null;
        };
    if (muxer == null) {
      return Optional.empty();
    } else if (aac) {
      int clipped = nearest(AAC_RATES, rate);
      return Optional.of(
          new SilentFile.Format(
              muxer, "aac", clipped, tracks, Math.clamp(bitRate, 8000, 6 * clipped * tracks)));
    } else if (opus) {
      return Optional.of(
          new SilentFile.Format(
              muxer,
              "libopus",
              nearest(OPUS_RATES, rate),
              tracks,
              Math.clamp(bitRate, 6000, 256_000)));
    }
    return Optional.of(
        narrow
            ? new SilentFile.Format(
                muxer, "libopencore_amrnb", 8000, 1, Math.clamp(bitRate, 4750, 12_200))
            : new SilentFile.Format(
                muxer, "libvo_amrwbenc", 16_000, 1, Math.clamp(bitRate, 6600, 23_850)));
  }

  private static int nearest(List<Integer> rates, int wanted) {
    return Collections.min(rates, Comparator.comparingInt(rate -> Math.abs(rate - wanted)));
  }
}
