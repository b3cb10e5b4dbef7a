package dev.morula.runtime.audio;

import android.media.MediaFormat;
import android.media.MediaRecorder.AudioEncoder;
import android.media.MediaRecorder.OutputFormat;
import android.media.MediaRecorder.VideoEncoder;
import android.util.Size;
import dev.morula.runtime.codec.Coding;
import dev.morula.runtime.codec.FileType;
import dev.morula.runtime.codec.Formats;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Which file Android's recorder writes for what an app asks. It clips a number that an encoder does
 * not take.
 */
final class RecordingFormats {
  private static final List<Integer> AAC_RATES =
      List.of(8000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000);
  private static final List<Integer> OPUS_RATES = List.of(8000, 12_000, 16_000, 24_000, 48_000);
  private static final int MIN_SIDE = 16;

  private RecordingFormats() {}

  static FileType fileType(int container) throws IOException {
    return switch (container) {
      case OutputFormat.DEFAULT, OutputFormat.THREE_GPP -> FileType.THREE_GPP;
      case OutputFormat.MPEG_4 -> FileType.MPEG_4;
      case OutputFormat.AMR_NB -> FileType.AMR_NB;
      case OutputFormat.AMR_WB -> FileType.AMR_WB;
      case OutputFormat.AAC_ADTS -> FileType.ADTS;
      case OutputFormat.MPEG_2_TS -> FileType.MPEG_TS;
      case OutputFormat.WEBM -> FileType.WEBM;
      case OutputFormat.OGG -> FileType.OGG;
      default -> throw new IOException("The output format " + container + " cannot be written");
    };
  }

  static MediaFormat sound(FileType file, int encoder, int rate, int channels, int bitRate)
      throws IOException {
    int tracks = Math.min(channels, 2);
    int aacRate = nearest(AAC_RATES, rate);
    return checked(
        file,
        switch (encoder) {
          case AudioEncoder.AAC, AudioEncoder.HE_AAC, AudioEncoder.AAC_ELD ->
              sound(Coding.AAC, aacRate, tracks, Math.clamp(bitRate, 8000, 6 * aacRate * tracks));
          case AudioEncoder.OPUS ->
              sound(
                  Coding.OPUS,
                  nearest(OPUS_RATES, rate),
                  tracks,
                  Math.clamp(bitRate, 6000, 256_000));
          case AudioEncoder.DEFAULT, AudioEncoder.AMR_NB ->
              sound(Coding.AMR_NB, 8000, 1, Math.clamp(bitRate, 4750, 12_200));
          case AudioEncoder.AMR_WB ->
              sound(Coding.AMR_WB, 16_000, 1, Math.clamp(bitRate, 6600, 23_850));
          default -> throw new IOException("The device lacks the audio encoder " + encoder);
        });
  }

  private static MediaFormat sound(Coding coding, int rate, int channels, int bitRate) {
    MediaFormat format = MediaFormat.createAudioFormat(coding.mimeType, rate, channels);
    format.setInteger(MediaFormat.KEY_BIT_RATE, bitRate);
    return format;
  }

  static MediaFormat video(FileType file, int encoder, Size size, int frameRate, int bitRate)
      throws IOException {
    Coding coding =
        switch (encoder) {
          case VideoEncoder.DEFAULT -> file == FileType.WEBM ? Coding.VP8 : Coding.AVC;
          case VideoEncoder.H263 -> Coding.H263;
          case VideoEncoder.H264 -> Coding.AVC;
          case VideoEncoder.MPEG_4_SP -> Coding.MPEG4;
          case VideoEncoder.VP8 -> Coding.VP8;
          case VideoEncoder.VP9 -> Coding.VP9;
          default -> throw new IOException("The device lacks the video encoder " + encoder);
        };
    MediaFormat format =
        MediaFormat.createVideoFormat(
            coding.mimeType, side(size.getWidth()), side(size.getHeight()));
    format.setInteger(MediaFormat.KEY_FRAME_RATE, frameRate);
    format.setInteger(MediaFormat.KEY_BIT_RATE, bitRate);
    return checked(file, format);
  }

  private static int side(int wanted) {
    return Math.clamp(wanted, MIN_SIDE, Formats.MAX_SIDE) & ~1;
  }

  private static MediaFormat checked(FileType file, MediaFormat format) throws IOException {
    if (!file.takes(Coding.of(format))) {
      throw new IOException("That output format does not take that encoder");
    }
    return format;
  }

  private static int nearest(List<Integer> rates, int wanted) {
    return Collections.min(rates, Comparator.comparingInt(rate -> Math.abs(rate - wanted)));
  }
}
