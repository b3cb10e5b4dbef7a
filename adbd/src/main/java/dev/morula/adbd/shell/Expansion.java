package dev.morula.adbd.shell;

import dev.morula.adbd.files.DeviceFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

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

  List<String> fields(List<Word> words) throws IOException, InterruptedException {
    Fields fields = new Fields();
    for (Word word : words) {
      for (Word.Part part : word.parts()) {
        if (part instanceof Word.Variable variable
            && part.quoted()
            && variable.name().equals("@")) {
          fields.appendEach(environment.arguments());
        } else if (part.quoted() || part instanceof Word.Literal) {
          fields.append(valueOf(part), part.quoted());
        } else {
          fields.appendSplit(valueOf(part));
        }
      }
      fields.end();
      Held.checkText("a command", fields.length);
    }
    return fields.done;
  }

  private String valueOf(Word.Part part) throws IOException, InterruptedException {
    return switch (part) {
      case Word.Literal literal -> literal.text();
      case Word.Output output -> capture.outputOf(output.script());
      case Word.Sum sum -> Long.toString(Arithmetic.evaluate(text(sum.expression()), environment));
      case Word.Variable variable -> {
        String value = environment.get(variable.name());
        yield value.isEmpty() && variable.fallback() != null ? text(variable.fallback()) : value;
      }
    };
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
        pattern.append((special && quoted) || c == '{' ? "\\" : "").append(c);
      }
    }

    void appendSplit(String value) {
      for (int i = 0; i < value.length(); i++) {
        char c = value.charAt(i);
        if (c == ' ' || c == '\t' || c == '\n') {
          end();
        } else {
          append(String.valueOf(c), c == '\\');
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
            wild ? Glob.expand(pattern.toString(), environment.workingFolder(), files) : List.of();
        done.addAll(matches.isEmpty() ? List.of(text.toString()) : matches);
      }
      text.setLength(0);
      pattern.setLength(0);
      started = false;
      wild = false;
    }
  }
}
