package dev.morula.adbd;

import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** The screen as raw pixels, which is how ddmlib takes a screenshot. */
final class FramebufferService {
  private static final int VERSION = 2;
  private static final int SCREENCAP_HEADER = 4 * Integer.BYTES;

  /** The offset and length in bits of red, blue, green and alpha, in the protocol's order. */
  private static final List<Integer> RGBA_8888 = List.of(0, 8, 16, 8, 8, 8, 24, 8);

  private FramebufferService() {}

  /** Leaves the stream to be refused if the screen cannot be captured. */
  static void serve(Shell shell, AdbStream stream) throws IOException, InterruptedException {
    var captured = new ByteArrayOutputStream();
    var streams =
        new Streams(InputStream.nullInputStream(), captured, OutputStream.nullOutputStream());
    if (shell.run(List.of("screencap"), streams) != 0) {
      return;
    }
    ByteBuffer picture = ByteBuffer.wrap(captured.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    int size = picture.limit() - SCREENCAP_HEADER;
    ByteBuffer header = ByteBuffer.allocate(14 * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.putInt(VERSION).putInt(Integer.SIZE).putInt(picture.getInt(3 * Integer.BYTES));
    header.putInt(size).putInt(picture.getInt()).putInt(picture.getInt());
    RGBA_8888.forEach(header::putInt);
    stream.accept();
    stream.out().write(header.array());
    stream.out().write(picture.array(), SCREENCAP_HEADER, size);
  }
}
