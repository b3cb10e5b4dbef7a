package dev.morula.adbd.command;

import dev.morula.adbd.shell.Escapes;
import dev.morula.adbd.shell.PosixRegex;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A script of {@code sed}, read into a flat list of steps. */
final class SedScript {
  /**
   * A line's number, which is {@link #LAST} for {@code $} and counts on from the range's start if
   * {@code relative}; or a pattern.
   */
  record Address(long line, boolean relative, @Nullable Pattern pattern) {
    static final long LAST = -1;
  }

  /**
   * One command.
   *
   * @param text a label, the text to add, a replacement, or an exit code
   * @param more the flags of {@code s}, or the characters that {@code y} replaces
   */
  record Step(
      List<Address> addresses,
      boolean negated,
      char name,
      @Nullable Pattern pattern,
      String text,
      String more) {}

  final List<Step> steps = new ArrayList<>();

  /** Where a label stands. */
  final Map<String, Integer> labels = new HashMap<>();

  /** Where the block ends that a step opens. */
  final Map<Integer, Integer> blockEnds = new HashMap<>();

  private final String text;
  private final boolean extended;
  private int position;
  private String lastRegex = "";

  SedScript(String text, boolean extended) throws IOException {
    this.text = text;
    this.extended = extended;
    Deque<Integer> open = new ArrayDeque<>();
    for (take("(?:[\\s;]|#.*)*+"); position < text.length(); take("(?:[\\s;]|#.*)*+")) {
      Step step = step();
      if (step.name() == '{') {
        open.push(steps.size());
      } else if (step.name() == '}') {
        if (open.isEmpty()) {
          throw bad();
        }
        blockEnds.put(open.pop(), steps.size());
      } else if (step.name() == ':') {
        labels.put(step.text(), steps.size());
      }
      steps.add(step);
    }
    labels.put("", steps.size());
    if (!open.isEmpty()
        || steps.stream()
            .anyMatch(
                step -> "btT".indexOf(step.name()) >= 0 && !labels.containsKey(step.text()))) {
      throw bad();
    }
  }

  private Step step() throws IOException {
    List<Address> addresses = new ArrayList<>();
    if (text.charAt(position) == '$' || "0123456789/\\".indexOf(text.charAt(position)) >= 0) {
      do {
        addresses.add(address());
      } while (addresses.size() < 2 && !take(" *, *").isEmpty());
    }
    boolean negated = take(" *!? *").contains("!");
    char name = next();
    Pattern pattern = null;
    String argument = "";
    String more = "";
    switch (name) {
      case 's' -> {
        char delimiter = next();
        String regex = upTo(delimiter, true);
        argument = upTo(delimiter, false);
        more = take("[gpiI\\d]{0,9}");
        pattern = compile(regex, more.matches(".*[iI].*"));
      }
      case 'y' -> {
        char delimiter = next();
        more = Escapes.expand(upTo(delimiter, false));
        argument = Escapes.expand(upTo(delimiter, false));
        if (more.length() != argument.length()) {
          throw bad();
        }
      }
      case 'a', 'i', 'c' -> {
        take(" *(\\\\\n?)?");
        argument = Escapes.expand(take("(?:\\\\\n|.)*+").replace("\\\n", "\n"));
      }
      case ':', 'b', 't', 'T', 'q', 'Q' -> argument = take("[^;\n}]*").strip();
      case '{', '}', '=', 'd', 'D', 'g', 'G', 'h', 'H', 'n', 'N', 'p', 'P', 'x' -> {}
      default -> throw bad();
    }
    return new Step(addresses, negated, name, pattern, argument, more);
  }

  private Address address() throws IOException {
    String number = take("\\$|\\+?\\d{1,18}");
    if (!number.isEmpty()) {
      return new Address(
          number.equals("$") ? Address.LAST : Long.parseLong(number), number.startsWith("+"), null);
    }
    take("\\\\");
    String regex = upTo(next(), true);
    return new Address(0, false, compile(regex, !take("I").isEmpty()));
  }

  /** An empty expression stands for the one before. */
  private Pattern compile(String regex, boolean ignoresCase) throws IOException {
    lastRegex = regex.isEmpty() ? lastRegex : regex;
    try {
      return Pattern.compile(
          PosixRegex.toJava(lastRegex, extended),
          Pattern.DOTALL
              | Pattern.UNIX_LINES
              | (ignoresCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0));
    } catch (PatternSyntaxException e) {
      throw new IOException("bad regex: " + e.getDescription(), e);
    }
  }

  private String upTo(char delimiter, boolean isRegex) throws IOException {
    var piece = new StringBuilder();
    while (true) {
      piece.append(isRegex ? take("(?:\\[\\^?]?(?:\\[:\\w+:]|[^]\n])*+])*+") : "");
      char c = next();
      if (c == delimiter) {
        return piece.toString();
      } else if (c != '\\') {
        piece.append(c);
      } else {
        char escaped = next();
        piece.append(
            escaped != delimiter ? "\\" + escaped : isRegex ? "[" + escaped + "]" : escaped);
      }
    }
  }

  private char next() throws IOException {
    if (position >= text.length()) {
      throw bad();
    }
    return text.charAt(position++);
  }

  private String take(String regex) {
    Matcher found = Pattern.compile(regex).matcher(text).region(position, text.length());
    if (!found.lookingAt()) {
      return "";
    }
    position = found.end();
    return found.group();
  }

  private IOException bad() {
    return new IOException("bad pattern '" + text + "'@" + position);
  }
}
