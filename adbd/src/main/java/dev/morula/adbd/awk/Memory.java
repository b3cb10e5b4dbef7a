package dev.morula.adbd.awk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.morula.adbd.shell.Held;
import dev.morula.adbd.shell.PosixRegex;
import dev.morula.adbd.shell.Printf;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The variables, the current record and its fields, and how values turn into each other. */
final class Memory {
  /** Text from outside the program, which counts as a number if it looks like one. */
  record Input(String text) {}

  /** A variable or an array's element. It holds no value until it is first given one. */
  static final class Cell {
    Object value = UNSET;
    @Nullable Map<String, Cell> elements;

    /** The caller's variable, if this is a parameter that may yet turn out to be an array. */
    @Nullable Cell origin;

    Map<String, Cell> array() {
      if (elements == null) {
        elements = origin != null ? origin.array() : new LinkedHashMap<>();
      }
      return elements;
    }
  }

  static final Input UNSET = new Input("");
  private static final int MAX_ELEMENTS = 1_000_000;
  private static final Pattern NUMERIC = Pattern.compile("\\s*([-+]?" + Tokens.NUMBER + ")\\s*");

  /** The parameters of the function that is running. */
  Map<String, Cell> locals = Map.of();

  private final Map<String, Cell> globals = new HashMap<>();
  private final Map<String, Pattern> patterns = new HashMap<>();
  private String record = "";
  private List<Object> fields = new ArrayList<>();

  Memory() {
    Map.of(
            "FS", " ", "OFS", " ", "RS", "\n", "ORS", "\n", "SUBSEP", "\034", "CONVFMT", "%.6g",
            "OFMT", "%.6g", "NR", 0.0, "FNR", 0.0)
        .forEach((name, value) -> cell(name).value = value);
  }

  Cell cell(String name) {
    Cell local = locals.get(name);
    return local != null ? local : globals.computeIfAbsent(name, _ -> new Cell());
  }

  Cell element(String array, String key) throws IOException {
    Map<String, Cell> elements = cell(array).array();
    checkCount(elements.size());
    return elements.computeIfAbsent(key, _ -> new Cell());
  }

  Object get(String name) {
    return name.equals("NF") ? (Object) (double) fields.size() : cell(name).value;
  }

  void set(String name, Object value) throws IOException {
    if (name.equals("NF")) {
      resize((int) number(value));
      join();
    } else {
      cell(name).value = value;
    }
  }

  void count(String name) throws IOException {
    set(name, number(get(name)) + 1);
  }

  Object field(int index) {
    return index == 0 ? new Input(record) : index <= fields.size() ? fields.get(index - 1) : UNSET;
  }

  void setField(int index, Object value) throws IOException {
    if (index == 0) {
      record = text(value);
      boolean paragraphs = text(get("RS")).isEmpty();
      String separator = text(get("FS"));
      fields = new ArrayList<>();
      for (String line : paragraphs ? record.split("\n", 0) : new String[] {record}) {
        split(line, separator, false).forEach(field -> fields.add(new Input(field)));
      }
    } else {
      resize(Math.max(index, fields.size()));
      fields.set(index - 1, value);
      join();
    }
  }

  private void resize(int size) throws IOException {
    checkCount(size);
    fields.subList(Math.clamp(size, 0, fields.size()), fields.size()).clear();
    fields.addAll(Collections.nCopies(Math.max(0, size - fields.size()), UNSET));
  }

  private static void checkCount(int count) throws IOException {
    if (count > MAX_ELEMENTS) {
      throw new IOException("more than " + MAX_ELEMENTS + " fields or elements");
    }
  }

  private void join() throws IOException {
    var joined = new StringJoiner(text(get("OFS")));
    for (Object field : fields) {
      Held.checkText("a record", joined.add(text(field)).length());
    }
    record = joined.toString();
  }

  List<String> split(String text, String separator, boolean isRegex) throws IOException {
    boolean blanks = separator.equals(" ") && !isRegex;
    String rest = blanks ? text.strip() : text;
    if (rest.isEmpty()) {
      return List.of();
    }
    boolean plain =
        separator.length() == 1 && !isRegex && !Character.isLetterOrDigit(separator.charAt(0));
    return List.of(
        pattern(blanks ? "[ \t\n]+" : plain ? "\\" + separator : separator)
            .split(rest, separator.isEmpty() ? 0 : -1));
  }

  Pattern pattern(String regex) throws IOException {
    if (patterns.size() > 100) {
      patterns.clear();
    }
    try {
      return patterns.computeIfAbsent(
          regex,
          _ ->
              Pattern.compile(
                  PosixRegex.toJava(
                      regex
                          .replaceAll("(?<!\\\\)\\\\t", "\t")
                          .replaceAll("(?<!\\\\)\\\\n", "\n")
                          .replaceAll("(?<!\\\\)\\\\r", "\r")
                          .replaceAll("(?<![\\\\\\[])\\{(?!\\d)", "\\\\{"),
                      true),
                  Pattern.DOTALL | Pattern.UNIX_LINES));
    } catch (PatternSyntaxException e) {
      throw new IOException("bad regex " + regex + ": " + e.getDescription(), e);
    }
  }

  static double number(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    Matcher start = NUMERIC.matcher(value instanceof Input input ? input.text() : (String) value);
    return start.lookingAt() ? Double.parseDouble(start.group(1)) : 0;
  }

  @SuppressWarnings("ReferenceEquality") // Input that is empty is no number.
  static boolean isNumeric(Object value) {
    return value instanceof Double
        || value == UNSET
        || (value instanceof Input input && NUMERIC.matcher(input.text()).matches());
  }

  boolean isTrue(Object value) throws IOException {
    return isNumeric(value) ? number(value) != 0 : !text(value).isEmpty();
  }

  String text(Object value) throws IOException {
    return text(value, "CONVFMT");
  }

  /** A number with a fraction takes the format in the named variable. */
  String text(Object value, String format) throws IOException {
    if (!(value instanceof Double number)) {
      return value instanceof Input input ? input.text() : (String) value;
    }
    return number == Math.rint(number) && Math.abs(number) < 1e18
        ? Long.toString(number.longValue())
        : format(text(get(format)), List.of(number));
  }

  String format(String format, List<Object> arguments) throws IOException {
    Deque<Object> rest = new ArrayDeque<>(arguments);
    var values =
        new Printf.Values() {
          @Override
          public String text() throws IOException {
            return Memory.this.text(requireNonNullElse(rest.poll(), UNSET));
          }

          @Override
          public Number number() {
            return Memory.number(requireNonNullElse(rest.poll(), UNSET));
          }

          @Override
          public String character() throws IOException {
            return rest.peek() instanceof Double
                ? Character.toString((char) number().intValue())
                : text().replaceFirst("(?s)(.).*", "$1");
          }
        };
    return new String(Printf.format(format, values, text -> text.getBytes(UTF_8)), UTF_8);
  }
}
