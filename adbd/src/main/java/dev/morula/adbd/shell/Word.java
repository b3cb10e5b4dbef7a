package dev.morula.adbd.shell;

import java.util.List;
import java.util.stream.Collectors;

/** A word before expansion. What is quoted is neither split into fields nor matched with files. */
record Word(List<Part> parts) {
  /** A stretch of a word. */
  sealed interface Part {
    boolean quoted();
  }

  record Literal(String text, boolean quoted) implements Part {}

  /** {@code $name}. */
  record Variable(String name, boolean quoted) implements Part {}

  /** {@code ${#name}}. */
  record Length(String name, boolean quoted) implements Part {}

  /** {@code ${name:-first}}, {@code ${name/first/second}} and their kind. */
  record Modified(String name, String operator, Word first, Word second, boolean quoted)
      implements Part {}

  /** {@code $(script)}. */
  record Output(Script script, boolean quoted) implements Part {}

  /** {@code $((expression))}. */
  record Sum(Word expression, boolean quoted) implements Part {}

  /** {@code word}, within double quotes. */
  record Quoted(Word word) implements Part {
    @Override
    public boolean quoted() {
      return true;
    }
  }

  /** The unquoted text with which the word begins. */
  String plainText() {
    return parts.stream()
        .takeWhile(part -> part instanceof Literal && !part.quoted())
        .map(part -> ((Literal) part).text())
        .collect(Collectors.joining());
  }

  boolean isAssignment() {
    return plainText().matches("(?s)[A-Za-z_]\\w*=.*");
  }

  Word quoted() {
    return new Word(List.of(new Quoted(this)));
  }

  static Word of(String text) {
    return new Word(List.of(new Literal(text, true)));
  }
}
