package dev.morula.adbd.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** The output of a {@code $(...)}. It is bounded, because it is held in init's own memory. */
public final class CapturedOutput extends OutputStream {
  private static final int MAX_MEBIBYTES = 16;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private volatile boolean overflowed;

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    if (length > (MAX_MEBIBYTES << 20) - bytes.size()) {
      overflowed = true;
      throw new BrokenPipeException();
    }
    bytes.write(data, offset, length);
  }

  /** What was written. */
  public byte[] bytes() throws IOException {
    if (overflowed) {
      throw new IOException("the output of $(...) is over " + MAX_MEBIBYTES + " MiB");
    }
    return bytes.toByteArray();
  }

  /** What was written, without its last newlines. */
  String text() throws IOException {
    String text = new String(bytes(), UTF_8);
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == '\n') {
      end--;
    }
    return text.substring(0, end);
  }
}
