package dev.morula.runtime.codec;

import static dev.morula.runtime.codec.Ffmpeg.call;
import static dev.morula.runtime.codec.Ffmpeg.intAt;
import static dev.morula.runtime.codec.Ffmpeg.longAt;
import static dev.morula.runtime.codec.Ffmpeg.stringAt;

import android.media.MediaCodecInfo;
import android.media.MediaFormat;
import dev.morula.runtime.codec.Offsets.IndexEntry;
import dev.morula.runtime.codec.Offsets.Parameters;
import dev.morula.runtime.codec.Offsets.Track;
import java.lang.foreign.MemorySegment;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One of a file's tracks, while its demuxer or muxer is open. */
record AvStream(long pointer) {
  static final long NO_TIME = Long.MIN_VALUE;

  private static final int AV_DISPOSITION_ATTACHED_PIC = 0x400;
  private static final int AV_PKT_DATA_DISPLAYMATRIX = 5;
  private static final int MATRIX_BYTES = 9 * Integer.BYTES;
  private static final long MICROS = 1_000_000;

  /** Android's profile for each {@code profile_idc} of H.264. */
  private static final Map<Integer, Integer> AVC_PROFILES =
      Map.of(
          66, MediaCodecInfo.CodecProfileLevel.AVCProfileBaseline,
          77, MediaCodecInfo.CodecProfileLevel.AVCProfileMain,
          100, MediaCodecInfo.CodecProfileLevel.AVCProfileHigh);

  long parameters() {
    return longAt(pointer + Track.CODECPAR);
  }

  private int parameter(int offset) {
    return intAt(parameters() + offset);
  }

  private String codecId() {
    return stringAt(call("avcodec_get_name", parameter(Parameters.CODEC_ID)));
  }

  byte[] extradata() {
    return Ffmpeg.arrayAt(parameters() + Parameters.EXTRADATA);
  }

  /** Empty if Android cannot decode it. */
  Optional<Coding> coding() {
    return Coding.withId(codecId())
        .filter(
            coding -> !isCover() && (coding.isVideo() || parameter(Parameters.SAMPLE_RATE) > 0));
  }

  boolean isCover() {
    return (intAt(pointer + Track.DISPOSITION) & AV_DISPOSITION_ATTACHED_PIC) != 0;
  }

  long toMicros(long ticks) {
    return call("av_rescale", ticks, MICROS * intAt(pointer + Track.TIME_BASE), ticksDenominator());
  }

  long toTicks(long micros) {
    return call(
        "av_rescale", micros, ticksDenominator(), MICROS * intAt(pointer + Track.TIME_BASE));
  }

  private int ticksDenominator() {
    return intAt(pointer + Track.TIME_BASE + Integer.BYTES);
  }

  Map<String, String> tags() {
    return tagsAt(pointer + Track.METADATA);
  }

  static Map<String, String> tagsAt(long address) {
    Map<String, String> tags = new HashMap<>();
    long dictionary = longAt(address);
    for (long entry = call("av_dict_iterate", dictionary, 0);
        entry != 0;
        entry = call("av_dict_iterate", dictionary, entry)) {
      tags.put(
          stringAt(longAt(entry)).toLowerCase(Locale.ROOT), stringAt(longAt(entry + Long.BYTES)));
    }
    return tags;
  }

  MediaInfo.Track describe() {
    Coding coding = coding().orElseThrow();
    return coding.isVideo()
        ? new MediaInfo.Video(
            coding.mimeType,
            parameter(Parameters.WIDTH),
            parameter(Parameters.HEIGHT),
            rotation(),
            longAt(pointer + Track.NB_FRAMES))
        : new MediaInfo.Sound(
            coding.mimeType,
            tags().getOrDefault("language", "und"),
            parameter(Parameters.SAMPLE_RATE),
            parameter(Parameters.NB_CHANNELS),
            parameter(
                codecId().startsWith("pcm_")
                    ? Parameters.BITS_PER_CODED_SAMPLE
                    : Parameters.BITS_PER_RAW_SAMPLE));
  }

  /** As an extractor gives it, but for what only the file knows. */
  MediaFormat format() throws MediaInfo.Malformed {
    Coding coding = coding().orElseThrow();
    MediaFormat format =
        switch (describe()) {
          case MediaInfo.Video video -> formatOf(video);
          case MediaInfo.Sound sound -> formatOf(sound);
        };
    CodecData.put(format, CodecData.fromExtradata(coding, extradata()));
    format.setString(MediaFormat.KEY_LANGUAGE, tags().getOrDefault("language", "und"));
    putIfKnown(format, MediaFormat.KEY_BIT_RATE, longAt(parameters() + Parameters.BIT_RATE));
    long ticks = longAt(pointer + Track.DURATION);
    if (ticks > 0) {
      format.setLong(MediaFormat.KEY_DURATION, toMicros(ticks));
    }
    return format;
  }

  private MediaFormat formatOf(MediaInfo.Video video) {
    MediaFormat format =
        MediaFormat.createVideoFormat(video.mimeType(), video.width(), video.height());
    putIfKnown(format, MediaFormat.KEY_ROTATION, video.rotation());
    putIfKnown(format, "frame-count", video.frames());
    long rate = pointer + Track.AVG_FRAME_RATE;
    putIfKnown(
        format,
        MediaFormat.KEY_FRAME_RATE,
        Math.round((double) intAt(rate) / Math.max(1, intAt(rate + Integer.BYTES))));
    if (video.mimeType().equals(Coding.AVC.mimeType)) {
      putIfKnown(
          format,
          MediaFormat.KEY_PROFILE,
          AVC_PROFILES.getOrDefault(parameter(Parameters.PROFILE) & 0xff, 0));
    }
    return format;
  }

  private MediaFormat formatOf(MediaInfo.Sound sound) {
    MediaFormat format =
        MediaFormat.createAudioFormat(sound.mimeType(), sound.sampleRate(), sound.channels());
    putIfKnown(format, MediaFormat.KEY_PCM_ENCODING, Coding.PCM.getOrDefault(codecId(), 0));
    if (sound.mimeType().equals(Coding.AAC.mimeType)) {
      // FFmpeg counts the object types from 0.
      putIfKnown(format, MediaFormat.KEY_AAC_PROFILE, parameter(Parameters.PROFILE) + 1L);
    }
    return format;
  }

  private static void putIfKnown(MediaFormat format, String key, long value) {
    if (value > 0) {
      format.setInteger(key, Math.clamp(value, 0, Integer.MAX_VALUE));
    }
  }

  /** The size of the largest sample in its index. */
  int largestSample() {
    int count = (int) call("avformat_index_get_entries_count", pointer);
    long first = call("avformat_index_get_entry", pointer, 0);
    int largest = 0;
    for (long i = 0; i < count; i++) {
      largest =
          Math.max(largest, intAt(first + i * IndexEntry.BYTES + IndexEntry.FLAGS_AND_SIZE) >>> 2);
    }
    return largest;
  }

  private int rotation() {
    long data =
        call(
            "av_packet_side_data_get",
            longAt(parameters() + Parameters.CODED_SIDE_DATA),
            parameter(Parameters.NB_CODED_SIDE_DATA),
            AV_PKT_DATA_DISPLAYMATRIX);
    if (data == 0) {
      return 0;
    }
    long matrix = longAt(data);
    double radians = Math.atan2(intAt(matrix + Integer.BYTES), intAt(matrix));
    return 90 * Math.floorMod(Math.round(radians / (Math.PI / 2)), 4);
  }

  void setRotation(int degrees) {
    int cos = (int) Math.round(Math.cos(Math.toRadians(degrees))) << 16;
    int sin = (int) Math.round(Math.sin(Math.toRadians(degrees))) << 16;
    long data =
        call(
            "av_packet_side_data_new",
            parameters() + Parameters.CODED_SIDE_DATA,
            parameters() + Parameters.NB_CODED_SIDE_DATA,
            AV_PKT_DATA_DISPLAYMATRIX,
            MATRIX_BYTES,
            0);
    Ffmpeg.bytesAt(longAt(data), MATRIX_BYTES)
        .copyFrom(MemorySegment.ofArray(new int[] {cos, sin, 0, -sin, cos, 0, 0, 0, 1 << 30}));
  }
}
