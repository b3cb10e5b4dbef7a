package dev.morula.adbd.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The grammar of one word: quotes, escapes and substitutions. */
final class WordParser {
  private static final Pattern PARAMETER = Pattern.compile("[A-Za-z_]\\w*|[0-9?#@*$!-]");
  private static final Pattern BRACED_PARAMETER = Pattern.compile("\\d+|" + PARAMETER.pattern());
  private static final Pattern MODIFIER = Pattern.compile(":?[-=+?]|##?|%%?|/[/#%]?|:");
  private static final Pattern ESCAPED_TEXT = Pattern.compile("(?s)(?:[^'\\\\]++|\\\\.)*+'");

  private final Cursor cursor;

  WordParser(Cursor cursor) {
    this.cursor = cursor;
  }

  Word word() throws SyntaxException {
    List<Word.Part> parts = new ArrayList<>();
    while (!cursor.atWordEnd()) {
      takePart(parts);
    }
    return new Word(parts);
  }

  /** The next word on this line. */
  Word requiredWord() throws SyntaxException {
    cursor.skipBlanks();
    if (cursor.atWordEnd()) {
      throw cursor.unexpected();
    }
    return word();
  }

  /** All the text, as a here-document's: quotes mean nothing in it. */
  Word document() throws SyntaxException {
    List<Word.Part> parts = new ArrayList<>();
    while (!cursor.atEnd()) {
      parts.add(cursor.take("\\\"") ? new Word.Literal("\\\"", true) : quotedPart());
    }
    return new Word(parts);
  }

  private void takePart(List<Word.Part> parts) throws SyntaxException {
    if (cursor.take("$'")) {
      String text = cursor.take(ESCAPED_TEXT);
      if (text == null) {
        throw new SyntaxException("no closing quote", true);
      }
      parts.add(new Word.Literal(Escapes.expand(text.substring(0, text.length() - 1)), true));
    } else if (cursor.take("'")) {
      StringBuilder text = new StringBuilder();
      while (!cursor.take("'")) {
        text.append(nextBefore("quote"));
      }
      parts.add(new Word.Literal(text.toString(), true));
    } else if (cursor.take("\"")) {
      if (cursor.sees("\"")) {
        parts.add(new Word.Literal("", true));
      }
      while (!cursor.take("\"")) {
        parts.add(quotedPart());
      }
    } else if (cursor.take("\\")) {
      if (!cursor.take("\n")) {
        parts.add(new Word.Literal(cursor.atEnd() ? "\\" : String.valueOf(cursor.next()), true));
      }
    } else {
      parts.add(substitutionOrCharacter(false));
    }
  }

  private Word.Part quotedPart() throws SyntaxException {
    if (cursor.take("\\\n")) {
      return new Word.Literal("", true);
    }
    if (cursor.take("\\")) {
      boolean escapes = "$`\"\\".indexOf(cursor.peek()) >= 0;
      return new Word.Literal(escapes ? String.valueOf(cursor.next()) : "\\", true);
    }
    return substitutionOrCharacter(true);
  }

  private Word.Part substitutionOrCharacter(boolean quoted) throws SyntaxException {
    cursor.enter();
    try {
      if (cursor.takeArithmetic("$((")) {
        return new Word.Sum(arithmetic(), quoted);
      } else if (cursor.take("$(")) {
        Script script = new Parser(cursor).sequence();
        if (!cursor.take(")")) {
          throw cursor.unexpected();
        }
        return new Word.Output(script, quoted);
      } else if (cursor.take("`")) {
        return new Word.Output(backquoted(), quoted);
      } else if (cursor.take("${")) {
        return braced(quoted);
      } else if (cursor.take("$")) {
        String name = cursor.take(PARAMETER);
        return name == null ? new Word.Literal("$", quoted) : new Word.Variable(name, quoted);
      }
      return new Word.Literal(String.valueOf(nextBefore("quote")), quoted);
    } finally {
      cursor.leave();
    }
  }

  /** What follows two opening brackets, up to the two that close them. */
  Word arithmetic() throws SyntaxException {
    List<Word.Part> parts = new ArrayList<>();
    for (int open = 0; open > 0 || !cursor.take("))"); ) {
      open += cursor.sees("(") ? 1 : cursor.sees(")") ? -1 : 0;
      parts.add(quotedPart());
    }
    return new Word(parts);
  }

  private Script backquoted() throws SyntaxException {
    StringBuilder text = new StringBuilder();
    while (!cursor.take("`")) {
      if (cursor.sees("\\`") || cursor.sees("\\$") || cursor.sees("\\\\")) {
        cursor.next();
      }
      text.append(nextBefore("backquote"));
    }
    return Parser.parse(text.toString());
  }

  private Word.Part braced(boolean quoted) throws SyntaxException {
    boolean length = !cursor.sees("#}") && cursor.take("#");
    String name = cursor.take(BRACED_PARAMETER);
    if (name != null && cursor.take("}")) {
      return length ? new Word.Length(name, quoted) : new Word.Variable(name, quoted);
    }
    String operator = cursor.take(MODIFIER);
    if (name == null || length || operator == null) {
      throw new SyntaxException(
          cursor.sees("[") ? "arrays are not supported" : "bad substitution", false);
    }
    String separator = operator.equals(":") ? ":" : operator.startsWith("/") ? "/" : "}";
    // Within double quotes, a single one is text in a fallback, but still quotes in a pattern.
    boolean isText = quoted && operator.matches(":?[-=+?]");
    Word first = wordBefore(separator, isText);
    if (!cursor.sees("}")) {
      cursor.next();
    }
    Word second = wordBefore("}", false);
    cursor.take("}");
    return new Word.Modified(name, operator, first, second, quoted);
  }

  private Word wordBefore(String separator, boolean isText) throws SyntaxException {
    List<Word.Part> parts = new ArrayList<>();
    while (!cursor.sees("}") && !cursor.sees(separator)) {
      if (isText && !cursor.sees("\"")) {
        parts.add(quotedPart());
      } else {
        takePart(parts);
      }
    }
    return new Word(parts);
  }

  private char nextBefore(String closer) throws SyntaxException {
    if (cursor.atEnd()) {
      throw new SyntaxException("no closing " + closer, true);
    }
    return cursor.next();
  }
}
