package dev.morula.adbd.shell;

import dev.morula.adbd.shell.Script.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The grammar of commands, by recursive descent. {@link WordParser} has that of words. */
final class Parser {
  private static final List<String> CLOSERS =
      List.of("then", "elif", "else", "fi", "do", "done", "}");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern ASSIGNMENT = Pattern.compile("[A-Za-z_]\\w*=");
  private static final Pattern REDIRECT = Pattern.compile("&>>?|[012]?(?:>>|>&|<<|<&|>|<)");
  private static final Script NOTHING = new Script.Sequence(List.of());

  private final Cursor cursor;
  private final WordParser words;

  Parser(Cursor cursor) {
    this.cursor = cursor;
    this.words = new WordParser(cursor);
  }

  static Script parse(String text) throws SyntaxException {
    Cursor cursor = new Cursor(text);
    Script script = new Parser(cursor).sequence();
    if (!cursor.atEnd()) {
      throw cursor.unexpected();
    }
    return script;
  }

  /** Commands, up to whatever closes the construct that they are in. */
  Script sequence() throws SyntaxException {
    cursor.enter();
    List<Script> steps = new ArrayList<>();
    cursor.skipLines();
    while (!atCloser()) {
      Script step = conditional();
      steps.add(cursor.take("&") ? new Script.Background(step) : step);
      cursor.take(";");
      cursor.skipLines();
    }
    cursor.leave();
    return new Script.Sequence(steps);
  }

  private boolean atCloser() {
    for (String closer : CLOSERS) {
      if (cursor.seesKeyword(closer)) {
        return true;
      }
    }
    return cursor.atEnd() || cursor.sees(")");
  }

  private Script conditional() throws SyntaxException {
    Script script = pipeline();
    while (true) {
      boolean onSuccess = cursor.take("&&");
      if (!onSuccess && !cursor.take("||")) {
        return script;
      }
      cursor.skipLines();
      script = new Script.Conditional(script, onSuccess, pipeline());
    }
  }

  private Script pipeline() throws SyntaxException {
    boolean negated = cursor.takeKeyword("!");
    List<Script> stages = new ArrayList<>();
    do {
      cursor.skipLines();
      stages.add(command());
    } while (!cursor.sees("||") && cursor.take("|"));
    Script script = stages.size() == 1 ? stages.getFirst() : new Script.Pipeline(stages);
    return negated ? new Script.Not(script) : script;
  }

  private Script command() throws SyntaxException {
    List<Redirect> redirects = new ArrayList<>();
    Script script = compound();
    if (script == null) {
      script = simple(redirects);
    }
    takeRedirects(redirects);
    if (!cursor.atWordEnd() && !atCloser()) {
      throw cursor.unexpected();
    }
    return redirects.isEmpty() ? script : new Script.Redirected(script, redirects);
  }

  private @Nullable Script compound() throws SyntaxException {
    if (cursor.take("(")) {
      Script inner = sequence();
      if (!cursor.take(")")) {
        throw cursor.unexpected();
      }
      return new Script.Subshell(inner);
    } else if (cursor.takeKeyword("{")) {
      return sequenceUntil("}");
    } else if (cursor.takeKeyword("if")) {
      return ifClause();
    } else if (cursor.takeKeyword("while")) {
      return new Script.While(sequenceUntil("do"), sequenceUntil("done"));
    } else if (cursor.takeKeyword("until")) {
      return new Script.While(new Script.Not(sequenceUntil("do")), sequenceUntil("done"));
    } else if (cursor.takeKeyword("for")) {
      return forClause();
    } else if (cursor.seesKeyword("case") || cursor.seesKeyword("function")) {
      throw new SyntaxException("'case' and functions are not supported", false);
    }
    return null;
  }

  private Script ifClause() throws SyntaxException {
    Script condition = sequenceUntil("then");
    Script then = sequence();
    if (cursor.takeKeyword("elif")) {
      return new Script.If(condition, then, ifClause());
    }
    Script otherwise = cursor.takeKeyword("else") ? sequence() : NOTHING;
    expect("fi");
    return new Script.If(condition, then, otherwise);
  }

  private Script forClause() throws SyntaxException {
    cursor.skipBlanks();
    String variable = cursor.take(NAME);
    if (variable == null) {
      throw cursor.unexpected();
    }
    expect("in");
    List<Word> values = new ArrayList<>();
    for (cursor.skipBlanks(); !cursor.atWordEnd(); cursor.skipBlanks()) {
      values.add(words.word());
    }
    cursor.take(";");
    expect("do");
    return new Script.For(variable, values, sequenceUntil("done"));
  }

  private Script sequenceUntil(String keyword) throws SyntaxException {
    Script script = sequence();
    expect(keyword);
    return script;
  }

  private void expect(String keyword) throws SyntaxException {
    cursor.skipLines();
    if (!cursor.takeKeyword(keyword)) {
      throw cursor.unexpected();
    }
  }

  private Script simple(List<Redirect> redirects) throws SyntaxException {
    List<Script.Assignment> assignments = new ArrayList<>();
    List<Word> arguments = new ArrayList<>();
    for (takeRedirects(redirects); !cursor.atWordEnd(); takeRedirects(redirects)) {
      String assigned = arguments.isEmpty() ? cursor.take(ASSIGNMENT) : null;
      if (assigned != null) {
        assignments.add(new Script.Assignment(assigned.replace("=", ""), words.word()));
      } else {
        arguments.add(words.word());
      }
    }
    if (cursor.sees("()")) {
      throw new SyntaxException("functions are not supported", false);
    }
    if (cursor.sees("(") || (assignments.isEmpty() && arguments.isEmpty() && redirects.isEmpty())) {
      throw cursor.unexpected();
    }
    return new Script.Simple(assignments, arguments);
  }

  private void takeRedirects(List<Redirect> redirects) throws SyntaxException {
    cursor.skipBlanks();
    for (String operator = cursor.take(REDIRECT);
        operator != null;
        operator = cursor.take(REDIRECT)) {
      if (operator.endsWith("<<")) {
        throw new SyntaxException("here-documents are not supported", false);
      }
      cursor.skipBlanks();
      if (cursor.atWordEnd()) {
        throw cursor.unexpected();
      }
      redirects.add(new Redirect(descriptorOf(operator), modeOf(operator), words.word()));
      if (operator.startsWith("&")) {
        redirects.add(new Redirect(2, Redirect.Mode.DUPLICATE, Word.of("1")));
      }
      cursor.skipBlanks();
    }
  }

  private static int descriptorOf(String operator) {
    char first = operator.charAt(0);
    if (Character.isDigit(first)) {
      return first - '0';
    }
    return first == '<' ? 0 : 1;
  }

  private static Redirect.Mode modeOf(String operator) {
    if (operator.endsWith("&")) {
      return Redirect.Mode.DUPLICATE;
    } else if (operator.endsWith(">>")) {
      return Redirect.Mode.APPEND;
    }
    return operator.endsWith("<") ? Redirect.Mode.READ : Redirect.Mode.WRITE;
  }
}
