package dev.morula.adbd.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The grammar of one word: quotes, escapes and substitutions. */
final class WordParser {
  private static final Pattern PARAMETER = Pattern.compile("[A-Za-z_]\\w*|[0-9?#@*$]");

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

  private void takePart(List<Word.Part> parts) throws SyntaxException {
    if (cursor.take("'")) {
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
      if (cursor.take("$((")) {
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
        return name == null ? new Word.Literal("$", quoted) : new Word.Variable(name, null, quoted);
      }
      return new Word.Literal(String.valueOf(nextBefore("quote")), quoted);
    } finally {
      cursor.leave();
    }
  }

  private Word arithmetic() throws SyntaxException {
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
    String name = cursor.take(PARAMETER);
    if (name != null && cursor.take("}")) {
      return new Word.Variable(name, null, quoted);
    }
    if (name == null || !cursor.take(":-")) {
      throw new SyntaxException("only ${name} and ${name:-word} are supported", false);
    }
    List<Word.Part> fallback = new ArrayList<>();
    while (!cursor.take("}")) {
      takePart(fallback);
    }
    return new Word.Variable(name, new Word(fallback), quoted);
  }

  private char nextBefore(String closer) throws SyntaxException {
    if (cursor.atEnd()) {
      throw new SyntaxException("no closing " + closer, true);
    }
    return cursor.next();
  }
}
