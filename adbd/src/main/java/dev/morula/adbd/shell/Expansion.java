package dev.morula.adbd.shell;

import dev.morula.adbd.files.DeviceFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns words into arguments: substitutes, splits into fields, and matches with files. */
final class Expansion {
  /** Runs a script in a subshell, and returns what it printed. */
  interface Capture {
    String outputOf(Script script) throws IOException, InterruptedException;
  }

  private final Environment environment;
  private final DeviceFiles files;
  private final Capture capture;

  Expansion(Environment environment, DeviceFiles files, Capture capture) {
    this.environment = environment;
    this.files = files;
    this.capture = capture;
  }

  /** A word as one string, as in an assignment. */
  String text(Word word) throws IOException, InterruptedException {
    StringBuilder text = new StringBuilder();
    for (Word.Part part : word.parts()) {
      text.append(valueOf(part));
      Held.checkText("a word", text.length());
    }
    return text.toString();
  }

  /** A word as a pattern, in which what was quoted stands for itself. */
  String pattern(Word word) throws IOException, InterruptedException {
    StringBuilder pattern = new StringBuilder();
    for (Word.Part part : word.parts()) {
      pattern.append(part.quoted() ? Wildcards.quote(valueOf(part)) : valueOf(part));
      Held.checkText("a word", pattern.length());
    }
    return pattern.toString();
  }

  List<String> fields(List<Word> words) throws IOException, InterruptedException {
    Fields fields = new Fields();
    for (Word word : words) {
      append(word, fields, false);
      fields.end();
      Held.checkText("a command", fields.length);
    }
    return fields.done;
  }

  private void append(Word word, Fields fields, boolean splitsText)
      throws IOException, InterruptedException {
    for (Word.Part part : word.parts()) {
      if (part instanceof Word.Variable variable && part.quoted() && variable.name().equals("@")) {
        fields.appendEach(environment.arguments());
      } else if (part instanceof Word.Modified modified && !part.quoted() && standsIn(modified)) {
        append(modified.first(), fields, true);
      } else if (part.quoted() || (part instanceof Word.Literal && !splitsText)) {
        fields.append(valueOf(part), part.quoted());
      } else {
        fields.appendSplit(valueOf(part));
      }
    }
  }

  private String valueOf(Word.Part part) throws IOException, InterruptedException {
    return switch (part) {
      case Word.Literal literal -> literal.text();
      case Word.Quoted quoted -> text(quoted.word());
      case Word.Output output -> capture.outputOf(output.script());
      case Word.Sum sum -> Long.toString(evaluate(sum.expression()));
      case Word.Variable variable -> environment.required(variable.name());
      case Word.Length length ->
          Integer.toString(
              length.name().matches("[@*]")
                  ? environment.arguments().size()
                  : environment.required(length.name()).length());
      case Word.Modified modified -> standsIn(modified) ? text(modified.first()) : modify(modified);
    };
  }

  long evaluate(Word expression) throws IOException, InterruptedException {
    return Arithmetic.evaluate(text(expression), environment);
  }

  /** Whether the word after {@code -} or {@code +} takes the variable's place. */
  private boolean standsIn(Word.Modified part) {
    return part.operator().endsWith(isMissing(part) ? "-" : "+");
  }

  private boolean isMissing(Word.Modified part) {
    return part.operator().startsWith(":")
        ? environment.get(part.name()).isEmpty()
        : environment.find(part.name()) == null;
  }

  private String modify(Word.Modified part) throws IOException, InterruptedException {
    String name = part.name();
    switch (part.operator()) {
      case "+", ":+" -> {
        return "";
      }
      case "=", ":=" -> {
        if (isMissing(part)) {
          environment.set(name, text(part.first()));
        }
      }
      case "?", ":?" -> {
        if (isMissing(part)) {
          String message = text(part.first());
          throw new IOException(
              name + ": " + (message.isEmpty() ? "parameter null or not set" : message));
        }
      }
      case ":" -> {
        return slice(environment.required(name), part);
      }
      case "-", ":-" -> {}
      default -> {
        return replace(environment.required(name), part);
      }
    }
    return environment.get(name);
  }

  private String slice(String value, Word.Modified part) throws IOException, InterruptedException {
    int size = value.length();
    long offset = evaluate(part.first());
    int start = Math.clamp(offset < 0 ? size + offset : offset, 0, size);
    long count = part.second().parts().isEmpty() ? size : evaluate(part.second());
    return value.substring(
        start, Math.clamp(count < 0 ? size + count : start + count, start, size));
  }

  private String replace(String value, Word.Modified part)
      throws IOException, InterruptedException {
    String operator = part.operator();
    String regex = Wildcards.regexOf(pattern(part.first()), operator.equals("#") ? ".*?" : ".*");
    if (regex.isEmpty() && operator.matches("//?")) {
      return value;
    }
    String anchored =
        switch (operator) {
          case "#", "##", "/#" -> "\\A()" + regex;
          case "%" -> "\\A(.*)" + regex + "\\z";
          case "%%", "/%" -> "\\A(.*?)" + regex + "\\z";
          default -> "(?!\\z)()" + regex;
        };
    Matcher found = Pattern.compile(anchored, Pattern.DOTALL).matcher(value);
    String replacement = text(part.second());
    var result = new StringBuilder();
    for (boolean more = true; more && found.find(); more = operator.equals("//")) {
      found.appendReplacement(result, "$1");
      Held.checkText("a word", result.append(replacement).length());
    }
    return found.appendTail(result).toString();
  }

  /**
   * Collects fields. Each is kept as text, and as a pattern in which what was quoted is escaped.
   */
  private final class Fields {
    final List<String> done = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder pattern = new StringBuilder();
    long length;
    private boolean started;
    private boolean wild;

    void append(String piece, boolean quoted) {
      started = true;
      text.append(piece);
      length += piece.length();
      for (int i = 0; i < piece.length(); i++) {
        char c = piece.charAt(i);
        boolean special = "*?[]\\".indexOf(c) >= 0;
        wild |= special && !quoted;
        pattern.append(special && quoted ? "\\" : "").append(c);
      }
    }

    /** White space only ends a field. Any other separator ends one that may be empty. */
    void appendSplit(String value) {
      String separators = environment.separators();
      boolean justEnded = false;
      for (int i = 0; i < value.length(); i++) {
        char c = value.charAt(i);
        if (separators.indexOf(c) < 0) {
          append(String.valueOf(c), c == '\\');
        } else if (Character.isWhitespace(c)) {
          justEnded |= started;
          end();
        } else {
          started |= !justEnded;
          justEnded = false;
          end();
        }
      }
    }

    void appendEach(List<String> values) {
      for (int i = 0; i < values.size(); i++) {
        if (i > 0) {
          end();
        }
        append(values.get(i), true);
      }
    }

    void end() {
      if (started) {
        List<String> matches =
            wild && !environment.has(Environment.Option.NOGLOB)
                ? Glob.expand(pattern.toString(), environment.workingFolder(), files)
                : List.of();
        done.addAll(matches.isEmpty() ? List.of(text.toString()) : matches);
      }
      text.setLength(0);
      pattern.setLength(0);
      started = false;
      wild = false;
    }
  }
}
