package dev.morula.adbd.awk;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A position in a program. Only the parser knows whether a slash divides, so it asks for each. */
final class Tokens {
  static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
  static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern BLANKS = Pattern.compile("(?:[ \t\r]|\\\\\n|#[^\n]*)*+");
  private static final Pattern TOKEN =
      Pattern.compile(
          NUMBER
              + "|"
              + NAME
              + "|\"(?:[^\"\\\\\n]|\\\\.)*+\"|&&|\\|\\||\\+\\+|--|>>|!~|[-+*/%^<>=!]=|(?s:.)|");
  private static final Pattern REGEX =
      Pattern.compile("/((?:\\[\\^?]?(?:\\[:\\w+:]|\\\\.|[^]\n])*+]|\\\\.|[^/\n])*+)/");

  private final String text;
  private int start;
  private String token = "";

  Tokens(String text) {
    this.text = text;
    moveTo(0);
  }

  /** Empty at the end. */
  String peek() {
    return token;
  }

  String next() {
    String taken = token;
    moveTo(start + token.length());
    return taken;
  }

  boolean sees(String... any) {
    return List.of(any).contains(token);
  }

  boolean take(String expected) {
    boolean seen = token.equals(expected);
    if (seen) {
      next();
    }
    return seen;
  }

  void expect(String expected) throws IOException {
    if (!take(expected)) {
      throw unexpected();
    }
  }

  /** Whether the text here matches, from this token on. */
  boolean looksAt(Pattern pattern) {
    return pattern.matcher(text).region(start, text.length()).lookingAt();
  }

  String name() throws IOException {
    if (!NAME.matcher(token).matches()) {
      throw unexpected();
    }
    return next();
  }

  String regex() throws IOException {
    Matcher regex = REGEX.matcher(text).region(start, text.length());
    if (!regex.lookingAt()) {
      throw unexpected();
    }
    moveTo(regex.end());
    return regex.group(1);
  }

  void skip(String... any) {
    while (sees(any)) {
      next();
    }
  }

  IOException unexpected() {
    return new IOException(
        "syntax error at source line %d: unexpected %s"
            .formatted(
                text.substring(0, start).chars().filter(c -> c == '\n').count() + 1,
                token.isEmpty() ? "end" : token.equals("\n") ? "newline" : "'" + token + "'"));
  }

  private void moveTo(int position) {
    Matcher blanks = BLANKS.matcher(text).region(position, text.length());
    start = blanks.lookingAt() ? blanks.end() : position;
    Matcher found = TOKEN.matcher(text).region(start, text.length());
    token = found.lookingAt() ? found.group() : "";
  }
}
