package dev.morula.adbd.shell;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The commands that set variables. Commands run in this process, so all are as if exported. */
final class Variables {
  private Variables() {}

  static int print(Call call) throws IOException {
    for (Map.Entry<String, String> variable : call.environment().variables().entrySet()) {
      call.println(variable.getKey() + "=" + variable.getValue());
    }
    return 0;
  }

  /** {@code env [-i] [-u NAME] [NAME=VALUE...] [COMMAND...]}. */
  static int env(Call call) throws IOException, InterruptedException {
    Environment own = call.environment().inherited();
    Deque<String> args = new ArrayDeque<>(call.args());
    while (!args.isEmpty() && args.getFirst().matches("(?s)-.*|\\w+=.*")) {
      String argument = args.remove();
      switch (argument) {
        case "-i", "-" -> own.variables().clear();
        case "-u" -> own.set(requireNonNullElse(args.poll(), ""), null);
        default -> assign(argument, own);
      }
    }
    return new Interpreter(call.shell(), own)
        .invoke(args.isEmpty() ? List.of("set") : List.copyOf(args), call.streams());
  }

  static int export(Call call) throws IOException {
    if (call.args().isEmpty() || call.args().equals(List.of("-p"))) {
      return print(call);
    }
    for (String argument : call.args()) {
      assign(argument, call.environment());
    }
    return 0;
  }

  static int readonly(Call call) throws IOException {
    for (String argument : call.args()) {
      call.environment().constants.add(assign(argument, call.environment()));
    }
    return 0;
  }

  static int local(Call call) throws IOException {
    Environment environment = call.environment();
    Map<String, @Nullable String> hidden = environment.hidden.peek();
    for (String argument : call.args()) {
      String name = argument.split("=", 2)[0];
      if (hidden != null && !hidden.containsKey(name)) {
        hidden.put(name, environment.variables().get(name));
        environment.set(name, null);
      }
      assign(argument, environment);
    }
    return 0;
  }

  /** Takes {@code NAME} or {@code NAME=VALUE}, and returns the name. */
  private static String assign(String argument, Environment environment) throws IOException {
    String[] parts = argument.split("=", 2);
    if (!parts[0].matches("[A-Za-z_]\\w*")) {
      throw new IOException(
          parts[0] + (argument.startsWith("-") ? ": unknown option" : ": is not an identifier"));
    }
    if (parts.length == 2) {
      environment.set(parts[0], parts[1]);
    }
    return parts[0];
  }

  static int unset(Call call) throws IOException {
    for (String name : call.args()) {
      if (call.args().getFirst().equals("-f")) {
        call.environment().functions.remove(name);
      } else {
        call.environment().set(name, null);
      }
    }
    return 0;
  }

  static int let(Call call) throws IOException {
    long value = 0;
    for (String expression : call.args()) {
      value = Arithmetic.evaluate(expression, call.environment());
    }
    return value == 0 ? 1 : 0;
  }

  /** {@code read [-r] [NAME...]}. The last name gets the rest of the line. */
  static int read(Call call) throws IOException {
    List<String> names = call.args().stream().filter(argument -> !argument.equals("-r")).toList();
    if (!names.isEmpty() && names.getFirst().startsWith("-")) {
      return call.fail("usage: read [-r] [NAME...]");
    }
    String line = Shell.readLine(call.streams().in());
    String rest = line.endsWith("\n") ? line.substring(0, line.length() - 1) : line;
    if (!call.args().contains("-r")) {
      rest = rest.replaceAll("\\\\(.)", "$1");
    }
    String separators = call.environment().separators();
    String blanks = separators.replaceAll("\\S", "");
    List<String> targets = names.isEmpty() ? List.of("REPLY") : names;
    int start = skip(rest, 0, blanks);
    for (String name : targets.subList(0, targets.size() - 1)) {
      int end = start;
      while (end < rest.length() && separators.indexOf(rest.charAt(end)) < 0) {
        end++;
      }
      call.environment().set(name, rest.substring(start, end));
      start = skip(rest, end, blanks);
      if (start < rest.length() && separators.indexOf(rest.charAt(start)) >= 0) {
        start = skip(rest, start + 1, blanks);
      }
    }
    int end = rest.length();
    while (end > start && blanks.indexOf(rest.charAt(end - 1)) >= 0) {
      end--;
    }
    call.environment().set(targets.getLast(), rest.substring(start, end));
    return line.endsWith("\n") ? 0 : 1;
  }

  private static int skip(String text, int from, String characters) {
    int index = from;
    while (index < text.length() && characters.indexOf(text.charAt(index)) >= 0) {
      index++;
    }
    return index;
  }
}
