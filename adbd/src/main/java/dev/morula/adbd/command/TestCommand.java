package dev.morula.adbd.command;

import dev.morula.adbd.files.Errno;
import dev.morula.adbd.shell.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** {@code test} and {@code [}. */
final class TestCommand {
  private static final int TROUBLE = 2;

  private TestCommand() {}

  static int bracket(Call call) throws IOException {
    List<String> args = call.args();
    if (args.isEmpty() || !args.getLast().equals("]")) {
      call.fail("missing ]");
      return TROUBLE;
    }
    return evaluate(call, args.subList(0, args.size() - 1));
  }

  static int evaluate(Call call, List<String> args) throws IOException {
    try {
      return holds(call, args) ? 0 : 1;
    } catch (IOException e) {
      call.fail(Errno.of(e).text());
      return TROUBLE;
    }
  }

  private static boolean holds(Call call, List<String> args) throws IOException {
    int or = args.lastIndexOf("-o");
    int joint = or > 0 ? or : args.lastIndexOf("-a");
    if (joint > 0 && joint < args.size() - 1) {
      boolean left = holds(call, args.subList(0, joint));
      boolean right = holds(call, args.subList(joint + 1, args.size()));
      return or > 0 ? left || right : left && right;
    }
    if (args.size() > 1
        && args.getFirst().equals("!")
        && !(args.size() == 3 && args.get(1).endsWith("="))) {
      return !holds(call, args.subList(1, args.size()));
    }
    return switch (args.size()) {
      case 0 -> false;
      case 1 -> !args.getFirst().isEmpty();
      case 2 -> unary(call, args.get(0), args.get(1));
      case 3 -> binary(args.get(0), args.get(1), args.get(2));
      default -> throw unknown(args.get(3));
    };
  }

  private static boolean unary(Call call, String operator, String operand) throws IOException {
    Predicate<Path> check =
        switch (operator) {
          case "-n", "-z" -> null;
          case "-e" -> Files::exists;
          case "-f" -> Files::isRegularFile;
          case "-d" -> Files::isDirectory;
          case "-h", "-L" -> Files::isSymbolicLink;
          case "-r" -> Files::isReadable;
          case "-x" -> Files::isExecutable;
          case "-w" -> host -> Files.isWritable(host) && isOnWritableMount(call, operand);
          case "-s" -> host -> host.toFile().length() > 0;
          default -> throw unknown(operator);
        };
    if (check == null) {
      return operand.isEmpty() == operator.equals("-z");
    }
    return !operand.isEmpty()
        && check.test(
            operator.matches("-[hL]")
                ? call.files().unfollowed(call.absolute(operand))
                : call.readable(operand));
  }

  private static boolean isOnWritableMount(Call call, String path) {
    try {
      call.writable(path);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean binary(String left, String operator, String right) throws IOException {
    return switch (operator) {
      case "=", "==" -> left.equals(right);
      case "!=" -> !left.equals(right);
      case "-eq" -> Options.number(left) == Options.number(right);
      case "-ne" -> Options.number(left) != Options.number(right);
      case "-lt" -> Options.number(left) < Options.number(right);
      case "-le" -> Options.number(left) <= Options.number(right);
      case "-gt" -> Options.number(left) > Options.number(right);
      case "-ge" -> Options.number(left) >= Options.number(right);
      default -> throw unknown(operator);
    };
  }

  private static IOException unknown(String word) {
    return new IOException(word + ": unexpected operator/operand");
  }
}
