package dev.morula.runtime.codec;

import android.media.AudioFormat;
import android.media.MediaFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of sound and video that Android decodes. */
public enum Coding {
  AVC(MediaFormat.MIMETYPE_VIDEO_AVC, "h264", "h264", "libopenh264"),
  HEVC(MediaFormat.MIMETYPE_VIDEO_HEVC, "hevc", "hevc", null),
  VP8(MediaFormat.MIMETYPE_VIDEO_VP8, "vp8", "vp8", "libvpx"),
  VP9(MediaFormat.MIMETYPE_VIDEO_VP9, "vp9", "vp9", "libvpx-vp9"),
  AV1(MediaFormat.MIMETYPE_VIDEO_AV1, "av1", "libaom-av1", null),
  MPEG4(MediaFormat.MIMETYPE_VIDEO_MPEG4, "mpeg4", "mpeg4", "mpeg4"),
  H263(MediaFormat.MIMETYPE_VIDEO_H263, "h263", "h263", "h263"),
  MPEG2(MediaFormat.MIMETYPE_VIDEO_MPEG2, "mpeg2video", "mpeg2video", null),
  AAC(MediaFormat.MIMETYPE_AUDIO_AAC, "aac", "aac", "aac"),
  MP3(MediaFormat.MIMETYPE_AUDIO_MPEG, "mp3", "mp3float", null),
  OPUS(MediaFormat.MIMETYPE_AUDIO_OPUS, "opus", "libopus", "libopus"),
  VORBIS(MediaFormat.MIMETYPE_AUDIO_VORBIS, "vorbis", "vorbis", null),
  FLAC(MediaFormat.MIMETYPE_AUDIO_FLAC, "flac", "flac", null),
  AMR_NB(MediaFormat.MIMETYPE_AUDIO_AMR_NB, "amr_nb", "libopencore_amrnb", "libopencore_amrnb"),
  AMR_WB(MediaFormat.MIMETYPE_AUDIO_AMR_WB, "amr_wb", "libopencore_amrwb", "libvo_amrwbenc"),
  GSM(MediaFormat.MIMETYPE_AUDIO_MSGSM, "gsm_ms", "gsm_ms", null),
  G711_ALAW(MediaFormat.MIMETYPE_AUDIO_G711_ALAW, "pcm_alaw", "pcm_alaw", null),
  G711_MLAW(MediaFormat.MIMETYPE_AUDIO_G711_MLAW, "pcm_mulaw", "pcm_mulaw", null),
  RAW(MediaFormat.MIMETYPE_AUDIO_RAW, "pcm_s16le", "pcm_s16le", null);

  /** Android's encoding for each of FFmpeg's kinds of {@link #RAW}. */
  static final Map<String, Integer> PCM =
      Map.of(
          "pcm_u8", AudioFormat.ENCODING_PCM_8BIT,
          "pcm_s16le", AudioFormat.ENCODING_PCM_16BIT,
          "pcm_s24le", AudioFormat.ENCODING_PCM_24BIT_PACKED,
          "pcm_s32le", AudioFormat.ENCODING_PCM_32BIT,
          "pcm_f32le", AudioFormat.ENCODING_PCM_FLOAT);

  public final String mimeType;

  // FFmpeg's names.
  final String id;
  final String decoder;
  final @Nullable String encoder;

  Coding(String mimeType, String id, String decoder, @Nullable String encoder) {
    this.mimeType = mimeType;
    this.id = id;
    this.decoder = decoder;
    this.encoder = encoder;
  }

  /** Throws IllegalArgumentException if the format has no type that is known. */
  public static Coding of(MediaFormat format) {
    String type = format.getString(MediaFormat.KEY_MIME);
    return Stream.of(values())
        .filter(it -> it.mimeType.equalsIgnoreCase(type))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("The type " + type + " is not known"));
  }

  static Optional<Coding> withId(String id) {
    return PCM.containsKey(id)
        ? Optional.of(RAW)
        : Stream.of(values()).filter(it -> it.id.equals(id)).findFirst();
  }

  /** Loads the codecs, fetching them if need be. If they cannot be had, it fails by name. */
  public static void load() {
    Ffmpeg.load();
  }

  public boolean isVideo() {
    return mimeType.startsWith("video/");
  }

  public boolean hasEncoder() {
    return encoder != null;
  }

  /** Whether Android's decoder passes over a damaged sample. The others end with an error. */
  boolean skipsDamage() {
    return this == AVC || this == HEVC || this == AAC || this == MP3;
  }
}
