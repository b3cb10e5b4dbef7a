package dev.morula.adbd.shell;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** Reads lines as bytes, so that a filter passes on exactly what it was given. */
public final class Lines implements Closeable {
  private final InputStream in;
  private final byte[] chunk = new byte[8192];
  private int start;
  private int end;

  public Lines(InputStream in) {
    this.in = in;
  }

  /** The next line with its newline, if it has one; empty at the end. */
  public byte[] next() throws IOException {
    return next('\n');
  }

  /** As {@link #next()}, for lines that end otherwise. */
  public byte[] next(char separator) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    boolean whole = false;
    while (!whole && fill()) {
      int from = start;
      while (!whole && start < end) {
        whole = chunk[start++] == separator;
      }
      line.write(chunk, from, start - from);
      Held.checkText("a line", line.size());
    }
    return line.toByteArray();
  }

  private boolean fill() throws IOException {
    if (start == end) {
      start = 0;
      end = Math.max(0, in.read(chunk, 0, chunk.length));
    }
    return start < end;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
