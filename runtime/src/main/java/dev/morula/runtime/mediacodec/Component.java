package dev.morula.runtime.mediacodec;

import android.media.MediaCodecInfo.CodecCapabilities;
import android.media.MediaCodecInfo.CodecProfileLevel;
import android.media.codec.Flags;
import dev.morula.runtime.codec.Coding;
import dev.morula.runtime.codec.Formats;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One entry of the device's list of codecs. They have the names of Android's software codecs. */
record Component(Coding coding, boolean encodes) {
  // MediaCodecInfo's deprecated COLOR_FormatYUV420*.
  static final int PLANAR = 19;
  static final int SEMI_PLANAR = 21;

  static final List<Integer> ENCODER_COLORS =
      List.of(
          CodecCapabilities.COLOR_FormatYUV420Flexible,
          PLANAR,
          SEMI_PLANAR,
          CodecCapabilities.COLOR_FormatSurface);

  static final List<Component> ALL =
      Stream.of(Coding.values())
          .flatMap(coding -> Stream.of(new Component(coding, false), new Component(coding, true)))
          .filter(it -> !it.encodes || it.coding.hasEncoder())
          .toList();

  /** Old apps ask for the names that the codecs had before Android 10. */
  static Optional<Component> named(String name) {
    String today = name.replaceFirst("^OMX\\.google\\.", "c2.android.").replace(".h264.", ".avc.");
    return ALL.stream().filter(it -> it.name().equals(today)).findFirst();
  }

  static Optional<Component> forType(String type, boolean encodes) {
    return ALL.stream()
        .filter(it -> it.encodes == encodes && it.coding.mimeType.equalsIgnoreCase(type))
        .findFirst();
  }

  String name() {
    String word = coding.name().toLowerCase(Locale.ROOT).replace("amr_", "amr").replace('_', '.');
    return "c2.android." + word + (encodes ? ".encoder" : ".decoder");
  }

  int[] colorFormats() {
    List<Integer> formats =
        !coding.isVideo()
            ? List.of()
            : encodes
                ? ENCODER_COLORS
                : List.of(CodecCapabilities.COLOR_FormatYUV420Flexible, PLANAR);
    return formats.stream().mapToInt(Integer::intValue).toArray();
  }

  CodecProfileLevel[] profiles() {
    return switch (coding) {
      case AVC ->
          encodes
              ? upTo(
                  CodecProfileLevel.AVCLevel52,
                  CodecProfileLevel.AVCProfileBaseline,
                  CodecProfileLevel.AVCProfileConstrainedBaseline)
              : upTo(
                  CodecProfileLevel.AVCLevel52,
                  CodecProfileLevel.AVCProfileBaseline,
                  CodecProfileLevel.AVCProfileConstrainedBaseline,
                  CodecProfileLevel.AVCProfileMain,
                  CodecProfileLevel.AVCProfileConstrainedHigh,
                  CodecProfileLevel.AVCProfileHigh);
      case HEVC ->
          upTo(
              CodecProfileLevel.HEVCHighTierLevel52,
              CodecProfileLevel.HEVCProfileMain,
              CodecProfileLevel.HEVCProfileMainStill);
      case VP8 -> upTo(CodecProfileLevel.VP8Level_Version0, CodecProfileLevel.VP8ProfileMain);
      case VP9 -> upTo(CodecProfileLevel.VP9Level52, CodecProfileLevel.VP9Profile0);
      case AV1 -> upTo(CodecProfileLevel.AV1Level52, CodecProfileLevel.AV1ProfileMain8);
      case MPEG4 -> upTo(CodecProfileLevel.MPEG4Level6, CodecProfileLevel.MPEG4ProfileSimple);
      case H263 -> upTo(CodecProfileLevel.H263Level40, CodecProfileLevel.H263ProfileBaseline);
      case MPEG2 ->
          upTo(
              CodecProfileLevel.MPEG2LevelHL,
              CodecProfileLevel.MPEG2ProfileSimple,
              CodecProfileLevel.MPEG2ProfileMain);
      case AAC ->
          encodes
              ? upTo(0, CodecProfileLevel.AACObjectLC)
              : upTo(
                  0,
                  CodecProfileLevel.AACObjectLC,
                  CodecProfileLevel.AACObjectHE,
                  CodecProfileLevel.AACObjectHE_PS,
                  CodecProfileLevel.AACObjectLD,
                  CodecProfileLevel.AACObjectELD);
      default -> upTo(0);
    };
  }

  private static CodecProfileLevel[] upTo(int level, int... profiles) {
    return IntStream.of(profiles)
        .mapToObj(
            profile -> {
              var both = new CodecProfileLevel();
              both.profile = profile;
              both.level = level;
              return both;
            })
        .toArray(CodecProfileLevel[]::new);
  }

  /**
   * In the words of Android's {@code media_codecs.xml}. The framework adds what each standard
   * limits.
   */
  Map<String, Object> limits() {
    Map<String, Object> limits = new HashMap<>();
    if (coding.isVideo()) {
      limits.put("size-range", "%1$dx%1$d-%2$dx%2$d".formatted(encodes ? 16 : 2, Formats.MAX_SIDE));
      limits.put("alignment", "2x2");
    } else if (encodes && coding == Coding.AAC) {
      limits.put("sample-rate-ranges", "8000,11025,12000,16000,22050,24000,32000,44100,48000");
      limits.put("max-channel-count", "6");
    } else {
      limits.put("max-channel-count", encodes ? "2" : "8");
    }
    if (encodes) {
      limits.put("feature-bitrate-modes", "VBR,CBR");
    } else if (coding.isVideo()) {
      // 0 says that a feature is there, and need not be asked for.
      limits.put("feature-" + CodecCapabilities.FEATURE_AdaptivePlayback, 0);
      if (Flags.nullOutputSurfaceSupport()) {
        limits.put("feature-" + CodecCapabilities.FEATURE_DetachedSurface, 0);
      }
    }
    return limits;
  }
}
