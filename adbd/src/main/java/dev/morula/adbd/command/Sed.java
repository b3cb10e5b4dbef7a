package dev.morula.adbd.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.morula.adbd.files.FileStatus;
import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Escapes;
import dev.morula.adbd.shell.Held;
import dev.morula.adbd.shell.Lines;
import dev.morula.protocol.files.AtomicFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * {@code sed}, with all of POSIX's commands but {@code l}, {@code r} and {@code w}. One instance
 * serves one stream of lines.
 */
final class Sed {
  private final Call call;
  private final SedScript script;
  private final boolean quiet;
  private final Deque<String> files;
  private final OutputStream out;

  /** For each step that is within its range, the line at which that began. */
  private final Map<Integer, Long> ranges = new HashMap<>();

  private final StringBuilder appended = new StringBuilder();
  private Lines input = new Lines(InputStream.nullInputStream());
  private byte @Nullable [] ahead;
  private String line = "";
  private String held = "";
  private long number;
  private boolean unterminated;
  private boolean owesNewline;
  private boolean substituted;
  private boolean quits;
  private int status;

  private Sed(Call call, SedScript script, boolean quiet, List<String> files, OutputStream out) {
    this.call = call;
    this.script = script;
    this.quiet = quiet;
    this.files = new ArrayDeque<>(files);
    this.out = out;
  }

  static int run(Call call) throws IOException {
    String suffix =
        call.args().stream()
            .filter(arg -> arg.matches("-i[.~_].*"))
            .findFirst()
            .orElse("-i")
            .substring(2);
    List<String> args =
        call.args().stream().map(arg -> arg.equals("-i" + suffix) ? "-i" : arg).toList();
    Options options =
        Options.parse(
            args,
            "Ee:f:inrs",
            Map.of("expression", 'e', "in-place", 'i', "quiet", 'n', "regexp-extended", 'E'));
    List<String> pieces = new ArrayList<>(options.values('e'));
    for (String file : options.values('f')) {
      pieces.add(call.readText(file));
    }
    List<String> files = new ArrayList<>(options.operands(pieces.isEmpty() ? 1 : 0));
    if (pieces.isEmpty()) {
      pieces.add(files.removeFirst());
    }
    var script = new SedScript(String.join("\n", pieces), options.has('E') || options.has('r'));
    boolean quiet = options.has('n');
    if (!options.has('i') && !options.has('s')) {
      return new Sed(call, script, quiet, files.isEmpty() ? List.of("-") : files, call.out())
          .edit();
    }
    return call.forEach(
        files,
        file -> {
          if (!options.has('i')) {
            new Sed(call, script, quiet, List.of(file), call.out()).edit();
            return;
          }
          Path host = call.writable(file).toRealPath();
          if (!suffix.isEmpty()) {
            Files.copy(host, call.writable(file + suffix), StandardCopyOption.REPLACE_EXISTING);
          }
          AtomicFiles.replace(
              host,
              draft -> {
                try (var out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                  new Sed(call, script, quiet, List.of(file), out).edit();
                }
                FileStatus.setPermissions(draft, FileStatus.of(host).mode());
              });
        });
  }

  private int edit() throws IOException {
    try {
      while (!quits && advance()) {
        substituted = false;
        if (runScript() && !quiet) {
          write(line);
        }
        flushAppended();
      }
      return status;
    } finally {
      input.close();
    }
  }

  /** Reads ahead only when asked, so that a line of a live log is passed on at once. */
  private byte[] peek() throws IOException {
    byte[] next = ahead != null ? ahead : input.next();
    while (next.length == 0 && !files.isEmpty()) {
      input.close();
      input = new Lines(InputStream.nullInputStream());
      status |= call.forEach(List.of(files.remove()), file -> input = new Lines(call.open(file)));
      next = input.next();
    }
    ahead = next;
    return next;
  }

  private boolean advance() throws IOException {
    byte[] next = peek();
    if (next.length == 0) {
      return false;
    }
    ahead = null;
    unterminated = next[next.length - 1] != '\n';
    line = new String(next, 0, next.length - (unterminated ? 0 : 1), UTF_8);
    number++;
    return true;
  }

  /** Returns whether the line is still to be printed. */
  private boolean runScript() throws IOException {
    for (int at = 0; at < script.steps.size(); at++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException();
      }
      Held.checkText("a line", line.length() + held.length() + appended.length());
      SedScript.Step step = script.steps.get(at);
      if (applies(step, at) == step.negated()) {
        at = script.blockEnds.getOrDefault(at, at);
        continue;
      }
      switch (step.name()) {
        case 'b', 't', 'T' -> {
          if (step.name() == 'b' || substituted == (step.name() == 't')) {
            at = script.labels.getOrDefault(step.text(), at);
          }
          substituted &= step.name() == 'b';
        }
        case 'c', 'd' -> {
          if (step.name() == 'c' && !ranges.containsKey(at)) {
            write(step.text());
          }
          return false;
        }
        case 'D' -> {
          if (!line.contains("\n")) {
            return false;
          }
          line = line.substring(line.indexOf('\n') + 1);
          at = -1;
        }
        case 'n', 'N' -> {
          if (peek().length == 0) {
            return true;
          }
          if (step.name() == 'n' && !quiet) {
            write(line);
          }
          flushAppended();
          String before = step.name() == 'N' ? line + "\n" : "";
          advance();
          line = before + line;
        }
        case 'q', 'Q' -> {
          quits = true;
          status = step.text().isEmpty() ? status : (int) Options.number(step.text());
          return step.name() == 'q';
        }
        default -> change(step);
      }
    }
    return true;
  }

  private void change(SedScript.Step step) throws IOException {
    switch (step.name()) {
      case 's' -> substitute(step);
      case 'y' ->
          line =
              line.chars()
                  .mapToObj(
                      c ->
                          Character.toString(
                              step.more().indexOf(c) < 0
                                  ? c
                                  : step.text().charAt(step.more().indexOf(c))))
                  .collect(Collectors.joining());
      case 'a' -> appended.append(step.text()).append('\n');
      case 'i' -> write(step.text());
      case '=' -> write(Long.toString(number));
      case 'p' -> write(line);
      case 'P' -> write(line.split("\n", 2)[0]);
      case 'g' -> line = held;
      case 'G' -> line += "\n" + held;
      case 'h' -> held = line;
      case 'H' -> held += "\n" + line;
      case 'x' -> {
        String before = line;
        line = held;
        held = before;
      }
      default -> {}
    }
  }

  private boolean applies(SedScript.Step step, int at) throws IOException {
    if (step.addresses().size() < 2) {
      return step.addresses().isEmpty() || matches(step.addresses().getFirst());
    }
    Long began = ranges.get(at);
    if (began == null && !matches(step.addresses().getFirst())) {
      return false;
    }
    long start = began == null ? number : began;
    SedScript.Address end = step.addresses().getLast();
    boolean ends =
        (end.line() >= 0 && end.pattern() == null)
            ? number >= end.line() + (end.relative() ? start : 0)
            : (began != null || end.pattern() == null) && matches(end);
    ranges.compute(at, (_, _) -> ends ? null : start);
    return true;
  }

  private boolean matches(SedScript.Address address) throws IOException {
    if (address.pattern() != null) {
      return address.pattern().matcher(line).find();
    }
    return address.line() == SedScript.Address.LAST ? peek().length == 0 : address.line() == number;
  }

  private void substitute(SedScript.Step step) throws IOException {
    int first = Math.max(1, Integer.parseInt("0" + step.more().replaceAll("\\D", "")));
    Matcher match = requireNonNull(step.pattern()).matcher(line);
    var result = new StringBuilder();
    int count = 0;
    for (int end = -1;
        (count < first || step.more().contains("g")) && match.find();
        end = match.end()) {
      // POSIX finds nothing empty straight after a match.
      if (match.end() != end && ++count >= first) {
        match.appendReplacement(result, Matcher.quoteReplacement(expand(step.text(), match)));
        Held.checkText("a line", result.length());
      }
    }
    if (count >= first) {
      line = match.appendTail(result).toString();
      substituted = true;
      if (step.more().contains("p")) {
        write(line);
      }
    }
  }

  private static String expand(String replacement, MatchResult match) {
    return Pattern.compile("(?s)&|\\\\(.)")
        .matcher(replacement)
        .replaceAll(
            escape -> {
              String escaped = requireNonNullElse(escape.group(1), "0");
              int group = Character.digit(escaped.charAt(0), 10);
              return Matcher.quoteReplacement(
                  group < 0
                      ? ("nrt".contains(escaped) ? Escapes.expand(escape.group()) : escaped)
                      : group > match.groupCount()
                          ? ""
                          : requireNonNullElse(match.group(group), ""));
            });
  }

  /** A last line with no newline is passed on with none. */
  private void write(String text) throws IOException {
    out.write(((owesNewline ? "\n" : "") + text + (unterminated ? "" : "\n")).getBytes(UTF_8));
    owesNewline = unterminated;
  }

  private void flushAppended() throws IOException {
    if (!appended.isEmpty()) {
      unterminated = false;
      write(appended.substring(0, appended.length() - 1));
      appended.setLength(0);
    }
  }
}
