package dev.morula.media.store;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's name as apps see it, and the state that its name on disk adds to that. */
record FileName(String display, boolean pending, boolean trashed, long expires) {
  private static final Pattern MARKED = Pattern.compile("\\.(pending|trashed)-(\\d{1,18})-(.+)");

  static FileName of(Path file) {
    String name = file.getFileName().toString();
    Matcher marked = MARKED.matcher(name);
    if (!marked.matches()) {
      return new FileName(name, false, false, 0);
    }
    boolean pending = marked.group(1).equals("pending");
    return new FileName(marked.group(3), pending, !pending, Long.parseLong(marked.group(2)));
  }

  /** A pending item is kept for a week, and a trashed one for 30 days. */
  FileName withState(boolean pending, boolean trashed) {
    if (pending == this.pending && trashed == this.trashed) {
      return this;
    }
    long expires = Instant.now().plus(Duration.ofDays(pending ? 7 : 30)).getEpochSecond();
    return new FileName(display, pending, trashed, pending || trashed ? expires : 0);
  }

  FileName withDisplay(String display) {
    return new FileName(display, pending, trashed, expires);
  }

  String onDisk() {
    return pending || trashed
        ? (pending ? ".pending-" : ".trashed-") + expires + "-" + display
        : display;
  }

  String title() {
    int dot = display.lastIndexOf('.');
    return dot > 0 ? display.substring(0, dot) : display;
  }

  /** With its dot, or empty. */
  String extension() {
    return display.substring(title().length());
  }
}
