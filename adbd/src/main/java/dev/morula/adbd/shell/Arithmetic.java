package dev.morula.adbd.shell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Evaluates the inside of {@code $((...))}: integers, variables and C's operators. */
final class Arithmetic {
  private static final Pattern OPERAND = Pattern.compile("(?:\\d+#)?\\w+");
  private static final Pattern ASSIGNED =
      Pattern.compile("[A-Za-z_]\\w*(?=\\s*(?:[-+*/%&|^]|<<|>>)?=(?!=))");
  private static final Pattern ASSIGNMENT = Pattern.compile("[^=]*=");
  private static final Pattern STEP = Pattern.compile("\\+\\+|--");
  private static final Pattern STEP_BEFORE = Pattern.compile("(?:\\+\\+|--)(?=\\s*[A-Za-z_])");

  /** The binary operators, from the loosest to the tightest. */
  private static final List<Pattern> LEVELS =
      Stream.of(
              "\\|\\|",
              "&&",
              "\\|(?!\\|)",
              "\\^",
              "&(?!&)",
              "[=!]=",
              "[<>]=|<(?!<)|>(?!>)",
              "<<|>>",
              "[-+]",
              "[*/%]")
          .map(Pattern::compile)
          .toList();

  private final Cursor cursor;
  private final Environment environment;

  /** False within an operand that {@code &&}, {@code ||} or {@code ?:} passes over. */
  private boolean live = true;

  private interface Operand {
    long read() throws SyntaxException, IOException;
  }

  private Arithmetic(String expression, Environment environment) {
    this.cursor = new Cursor(expression);
    this.environment = environment;
  }

  static long evaluate(String expression, Environment environment) throws IOException {
    Arithmetic arithmetic = new Arithmetic(expression, environment);
    try {
      long value = expression.isBlank() ? 0 : arithmetic.list();
      if (!expression.isBlank() && !arithmetic.cursor.atEnd()) {
        throw arithmetic.cursor.unexpected();
      }
      return value;
    } catch (SyntaxException | ArithmeticException e) {
      throw new IOException(expression.strip() + ": " + e.getMessage(), e);
    } catch (NumberFormatException e) {
      throw new IOException(expression.strip() + ": bad number", e);
    }
  }

  private long list() throws SyntaxException, IOException {
    long value;
    do {
      value = assignment();
    } while (cursor.take(","));
    return value;
  }

  private long assignment() throws SyntaxException, IOException {
    cursor.enter();
    cursor.skipLines();
    String name = cursor.take(ASSIGNED);
    long value;
    if (name == null) {
      value = choice();
    } else {
      String operator = requireNonNull(cursor.take(ASSIGNMENT)).replace("=", "").strip();
      long right = assignment();
      value = store(name, operator.isEmpty() ? right : apply(valueOf(name), operator, right));
    }
    cursor.leave();
    return value;
  }

  private long choice() throws SyntaxException, IOException {
    long condition = binary(0);
    if (!cursor.take("?")) {
      return condition;
    }
    long first = onlyIf(condition != 0, this::assignment);
    expect(":");
    long second = onlyIf(condition == 0, this::assignment);
    return condition != 0 ? first : second;
  }

  private long binary(int level) throws SyntaxException, IOException {
    if (level == LEVELS.size()) {
      return unary();
    }
    long value = binary(level + 1);
    for (String operator; (operator = cursor.take(LEVELS.get(level))) != null; ) {
      boolean decided = operator.equals(value == 0 ? "&&" : "||");
      value = apply(value, operator, onlyIf(!decided, () -> binary(level + 1)));
    }
    return value;
  }

  private long onlyIf(boolean wanted, Operand operand) throws SyntaxException, IOException {
    boolean outer = live;
    live &= wanted;
    long value = operand.read();
    live = outer;
    return value;
  }

  private long apply(long left, String operator, long right) {
    return switch (operator) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> live ? left / right : 0;
      case "%" -> live ? left % right : 0;
      case "<<" -> left << right;
      case ">>" -> left >> right;
      case "&" -> left & right;
      case "^" -> left ^ right;
      case "|" -> left | right;
      default -> holds(left, operator, right) ? 1 : 0;
    };
  }

  private static boolean holds(long left, String operator, long right) {
    return switch (operator) {
      case "&&" -> left != 0 && right != 0;
      case "||" -> left != 0 || right != 0;
      case "!=" -> left != right;
      default -> operator.contains(left < right ? "<" : left > right ? ">" : "=");
    };
  }

  private long unary() throws SyntaxException, IOException {
    cursor.enter();
    cursor.skipLines();
    String step = cursor.take(STEP_BEFORE);
    long value;
    if (step != null) {
      cursor.skipLines();
      String name = token();
      value = store(name, apply(valueOf(name), step.substring(1), 1));
    } else if (cursor.take("-")) {
      value = -unary();
    } else if (cursor.take("+")) {
      value = unary();
    } else if (cursor.take("!")) {
      value = unary() == 0 ? 1 : 0;
    } else if (cursor.take("~")) {
      value = ~unary();
    } else if (cursor.take("(")) {
      value = list();
      expect(")");
    } else {
      value = numberOrVariable(token());
    }
    cursor.skipLines();
    cursor.leave();
    return value;
  }

  private long numberOrVariable(String token) throws IOException {
    if (Character.isDigit(token.charAt(0))) {
      return numberOf(token);
    }
    long value = valueOf(token);
    String step = cursor.take(STEP);
    if (step != null) {
      store(token, apply(value, step.substring(1), 1));
    }
    return value;
  }

  private long valueOf(String name) throws IOException {
    String digits = live ? environment.required(name).strip() : "";
    return digits.isEmpty() ? 0 : numberOf(digits);
  }

  /** As in mksh, a leading zero does not make a number octal. */
  private static long numberOf(String digits) {
    String[] based = digits.replaceFirst("^0[xX]", "16#").split("#", 2);
    return based.length == 1
        ? Long.parseLong(digits)
        : Long.parseLong(based[1], Integer.parseInt(based[0]));
  }

  private long store(String name, long value) throws IOException {
    if (live) {
      environment.set(name, Long.toString(value));
    }
    return value;
  }

  private String token() throws SyntaxException {
    String token = cursor.take(OPERAND);
    if (token == null) {
      throw cursor.unexpected();
    }
    return token;
  }

  private void expect(String text) throws SyntaxException {
    if (!cursor.take(text)) {
      throw cursor.unexpected();
    }
  }
}
