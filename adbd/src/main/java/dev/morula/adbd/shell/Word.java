package dev.morula.adbd.shell;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A word before expansion. What is quoted is neither split into fields nor matched with files. */
record Word(List<Part> parts) {
  /** A stretch of a word. */
  sealed interface Part {
    boolean quoted();
  }

  record Literal(String text, boolean quoted) implements Part {}

  /** {@code $name}, or {@code ${name:-fallback}}. */
  record Variable(String name, @Nullable Word fallback, boolean quoted) implements Part {}

  /** {@code $(script)}. */
  record Output(Script script, boolean quoted) implements Part {}

  /** {@code $((expression))}. */
  record Sum(Word expression, boolean quoted) implements Part {}

  static Word of(String text) {
    return new Word(List.of(new Literal(text, true)));
  }
}
