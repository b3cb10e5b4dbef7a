package dev.morula.server.services.clipboard;

import android.content.ClipData;
import dev.morula.server.core.CommandLine;
import dev.morula.server.packages.state.Packages;
import java.util.List;

/** The primary clip as text, for the shell and the viewer. A local service, safe on any thread. */
public final class Clipboard {
  /** At two bytes a character, it must fit in the Binder call by which an app reads it. */
  private static final int MAX_LENGTH = 200_000;

  /**
   * The clip at one moment.
   *
   * @param serial grows with each copy, also of the same text
   */
  public record Text(int serial, String text) {}

  private final ClipboardFacade clips;

  Clipboard(ClipboardFacade clips) {
    this.clips = clips;
  }

  public Text text() {
    return clips.text();
  }

  /** {@code cmd clipboard}. */
  int run(CommandLine line) {
    List<String> words = List.of(line.getAllArgs());
    if (words.equals(List.of("get", "text"))) {
      line.getOutPrintWriter().println(text().text());
    } else if (words.size() == 3 && words.subList(0, 2).equals(List.of("set", "text"))) {
      if (words.getLast().length() > MAX_LENGTH) {
        throw new IllegalArgumentException("The clipboard takes " + MAX_LENGTH + " characters");
      }
      clips.setPrimaryClip(
          ClipData.newPlainText(null, words.getLast()), Packages.SHELL, null, 0, 0);
    } else {
      throw new IllegalArgumentException("usage: cmd clipboard get text | set text TEXT");
    }
    return 0;
  }
}
