package dev.morula.adbd.shell;

import java.io.IOException;

/** Bounds on what a command holds at once, since it holds that in init's own memory. */
public final class Held {
  private static final int TEXT_MEBIBYTES = 16;
  static final int MAX_TEXT = TEXT_MEBIBYTES << 20;
  private static final int LINES_MEBIBYTES = 64;

  /** About what a line costs beside its text. */
  private static final int LINE_OVERHEAD = 40;

  private long bytes;

  /** Throws if one piece of text is too long. */
  public static void checkText(String what, long length) throws IOException {
    if (length > MAX_TEXT) {
      throw new IOException(what + " is over " + TEXT_MEBIBYTES + " MiB");
    }
  }

  /** Counts a line that is kept, and throws if that makes too many. */
  public void keep(int length) throws IOException {
    bytes += length + LINE_OVERHEAD;
    if (bytes > LINES_MEBIBYTES << 20) {
      throw new IOException("the lines to be kept are over " + LINES_MEBIBYTES + " MiB");
    }
  }

  public void drop(int length) {
    bytes -= length + LINE_OVERHEAD;
  }
}
