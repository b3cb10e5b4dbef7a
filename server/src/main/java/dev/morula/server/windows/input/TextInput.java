package dev.morula.server.windows.input;

import java.util.function.Predicate;

/** The way by which the shell's {@code input} enters text that no key types. A local service. */
public final class TextInput {
  private volatile Predicate<String> committer = _ -> false;

  /** {@code next} commits text to the focused editor, and tells whether there is one. */
  public void setCommitter(Predicate<String> next) {
    committer = next;
  }

  boolean commitText(String text) {
    return committer.test(text);
  }
}
