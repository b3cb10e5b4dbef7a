package dev.morula.adbd.shell;

import dev.morula.adbd.shell.Script.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The grammar of commands, by recursive descent. {@link WordParser} has that of words. */
final class Parser {
  private static final List<String> CLOSERS =
      List.of("then", "elif", "else", "fi", "do", "done", "esac", "}");

  /** The commands whose {@code name=value} is not split into fields. */
  private static final List<String> DECLARERS = List.of("export", "local", "readonly", "typeset");

  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern ASSIGNMENT = Pattern.compile("[A-Za-z_]\\w*=");
  private static final Pattern REDIRECT =
      Pattern.compile("&>>?|\\d?(?:>>|>&|>\\||<<<|<<-?|<&|>|<)");
  private static final Pattern FUNCTION_NAME = Pattern.compile("[\\w.:+-]+");
  private static final Pattern BRACKETS = Pattern.compile("[ \t]*\\([ \t]*\\)");
  private static final Pattern DEFINED =
      Pattern.compile(FUNCTION_NAME.pattern() + "(?=" + BRACKETS.pattern() + ")");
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
      if (!atCloser()) {
        cursor.take(";");
      }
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
    return cursor.atEnd() || cursor.sees(")") || cursor.sees(";;") || cursor.sees(";&");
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
    String defined = cursor.take(DEFINED);
    if (defined != null) {
      return function(defined);
    } else if (cursor.takeKeyword("function")) {
      cursor.skipBlanks();
      return function(cursor.take(FUNCTION_NAME));
    } else if (cursor.takeKeyword("[[")) {
      return new TestParser(cursor, words).test();
    } else if (cursor.takeArithmetic("((")) {
      return new Script.Simple(List.of(), List.of(Word.of("let"), words.arithmetic()));
    } else if (cursor.take("(")) {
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
    } else if (cursor.takeKeyword("case")) {
      return caseClause();
    }
    return null;
  }

  private Script function(@Nullable String name) throws SyntaxException {
    if (name == null) {
      throw cursor.unexpected();
    }
    cursor.take(BRACKETS);
    cursor.skipLines();
    cursor.enter();
    Script body = command();
    cursor.leave();
    return new Script.Function(name, body);
  }

  private Script caseClause() throws SyntaxException {
    Word subject = words.requiredWord();
    expect("in");
    List<Script.Arm> arms = new ArrayList<>();
    for (cursor.skipLines(); !cursor.takeKeyword("esac"); cursor.skipLines()) {
      cursor.take("(");
      List<Word> patterns = new ArrayList<>();
      do {
        patterns.add(words.requiredWord());
        cursor.skipBlanks();
      } while (cursor.take("|"));
      if (!cursor.take(")")) {
        throw cursor.unexpected();
      }
      Script body = sequence();
      boolean fallsThrough = cursor.take(";&");
      if (!fallsThrough && !cursor.take(";;") && !cursor.seesKeyword("esac")) {
        throw cursor.unexpected();
      }
      arms.add(new Script.Arm(patterns, body, fallsThrough));
    }
    return new Script.Case(subject, arms);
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
    cursor.skipLines();
    List<Word> values = new ArrayList<>();
    if (cursor.takeKeyword("in")) {
      for (cursor.skipBlanks(); !cursor.atWordEnd(); cursor.skipBlanks()) {
        values.add(words.word());
      }
    } else {
      values.add(new Word(List.of(new Word.Variable("@", true))));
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
      } else if (!arguments.isEmpty() && DECLARERS.contains(arguments.getFirst().plainText())) {
        Word word = words.word();
        arguments.add(word.isAssignment() ? word.quoted() : word);
      } else {
        arguments.add(words.word());
      }
    }
    if (cursor.sees("(") && arguments.isEmpty() && !assignments.isEmpty()) {
      throw new SyntaxException("arrays are not supported", false);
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
      if (descriptorOf(operator) > 2) {
        throw new SyntaxException("descriptors above 2 are not supported", false);
      }
      Word target = words.requiredWord();
      if (operator.endsWith("<<<")) {
        target = new Word(List.of(new Word.Quoted(target), new Word.Literal("\n", true)));
      } else if (operator.contains("<<")) {
        var document = new HereDocument(target, operator.endsWith("-"));
        cursor.await(document);
        target = document.body();
      }
      redirects.add(new Redirect(descriptorOf(operator), modeOf(operator), target));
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
    if (operator.contains("<<")) {
      return Redirect.Mode.HERE;
    } else if (operator.endsWith("&")) {
      return Redirect.Mode.DUPLICATE;
    } else if (operator.endsWith(">>")) {
      return Redirect.Mode.APPEND;
    }
    return operator.endsWith("<") ? Redirect.Mode.READ : Redirect.Mode.WRITE;
  }
}
