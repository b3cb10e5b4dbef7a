package dev.morula.adbd.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A position in the text of a script. */
final class Cursor {
  private static final String OPERATORS = "|&;<>()\n";
  private static final int MAX_DEPTH = 100;

  private final String text;
  private final Deque<HereDocument> awaited = new ArrayDeque<>();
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

  /** Takes an opener that ends in two brackets, unless they open a subshell within another. */
  boolean takeArithmetic(String opener) {
    if (!sees(opener)) {
      return false;
    }
    int open = 0;
    for (int i = position + opener.length(); i < text.length(); i++) {
      open += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (open < 0 || open > MAX_DEPTH) {
        return text.startsWith("))", i) && take(opener);
      }
    }
    return take(opener);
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

  /** Skips blanks and empty lines, and reads the here-documents that follow a line. */
  void skipLines() throws SyntaxException {
    for (skipBlanks(); take("\n"); skipBlanks()) {
      while (!awaited.isEmpty()) {
        awaited.remove().readFrom(this);
      }
    }
    if (atEnd() && !awaited.isEmpty()) {
      awaited.remove().readFrom(this);
    }
  }

  /** Has a here-document read after this line. */
  void await(HereDocument document) {
    awaited.add(document);
  }

  /** The rest of the line, without its newline, which is taken too. */
  String takeLine() {
    int end = text.indexOf('\n', position);
    String line = text.substring(position, end < 0 ? text.length() : end);
    position = end < 0 ? text.length() : end + 1;
    return line;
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
