package test.video;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;

/** Packs H.264 into MPEG's transport stream, which HLS wants and MediaMuxer does not write. */
final class TransportStream {
  private static final int PAYLOAD = 184;
  private static final int TABLE_PID = 0x20;
  private static final int VIDEO_PID = 0x21;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private int count;

  static byte[] of(Track video, int from, int to) {
    TransportStream stream = new TransportStream();
    stream.table(0, "00b00d0001c100000001e020");
    stream.table(TABLE_PID, "02b0120001c10000e021f0001be021f000");
    stream.count = 0;
    for (Track.Sample sample : video.samples.subList(from, to)) {
      long time = 90_000 + sample.micros * 9 / 100;
      ByteBuffer unit =
          ByteBuffer.allocate(sample.bytes.length + 1024).put(bytesOf("000001e00000808005"));
      unit.put((byte) (0x21 | time >> 29 & 0xe))
          .putShort((short) (time >> 14 | 1))
          .putShort((short) (time << 1 | 1));
      unit.put(bytesOf("0000000109f0"));
      if (sample.isSync()) {
        unit.put(video.format.getByteBuffer("csd-0").duplicate())
            .put(video.format.getByteBuffer("csd-1").duplicate());
      }
      unit.put(sample.bytes);
      stream.packets(VIDEO_PID, Arrays.copyOf(unit.array(), unit.position()));
    }
    return stream.out.toByteArray();
  }

  private void table(int pid, String hex) {
    byte[] section = bytesOf(hex);
    int crc = -1;
    for (byte each : section) {
      crc ^= each << 24;
      for (int bit = 0; bit < 8; bit++) {
        crc = crc < 0 ? crc << 1 ^ 0x04c11db7 : crc << 1;
      }
    }
    packets(
        pid,
        ByteBuffer.allocate(section.length + 5).put((byte) 0).put(section).putInt(crc).array());
  }

  /** The last is filled up by an adaptation field. */
  private void packets(int pid, byte[] content) {
    for (int at = 0; at < content.length; at += PAYLOAD) {
      int filling = Math.max(0, at + PAYLOAD - content.length);
      out.write(0x47);
      out.write(at == 0 ? 0x40 : 0);
      out.write(pid);
      out.write((filling > 0 ? 0x30 : 0x10) | count++ % 16);
      for (int i = 0; i < filling; i++) {
        out.write(i == 0 ? filling - 1 : i == 1 ? 0 : 0xff);
      }
      out.write(content, at, PAYLOAD - filling);
    }
  }

  private static byte[] bytesOf(String hex) {
    return HexFormat.of().parseHex(hex);
  }
}
