package dev.morula.adbd.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Held;
import dev.morula.adbd.shell.Lines;
import dev.morula.adbd.shell.PosixRegex;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** {@code grep}. */
final class Grep {
  private static final int TROUBLE = 2;

  /**
   * All input is text here, and output is flushed whenever input is awaited, so -a and the last
   * change nothing.
   */
  private static final Map<String, Character> LONG_NAMES =
      Map.of(
          "count",
          'c',
          "extended-regexp",
          'E',
          "fixed-strings",
          'F',
          "ignore-case",
          'i',
          "invert-match",
          'v',
          "max-count",
          'm',
          "only-matching",
          'o',
          "quiet",
          'q',
          "text",
          'a',
          "line-buffered",
          '#');

  private record Line(long number, String text) {}

  private final Call call;
  private final Options options;
  private final Pattern pattern;
  private final boolean named;
  private final long before;
  private final long after;
  private final boolean recursive;
  private boolean found;
  private boolean missed;

  private Grep(Call call, Options options, List<String> patterns, int fileCount)
      throws IOException {
    this.call = call;
    this.options = options;
    this.pattern = compile(patterns, options);
    this.recursive = options.has('r') || options.has('R');
    this.named = options.has('H') || ((fileCount > 1 || recursive) && !options.has('h'));
    this.before = options.number('B', options.number('C', 0));
    this.after = options.number('A', options.number('C', 0));
  }

  static int run(Call call) throws IOException {
    try {
      Options options =
          Options.parse(
              call.args().stream().filter(arg -> !arg.matches("--colou?r(=never|=auto)?")).toList(),
              "A:B:C:EFHLRace:f:hilm:noqrsvwx#",
              LONG_NAMES);
      boolean given = options.has('e') || options.has('f');
      List<String> files = new ArrayList<>(options.operands(given ? 0 : 1));
      List<String> patterns =
          new ArrayList<>(given ? options.values('e') : List.of(files.removeFirst()));
      for (String list : options.values('f')) {
        patterns.addAll(call.readText(list).lines().toList());
      }
      Grep grep = new Grep(call, options, patterns, files.size());
      if (call.forEach(files.isEmpty() ? List.of(grep.recursive ? "." : "-") : files, grep::search)
              != 0
          || grep.missed) {
        return TROUBLE;
      }
      return grep.found ? 0 : 1;
    } catch (PatternSyntaxException e) {
      call.fail("bad regex: " + e.getDescription());
      return TROUBLE;
    }
  }

  private static Pattern compile(List<String> patterns, Options options) {
    String any =
        patterns.stream()
            .map(
                each ->
                    options.has('F')
                        ? Pattern.quote(each)
                        : PosixRegex.toJava(each, options.has('E')))
            .collect(Collectors.joining(")|(?:", "(?:(?:", "))"));
    if (patterns.isEmpty()) {
      any = "(?!)";
    } else if (options.has('x')) {
      any = "^" + any + "$";
    } else if (options.has('w')) {
      any = "(?<!\\w)" + any + "(?!\\w)";
    }
    return Pattern.compile(
        any,
        Pattern.UNIX_LINES
            | (options.has('i') ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0));
  }

  private void search(String file) throws IOException {
    if (options.has('s') && !file.equals("-") && !Files.exists(call.readable(file))) {
      missed = true;
      return;
    }
    if (recursive && !file.equals("-") && Files.isDirectory(call.readable(file))) {
      call.forEachIn(
          file,
          child -> {
            if (!call.status(child).isLink()) {
              search(child);
            }
          });
      return;
    }
    long count;
    try (Lines lines = new Lines(call.open(file))) {
      count = scan(file, lines);
    }
    found |= count > 0;
    if (options.has('c')) {
      call.println((named ? file + ":" : "") + count);
    } else if (options.has(count > 0 ? 'l' : 'L')) {
      call.println(file);
    }
  }

  private long scan(String file, Lines lines) throws IOException {
    long limit =
        options.has('q') || options.has('l') || options.has('L')
            ? 1
            : options.number('m', Long.MAX_VALUE);
    boolean shown =
        !options.has('q') && !options.has('l') && !options.has('L') && !options.has('c');
    boolean inverted = options.has('v');
    Deque<Line> skipped = new ArrayDeque<>();
    var held = new Held();
    long count = 0;
    long shownUntil = 0;
    for (long number = 1; count < limit || number <= shownUntil; number++) {
      String text = new String(lines.next(), UTF_8);
      if (text.isEmpty()) {
        break;
      }
      Line line =
          new Line(number, text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
      if (count < limit && pattern.matcher(line.text()).find() != inverted) {
        count++;
        if (shown) {
          showMatch(file, line, skipped, shownUntil);
          held = new Held();
          shownUntil = number + after;
        }
      } else if (number <= shownUntil) {
        show(file, line, '-');
      } else {
        skipped.add(line);
        held.keep(line.text().length());
        if (skipped.size() > before) {
          held.drop(skipped.remove().text().length());
        }
      }
    }
    return count;
  }

  private void showMatch(String file, Line line, Deque<Line> context, long shownUntil)
      throws IOException {
    if (before + after > 0 && shownUntil > 0 && line.number() - context.size() > shownUntil + 1) {
      call.println("--");
    }
    while (!context.isEmpty()) {
      show(file, context.remove(), '-');
    }
    if (!options.has('o')) {
      show(file, line, ':');
      return;
    }
    for (Matcher match = pattern.matcher(line.text()); match.find(); ) {
      if (!match.group().isEmpty()) {
        show(file, new Line(line.number(), match.group()), ':');
      }
    }
  }

  private void show(String file, Line line, char separator) throws IOException {
    call.println(
        (named ? file + separator : "")
            + (options.has('n') ? line.number() + "" + separator : "")
            + line.text());
  }
}
