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
    if (args.size() == 3 && args.get(1).matches("[!=]?=")) {
      return binary(call, args.get(0), args.get(1), args.get(2));
    }
    int or = lastOutsideBrackets(args, "-o");
    int joint = or > 0 ? or : lastOutsideBrackets(args, "-a");
    if (joint > 0 && joint < args.size() - 1) {
      boolean left = holds(call, args.subList(0, joint));
      boolean right = holds(call, args.subList(joint + 1, args.size()));
      return or > 0 ? left || right : left && right;
    }
    if (args.size() > 2 && args.getFirst().equals("(") && args.getLast().equals(")")) {
      return holds(call, args.subList(1, args.size() - 1));
    }
    if (args.size() > 1 && args.getFirst().equals("!")) {
      return !holds(call, args.subList(1, args.size()));
    }
    return switch (args.size()) {
      case 0 -> false;
      case 1 -> !args.getFirst().isEmpty();
      case 2 -> unary(call, args.get(0), args.get(1));
      case 3 -> binary(call, args.get(0), args.get(1), args.get(2));
      default -> throw unknown(args.get(3));
    };
  }

  private static int lastOutsideBrackets(List<String> args, String operator) {
    int depth = 0;
    for (int i = args.size() - 1; i >= 0; i--) {
      depth += args.get(i).equals(")") ? 1 : args.get(i).equals("(") ? -1 : 0;
      if (depth == 0 && args.get(i).equals(operator)) {
        return i;
      }
    }
    return -1;
  }

  private static boolean unary(Call call, String operator, String operand) throws IOException {
    Predicate<Path> check =
        switch (operator) {
          case "-n", "-z" -> null;
          case "-a", "-e" -> Files::exists;
          case "-c" -> host -> host.startsWith("/dev") && !Files.isDirectory(host);
          // The device has no block device, named pipe or socket file, and no command knows of a
          // terminal.
          case "-b", "-p", "-S", "-t" -> _ -> false;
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

  private static boolean binary(Call call, String left, String operator, String right)
      throws IOException {
    return switch (operator) {
      case "=", "==" -> left.equals(right);
      case "!=" -> !left.equals(right);
      case "<" -> left.compareTo(right) < 0;
      case ">" -> left.compareTo(right) > 0;
      case "-nt" -> modified(call, left) > modified(call, right);
      case "-ot" -> modified(call, left) < modified(call, right);
      case "-ef" ->
          Files.exists(call.readable(left))
              && Files.exists(call.readable(right))
              && Files.isSameFile(call.readable(left), call.readable(right));
      case "-eq" -> Options.number(left) == Options.number(right);
      case "-ne" -> Options.number(left) != Options.number(right);
      case "-lt" -> Options.number(left) < Options.number(right);
      case "-le" -> Options.number(left) <= Options.number(right);
      case "-gt" -> Options.number(left) > Options.number(right);
      case "-ge" -> Options.number(left) >= Options.number(right);
      default -> throw unknown(operator);
    };
  }

  /** Zero for a file that is missing. */
  private static long modified(Call call, String path) throws IOException {
    return call.readable(path).toFile().lastModified();
  }

  private static IOException unknown(String word) {
    return new IOException(word + ": unexpected operator/operand");
  }
}
