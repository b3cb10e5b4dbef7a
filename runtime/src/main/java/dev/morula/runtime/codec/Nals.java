package dev.morula.runtime.codec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * H.264 and H.265 come in units, each after its length in a file and after a start code in a codec.
 */
final class Nals {
  private static final byte[] START_CODE = {0, 0, 0, 1};
  private static final int AVC_SPS = 7;
  private static final int AVC_PPS = 8;

  // Where an avcC box and an hvcC box have the size of a length. Their lists follow.
  private static final int AVC_LENGTH_SIZE = 4;
  private static final int HEVC_LENGTH_SIZE = 21;

  private Nals() {}

  /** The bytes of a unit's length, by a track's header; 0 if the track has start codes. */
  static int lengthSize(Coding coding, byte[] header) {
    int at = coding == Coding.AVC ? AVC_LENGTH_SIZE : HEVC_LENGTH_SIZE;
    return (coding == Coding.AVC || coding == Coding.HEVC) && header.length > at && header[0] == 1
        ? (header[at] & 3) + 1
        : 0;
  }

  static byte[] withStartCodes(byte[] sample, int lengthSize) throws MediaInfo.Malformed {
    var out = new ByteArrayOutputStream(sample.length);
    for (ByteBuffer in = ByteBuffer.wrap(sample); in.remaining() >= lengthSize; ) {
      copyUnit(in, lengthSize, out);
    }
    return out.toByteArray();
  }

  /**
   * As Android gives them: for H.264 those of the sequence and of the picture, for H.265 all in
   * one.
   */
  static List<byte[]> parameterSets(Coding coding, byte[] header) throws MediaInfo.Malformed {
    byte[] all = lengthSize(coding, header) == 0 ? header : unbox(coding, header);
    return coding == Coding.AVC
        ? List.of(unitsOfType(all, AVC_SPS), unitsOfType(all, AVC_PPS))
        : List.of(all);
  }

  private static byte[] unbox(Coding coding, byte[] box) throws MediaInfo.Malformed {
    boolean avc = coding == Coding.AVC;
    var out = new ByteArrayOutputStream();
    ByteBuffer in = ByteBuffer.wrap(box).position((avc ? AVC_LENGTH_SIZE : HEVC_LENGTH_SIZE) + 1);
    long lists = avc ? 2 : number(in, 1);
    for (int list = 0; list < lists; list++) {
      // H.265 puts a list's type before its count.
      long count = avc ? number(in, 1) & (list == 0 ? 0x1f : 0xff) : number(in, 3) & 0xffff;
      for (int i = 0; i < count; i++) {
        copyUnit(in, 2, out);
      }
    }
    return out.toByteArray();
  }

  private static void copyUnit(ByteBuffer in, int lengthSize, ByteArrayOutputStream out)
      throws MediaInfo.Malformed {
    long length = number(in, lengthSize);
    if (length > in.remaining()) {
      throw new MediaInfo.Malformed("A unit of the video is longer than its sample");
    }
    byte[] unit = new byte[(int) length];
    in.get(unit);
    if (length > 0) {
      out.writeBytes(START_CODE);
      out.writeBytes(unit);
    }
  }

  private static long number(ByteBuffer in, int size) throws MediaInfo.Malformed {
    if (in.remaining() < size) {
      throw new MediaInfo.Malformed("The video's header is cut short");
    }
    long value = 0;
    for (int i = 0; i < size; i++) {
      value = (value << Byte.SIZE) | Byte.toUnsignedInt(in.get());
    }
    return value;
  }

  private static byte[] unitsOfType(byte[] stream, int type) {
    var out = new ByteArrayOutputStream();
    for (String unit : new String(stream, StandardCharsets.ISO_8859_1).split("\0{2,}\1", 0)) {
      if (!unit.isEmpty() && (unit.charAt(0) & 0x1f) == type) {
        out.writeBytes(START_CODE);
        out.writeBytes(unit.getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return out.toByteArray();
  }
}
