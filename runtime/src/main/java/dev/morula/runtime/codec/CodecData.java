package dev.morula.runtime.codec;

import android.media.MediaCodecInfo;
import android.media.MediaFormat;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a decoder needs before a track's first sample: Android's {@code csd-N}, FFmpeg's extradata.
 */
final class CodecData {
  private static final long OPUS_PRE_ROLL_NANOS = 80_000_000;
  private static final int OPUS_HEAD_SIZE = 19;
  private static final int OPUS_PRE_SKIP = 10;
  private static final int OPUS_RATE = 48_000;

  /** Android's encoder gives Opus's three parts in one, each after such a mark and its length. */
  private static final List<String> OPUS_MARKS = List.of("AOPUSHDR", "AOPUSDLY", "AOPUSPRL");

  /** Android leaves out Vorbis's header of comments, and FFmpeg wants one. */
  private static final byte[] NO_COMMENTS = bytesOf("\3vorbis\0\0\0\0\0\0\0\0\1");

  /** The signature, and the header of a last block that is the stream's description. */
  private static final byte[] FLAC_START = bytesOf("fLaC\200\0\0\42");

  private static final List<Integer> AAC_RATES =
      List.of(
          96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025,
          8000, 7350);

  private CodecData() {}

  static List<byte[]> of(MediaFormat format) {
    List<byte[]> parts = new ArrayList<>();
    while (Formats.mapOf(format).get("csd-" + parts.size()) instanceof ByteBuffer part) {
      parts.add(remainderOf(part));
    }
    return parts;
  }

  static void put(MediaFormat format, List<byte[]> parts) {
    for (int i = 0; i < parts.size(); i++) {
      format.setByteBuffer("csd-" + i, ByteBuffer.wrap(parts.get(i)));
    }
  }

  static List<byte[]> fromExtradata(Coding coding, byte[] extradata) throws MediaInfo.Malformed {
    if (extradata.length == 0) {
      return List.of();
    }
    return switch (coding) {
      case AVC, HEVC -> Nals.parameterSets(coding, extradata);
      case OPUS -> opusParts(extradata);
      case VORBIS -> vorbisParts(extradata);
      case FLAC -> List.of(join(List.of(FLAC_START, extradata)));
      case AAC, MPEG4, MPEG2, AV1 -> List.of(extradata);
      default -> List.of();
    };
  }

  static byte[] toExtradata(Coding coding, List<byte[]> parts) {
    if (parts.isEmpty()) {
      return new byte[0];
    }
    return switch (coding) {
      case OPUS -> opusHead(parts.getFirst());
      case VORBIS ->
          join(
              List.of(
                  new byte[] {2, (byte) parts.getFirst().length, (byte) NO_COMMENTS.length},
                  parts.getFirst(),
                  NO_COMMENTS,
                  parts.getLast()));
      case AVC, HEVC, MPEG4, MPEG2 -> join(parts);
      default -> parts.getFirst();
    };
  }

  /** All parts in the one buffer that an encoder gives first. */
  static byte[] asOne(Coding coding, List<byte[]> parts) {
    List<byte[]> pieces = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      if (coding == Coding.OPUS) {
        pieces.add(bytesOf(OPUS_MARKS.get(i)));
        pieces.add(littleEndian(parts.get(i).length));
      }
      pieces.add(parts.get(i));
    }
    return join(pieces);
  }

  /** What stands for the ADTS headers of a track of AAC-LC. */
  static byte[] aacConfig(int sampleRate, int channels) {
    int bits =
        (MediaCodecInfo.CodecProfileLevel.AACObjectLC << 11)
            | (Math.max(0, AAC_RATES.indexOf(sampleRate)) << 7)
            | (Math.min(channels, 7) << 3);
    return ByteBuffer.allocate(2).putShort((short) bits).array();
  }

  private static List<byte[]> opusParts(byte[] head) throws MediaInfo.Malformed {
    if (head.length < OPUS_HEAD_SIZE) {
      throw new MediaInfo.Malformed("The header of Opus is cut short");
    }
    long skipped = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getChar(OPUS_PRE_SKIP);
    return List.of(
        head, littleEndian(skipped * 1_000_000_000 / OPUS_RATE), littleEndian(OPUS_PRE_ROLL_NANOS));
  }

  private static byte[] opusHead(byte[] part) {
    int start = 2 * Long.BYTES;
    if (part.length < start
        || !new String(part, StandardCharsets.ISO_8859_1).startsWith(OPUS_MARKS.getFirst())) {
      return part;
    }
    long length = ByteBuffer.wrap(part).order(ByteOrder.LITTLE_ENDIAN).getLong(Long.BYTES);
    return Arrays.copyOfRange(part, start, start + Math.clamp(length, 0, part.length - start));
  }

  /** The first and the last of three headers, after a count and the first two's lengths. */
  private static List<byte[]> vorbisParts(byte[] laced) throws MediaInfo.Malformed {
    int[] lengths = new int[2];
    int at = 1;
    for (int i = 0; i < lengths.length && at < laced.length; at++) {
      lengths[i] += Byte.toUnsignedInt(laced[at]);
      i += laced[at] == (byte) 0xff ? 0 : 1;
    }
    int last = at + lengths[0] + lengths[1];
    if (last >= laced.length) {
      throw new MediaInfo.Malformed("The headers of Vorbis are cut short");
    }
    return List.of(
        Arrays.copyOfRange(laced, at, at + lengths[0]),
        Arrays.copyOfRange(laced, last, laced.length));
  }

  static byte[] remainderOf(ByteBuffer buffer) {
    byte[] copy = new byte[buffer.remaining()];
    buffer.get(buffer.position(), copy);
    return copy;
  }

  static byte[] join(List<byte[]> parts) {
    var all = new ByteArrayOutputStream();
    parts.forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static byte[] littleEndian(long value) {
    return ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).putLong(value).array();
  }

  private static byte[] bytesOf(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
