package dev.morula.adbd.command;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** A command line, taken apart as {@code getopt} does. Options may follow operands. */
final class Options {
  /** An option, with an empty value if it takes none. */
  private record Given(char letter, String value) {}

  private final List<Given> given = new ArrayList<>();
  private final List<String> operands = new ArrayList<>();

  private Options() {}

  /** In {@code letters}, a colon follows each option that takes a value. */
  static Options parse(List<String> args, String letters) throws IOException {
    return parse(args, letters, Map.of());
  }

  /** With long names, such as {@code --pid}, that stand for letters. */
  static Options parse(List<String> args, String letters, Map<String, Character> longNames)
      throws IOException {
    Options options = new Options();
    Deque<String> rest = new ArrayDeque<>(args);
    while (!rest.isEmpty()) {
      String arg = rest.remove();
      if (arg.equals("--")) {
        options.operands.addAll(rest);
        break;
      } else if (arg.startsWith("--")) {
        String[] parts = arg.substring(2).split("=", 2);
        Character letter = longNames.get(parts[0]);
        if (letter == null) {
          throw new IOException("Unknown option '" + parts[0] + "'");
        }
        options.takeLetters(letter + (parts.length == 2 ? parts[1] : ""), letters, rest);
      } else if (arg.startsWith("-") && arg.length() > 1) {
        options.takeLetters(arg.substring(1), letters, rest);
      } else {
        options.operands.add(arg);
      }
    }
    return options;
  }

  private void takeLetters(String group, String letters, Deque<String> rest) throws IOException {
    for (int i = 0; i < group.length(); i++) {
      char letter = group.charAt(i);
      if (letter == ':' || letters.indexOf(letter) < 0) {
        throw new IOException("Unknown option '" + letter + "'");
      }
      if (letters.contains(letter + ":")) {
        String value = i + 1 < group.length() ? group.substring(i + 1) : rest.poll();
        if (value == null) {
          throw new IOException("Missing argument to -" + letter);
        }
        given.add(new Given(letter, value));
        return;
      }
      given.add(new Given(letter, ""));
    }
  }

  boolean has(char letter) {
    return !values(letter).isEmpty();
  }

  List<String> values(char letter) {
    return given.stream().filter(each -> each.letter() == letter).map(Given::value).toList();
  }

  /** The last value given for an option. */
  String value(char letter, String otherwise) {
    return has(letter) ? values(letter).getLast() : otherwise;
  }

  long number(char letter, long otherwise) throws IOException {
    return has(letter) ? number(values(letter).getLast()) : otherwise;
  }

  static long number(String text) throws IOException {
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw new IOException("not integer: " + text, e);
    }
  }

  List<String> operands() {
    return operands;
  }

  List<String> operands(int atLeast) throws IOException {
    if (operands.size() < atLeast) {
      throw new IOException("Needs " + atLeast + (atLeast == 1 ? " argument" : " arguments"));
    }
    return operands;
  }

  List<String> operandsOr(String otherwise) {
    return operands.isEmpty() ? List.of(otherwise) : operands;
  }
}
