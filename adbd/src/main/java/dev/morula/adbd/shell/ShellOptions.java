package dev.morula.adbd.shell;

import static java.util.Objects.requireNonNullElse;

import dev.morula.adbd.shell.Environment.Option;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** {@code set}, whose options {@code sh} takes too, and {@code getopts}, which reads a script's. */
final class ShellOptions {
  private ShellOptions() {}

  static int set(Call call) throws IOException {
    if (call.args().isEmpty()) {
      return Variables.print(call);
    }
    Deque<String> args = new ArrayDeque<>(call.args());
    take(args, call.environment(), "");
    if (!args.isEmpty() || call.args().contains("--")) {
      call.environment().setArguments(List.copyOf(args));
    }
    return 0;
  }

  /** Takes and applies the leading options, and returns those letters that are the caller's own. */
  static String take(Deque<String> args, Environment environment, String own) throws IOException {
    var found = new StringBuilder();
    while (!args.isEmpty() && args.getFirst().matches("(?s)[-+].+")) {
      String group = args.remove();
      if (group.equals("--")) {
        break;
      }
      for (String letter : group.substring(1).split("", 0)) {
        if (own.contains(letter)) {
          found.append(letter);
          continue;
        }
        String name = letter.equals("o") ? requireNonNullElse(args.poll(), "o") : letter;
        Option option =
            Stream.of(Option.values())
                .filter(each -> name.equals(each.letter()) || name.equalsIgnoreCase(each.name()))
                .findFirst()
                .orElseThrow(() -> new IOException(name + ": unknown option"));
        if (group.startsWith("-")) {
          environment.options.add(option);
        } else {
          environment.options.remove(option);
        }
      }
    }
    return found.toString();
  }

  /** {@code getopts LETTERS NAME [ARG...]}. */
  static int getopts(Call call) throws IOException {
    if (call.args().size() < 2) {
      return call.fail("usage: getopts LETTERS NAME [ARG...]");
    }
    Environment environment = call.environment();
    String letters = call.args().getFirst();
    String name = call.args().get(1);
    List<String> args =
        call.args().size() > 2
            ? call.args().subList(2, call.args().size())
            : environment.arguments();
    int index =
        Math.clamp(Arithmetic.evaluate(environment.get("OPTIND"), environment) - 1, 0, args.size());
    String group = index < args.size() ? args.get(index) : "";
    if (!group.matches("(?s)-.+") || group.equals("--")) {
      environment.set("OPTIND", Integer.toString(index + (group.equals("--") ? 2 : 1)));
      environment.set(name, "?");
      return 1;
    }
    int at = Math.min(environment.lettersTaken + 1, group.length() - 1);
    String letter = group.substring(at, at + 1);
    String rest = group.substring(at + 1);
    boolean known = !letter.equals(":") && letters.contains(letter);
    boolean takesValue = known && letters.contains(letter + ":");
    environment.lettersTaken = takesValue || rest.isEmpty() ? 0 : at;
    index += environment.lettersTaken == 0 ? 1 : 0;
    String value =
        !takesValue
            ? null
            : !rest.isEmpty() ? rest : index < args.size() ? args.get(index++) : null;
    boolean bad = !known || (takesValue && value == null);
    boolean quiet = letters.startsWith(":");
    if (bad && !quiet) {
      call.fail("-" + letter + (known ? ": requires an argument" : ": unknown option"));
    }
    environment.set("OPTIND", Integer.toString(index + 1));
    environment.set("OPTARG", bad && quiet ? letter : value);
    environment.set(name, !bad ? letter : known && quiet ? ":" : "?");
    return 0;
  }
}
