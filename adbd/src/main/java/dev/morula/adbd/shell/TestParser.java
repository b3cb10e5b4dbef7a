package dev.morula.adbd.shell;

import java.util.regex.Pattern;

/** The grammar of what is between {@code [[} and {@code ]]}. */
record TestParser(Cursor cursor, WordParser words) {
  private static final Pattern UNARY = Pattern.compile("-[a-zA-Z](?=[ \t]+(?!]](?:[\\s;&|)]|$)))");
  private static final Pattern BINARY =
      Pattern.compile("[<>]|(?:==?|!=|-(?:eq|ne|lt|le|gt|ge|nt|ot|ef))(?=\\s)");

  Script test() throws SyntaxException {
    Script expression = either();
    if (!cursor.takeKeyword("]]")) {
      throw cursor.unexpected();
    }
    return new Script.Test(expression);
  }

  private Script either() throws SyntaxException {
    Script script = both();
    while (cursor.take("||")) {
      script = new Script.Conditional(script, false, both());
    }
    return script;
  }

  private Script both() throws SyntaxException {
    Script script = operand();
    while (cursor.take("&&")) {
      script = new Script.Conditional(script, true, operand());
    }
    return script;
  }

  private Script operand() throws SyntaxException {
    cursor.enter();
    cursor.skipLines();
    Script script;
    if (cursor.takeKeyword("!")) {
      script = new Script.Not(operand());
    } else if (cursor.take("(")) {
      script = either();
      if (!cursor.take(")")) {
        throw cursor.unexpected();
      }
    } else {
      script = check();
    }
    cursor.skipLines();
    cursor.leave();
    return script;
  }

  private Script check() throws SyntaxException {
    String unary = cursor.take(UNARY);
    if (unary != null) {
      return new Script.Check(null, unary, word());
    }
    Word left = word();
    cursor.skipBlanks();
    String binary = cursor.take(BINARY);
    return binary == null
        ? new Script.Check(null, "-n", left)
        : new Script.Check(left, binary, word());
  }

  private Word word() throws SyntaxException {
    cursor.skipBlanks();
    if (cursor.seesKeyword("]]")) {
      throw cursor.unexpected();
    }
    return words.requiredWord();
  }
}
