package dev.morula.adbd.shell;

import java.io.IOException;
import java.util.regex.Pattern;

/** Evaluates the inside of {@code $((...))}: integers, variables, {@code + - * / %}, brackets. */
final class Arithmetic {
  private static final Pattern OPERAND = Pattern.compile("\\w+");

  private final Cursor cursor;
  private final Environment environment;

  private Arithmetic(String expression, Environment environment) {
    this.cursor = new Cursor(expression);
    this.environment = environment;
  }

  static long evaluate(String expression, Environment environment) throws IOException {
    Arithmetic arithmetic = new Arithmetic(expression, environment);
    try {
      long value = arithmetic.sum();
      if (!arithmetic.cursor.atEnd()) {
        throw arithmetic.cursor.unexpected();
      }
      return value;
    } catch (SyntaxException | ArithmeticException | NumberFormatException e) {
      throw new IOException(expression.strip() + ": " + e.getMessage(), e);
    }
  }

  private long sum() throws SyntaxException {
    long value = product();
    while (cursor.sees("+") || cursor.sees("-")) {
      value += cursor.next() == '+' ? product() : -product();
    }
    return value;
  }

  private long product() throws SyntaxException {
    long value = operand();
    while (true) {
      cursor.skipLines();
      if (cursor.take("*")) {
        value *= operand();
      } else if (cursor.take("/")) {
        value /= operand();
      } else if (cursor.take("%")) {
        value %= operand();
      } else {
        return value;
      }
    }
  }

  private long operand() throws SyntaxException {
    cursor.skipLines();
    cursor.enter();
    long value = cursor.take("-") ? -operand() : cursor.take("(") ? bracketed() : number();
    cursor.leave();
    return value;
  }

  private long bracketed() throws SyntaxException {
    long value = sum();
    if (!cursor.take(")")) {
      throw cursor.unexpected();
    }
    return value;
  }

  private long number() throws SyntaxException {
    String token = cursor.take(OPERAND);
    if (token == null) {
      throw cursor.unexpected();
    }
    String digits = Character.isDigit(token.charAt(0)) ? token : environment.get(token).strip();
    return digits.isEmpty() ? 0 : Long.decode(digits);
  }
}
