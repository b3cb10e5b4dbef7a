package dev.morula.adbd.command;

import static java.util.Objects.requireNonNullElse;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.PosixRegex;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code expr}. */
final class Expr {
  private static final int TROUBLE = 2;

  /** The operators, from the loosest to the tightest. */
  private static final List<String> LEVELS =
      List.of("\\|", "&", "[<>!=]?=|[<>]", "[-+]", "[*/%]", ":");

  private final Deque<String> words;

  private Expr(List<String> words) {
    this.words = new ArrayDeque<>(words);
  }

  static int run(Call call) throws IOException {
    var expr = new Expr(call.args());
    String value;
    try {
      value = expr.read(0);
      if (!expr.words.isEmpty()) {
        throw new NoSuchElementException();
      }
    } catch (NoSuchElementException | IllegalArgumentException | ArithmeticException e) {
      call.fail(
          e instanceof NumberFormatException
              ? "non-integer argument"
              : e instanceof ArithmeticException ? "division by zero" : "syntax error");
      return TROUBLE;
    }
    call.println(value);
    return isTrue(value) ? 0 : 1;
  }

  private String read(int level) {
    if (level == LEVELS.size()) {
      String word = words.remove();
      if (word.equals("(")) {
        word = read(0);
        words.remove();
      }
      return word;
    }
    String value = read(level + 1);
    while (!words.isEmpty() && words.getFirst().matches(LEVELS.get(level))) {
      value = apply(value, words.remove(), read(level + 1));
    }
    return value;
  }

  private static String apply(String left, String operator, String right) {
    return switch (operator) {
      case "|" -> isTrue(left) ? left : right;
      case "&" -> isTrue(left) && isTrue(right) ? left : "0";
      case "+" -> Long.toString(Long.parseLong(left) + Long.parseLong(right));
      case "-" -> Long.toString(Long.parseLong(left) - Long.parseLong(right));
      case "*" -> Long.toString(Long.parseLong(left) * Long.parseLong(right));
      case "/" -> Long.toString(Long.parseLong(left) / Long.parseLong(right));
      case "%" -> Long.toString(Long.parseLong(left) % Long.parseLong(right));
      case ":" -> {
        Matcher match = Pattern.compile(PosixRegex.toJava(right, false)).matcher(left);
        boolean found = match.lookingAt();
        yield match.groupCount() > 0
            ? (found ? requireNonNullElse(match.group(1), "") : "")
            : Integer.toString(found ? match.end() : 0);
      }
      default -> {
        int order =
            (left + " " + right).matches("-?\\d+ -?\\d+")
                ? Long.compare(Long.parseLong(left), Long.parseLong(right))
                : left.compareTo(right);
        boolean holds =
            operator.equals("!=")
                ? order != 0
                : operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
        yield holds ? "1" : "0";
      }
    };
  }

  private static boolean isTrue(String value) {
    return !value.matches("-?0*");
  }
}
