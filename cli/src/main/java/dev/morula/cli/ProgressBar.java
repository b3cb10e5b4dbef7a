package dev.morula.cli;

import dev.morula.image.Progress;
import java.io.PrintWriter;

/** Shows progress on one line of a terminal, or as a line for each step in a log. */
final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 24;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter out;
  private final boolean terminal;
  private String step = "";
  private int percent;

  ProgressBar(PrintWriter out, boolean terminal) {
    this.out = out;
    this.terminal = terminal;
  }

  @Override
  public synchronized void step(String name) {
    step = name;
    percent = -1;
    show(terminal ? ERASE_LINE + name + "..." : name + "...\n");
  }

  @Override
  public synchronized void fraction(double done) {
    int now = Math.clamp((long) (done * 100), 0, 100);
    if (terminal && now != percent) {
      percent = now;
      int filled = now * WIDTH / 100;
      show(
          ERASE_LINE
              + "["
              + "#".repeat(filled)
              + " ".repeat(WIDTH - filled)
              + "] "
              + now
              + "% "
              + step);
    }
  }

  @Override
  public synchronized void close() {
    show(terminal ? ERASE_LINE : "");
  }

  private void show(String text) {
    out.print(text);
    out.flush();
  }
}
