package dev.morula.adbd.shell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A position in the text of a script. */
final class Cursor {
  private static final String OPERATORS = "|&;<>()\n";
  private static final int MAX_DEPTH = 100;

  private final String text;
  private int position;
  private int depth;

  Cursor(String text) {
    this.text = text;
  }

  boolean atEnd() {
    return position >= text.length();
  }

  /** The next character, or 0 at the end. */
  char peek() {
    return atEnd() ? 0 : text.charAt(position);
  }

  char next() {
    return text.charAt(position++);
  }

  boolean sees(String expected) {
    return text.startsWith(expected, position);
  }

  boolean take(String expected) {
    boolean seen = sees(expected);
    position += seen ? expected.length() : 0;
    return seen;
  }

  /** Takes what a pattern matches here, or returns null. */
  @Nullable String take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    position = matcher.end();
    return matcher.group();
  }

  boolean atWordEnd() {
    return endsWord(position);
  }

  boolean seesKeyword(String keyword) {
    return sees(keyword) && endsWord(position + keyword.length());
  }

  boolean takeKeyword(String keyword) {
    return seesKeyword(keyword) && take(keyword);
  }

  /** Skips spaces and a comment, but not the end of the line. */
  void skipBlanks() {
    while (take(" ") || take("\t") || take("\\\n")) {
      // Taking is all.
    }
    if (sees("#")) {
      int end = text.indexOf('\n', position);
      position = end < 0 ? text.length() : end;
    }
  }

  void skipLines() {
    do {
      skipBlanks();
    } while (take("\n"));
  }

  /** Counts nesting, so that no input can overflow the stack. */
  void enter() throws SyntaxException {
    if (++depth > MAX_DEPTH) {
      throw new SyntaxException("nested too deeply", false);
    }
  }

  void leave() {
    depth--;
  }

  SyntaxException unexpected() {
    int end = position + 1;
    while (!atWordEnd() && !endsWord(end)) {
      end++;
    }
    return atEnd()
        ? new SyntaxException("unexpected end of input", true)
        : new SyntaxException(
            "unexpected '" + text.substring(position, end).replace("\n", "newline") + "'", false);
  }

  private boolean endsWord(int index) {
    return index >= text.length() || (OPERATORS + " \t").indexOf(text.charAt(index)) >= 0;
  }
}
