package dev.morula.adbd.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Escapes;
import dev.morula.adbd.shell.Held;
import dev.morula.adbd.shell.Lines;
import dev.morula.adbd.shell.PosixRegex;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The commands that rewrite lines: {@code cut}, {@code sed}, {@code sort}, {@code tr}, {@code
 * uniq}.
 */
final class LineFilters {
  private static final Pattern SUBSTITUTION =
      Pattern.compile("s(.)((?:\\\\.|(?!\\1).)*)\\1((?:\\\\.|(?!\\1).)*)\\1([gp]*)");
  private static final Pattern ADDRESSED = Pattern.compile("(?:(\\d+)|/(.*)/)([pd])");

  /** What becomes of a line with a number, counted from 1: no line, itself, or others. */
  private interface Rewrite {
    List<String> apply(String line, long number) throws IOException;
  }

  private LineFilters() {}

  static int cut(Call call) throws IOException {
    Options options = Options.parse(call.args(), "d:f:c:");
    if (options.has('f') == options.has('c')) {
      return call.fail("Needs -f or -c");
    }
    IntPredicate wanted = ranges(options.value('f', options.value('c', "")));
    String delimiter = options.has('c') ? "" : options.value('d', "\t");
    return rewrite(
        call,
        options.operandsOr("-"),
        (line, _) -> {
          String[] parts = line.split(Pattern.quote(delimiter), -1);
          return List.of(
              !line.contains(delimiter)
                  ? line
                  : IntStream.range(0, parts.length)
                      .filter(i -> wanted.test(i + 1))
                      .mapToObj(i -> parts[i])
                      .collect(Collectors.joining(delimiter)));
        });
  }

  private static IntPredicate ranges(String list) throws IOException {
    IntPredicate any = _ -> false;
    for (String range : list.split(",", -1)) {
      String[] ends = range.split("-", 2);
      long first = ends[0].isEmpty() ? 1 : Options.number(ends[0]);
      long last =
          ends.length == 1 ? first : ends[1].isEmpty() ? Long.MAX_VALUE : Options.number(ends[1]);
      any = any.or(index -> index >= first && index <= last);
    }
    return any;
  }

  /**
   * One command: {@code s/A/B/[gp]}, or {@code p} or {@code d} after a line's number or a pattern.
   */
  static int sed(Call call) throws IOException {
    Options options = Options.parse(call.args(), "nEre:");
    List<String> operands = options.operands(options.has('e') ? 0 : 1);
    String script = options.has('e') ? String.join(";", options.values('e')) : operands.getFirst();
    List<String> files = operands.subList(options.has('e') ? 0 : 1, operands.size());
    return rewrite(
        call,
        files.isEmpty() ? List.of("-") : files,
        sedCommand(script, options.has('E') || options.has('r'), options.has('n') ? 0 : 1));
  }

  private static Rewrite sedCommand(String script, boolean extended, int copies)
      throws IOException {
    Matcher substitution = SUBSTITUTION.matcher(script);
    if (substitution.matches()) {
      Pattern pattern = compile(substitution.group(2), extended);
      String flags = substitution.group(4);
      return (line, _) -> {
        Matcher found = pattern.matcher(line);
        Function<MatchResult, String> replacement =
            match -> Matcher.quoteReplacement(expand(substitution.group(3), match));
        int extra = flags.contains("p") && found.find() ? 1 : 0;
        return Collections.nCopies(
            copies + extra,
            flags.contains("g") ? found.replaceAll(replacement) : found.replaceFirst(replacement));
      };
    }
    Matcher addressed = ADDRESSED.matcher(script);
    if (!addressed.matches()) {
      throw new IOException(
          "only s/A/B/, /A/p, /A/d, Np and Nd are supported, one at a time: " + script);
    }
    Pattern pattern = addressed.group(2) == null ? null : compile(addressed.group(2), extended);
    return (line, number) -> {
      boolean chosen =
          pattern != null
              ? pattern.matcher(line).find()
              : Long.toString(number).equals(addressed.group(1));
      return Collections.nCopies(
          !chosen ? copies : addressed.group(3).equals("p") ? copies + 1 : 0, line);
    };
  }

  private static Pattern compile(String regex, boolean extended) throws IOException {
    try {
      return Pattern.compile(PosixRegex.toJava(regex, extended));
    } catch (PatternSyntaxException e) {
      throw new IOException("bad regex: " + e.getDescription(), e);
    }
  }

  private static String expand(String replacement, MatchResult match) {
    return Pattern.compile("&|\\\\(.)")
        .matcher(replacement)
        .replaceAll(
            escape -> {
              String escaped = requireNonNullElse(escape.group(1), "0");
              int group = Character.digit(escaped.charAt(0), 10);
              return Matcher.quoteReplacement(
                  group < 0
                      ? (escaped.equals("n") ? "\n" : escaped)
                      : group > match.groupCount()
                          ? ""
                          : requireNonNullElse(match.group(group), ""));
            });
  }

  static int uniq(Call call) throws IOException {
    var last = new AtomicReference<String>();
    return rewrite(
        call,
        Options.parse(call.args(), "").operandsOr("-"),
        (line, _) -> line.equals(last.getAndSet(line)) ? List.of() : List.of(line));
  }

  static int sort(Call call) throws IOException {
    Options options = Options.parse(call.args(), "nru");
    List<String> lines = new ArrayList<>();
    var held = new Held();
    int status =
        rewrite(
            call,
            options.operandsOr("-"),
            (line, _) -> {
              held.keep(line.length());
              lines.add(line);
              return List.of();
            });
    if (status != 0) {
      return status;
    }
    Comparator<String> order =
        options.has('n')
            ? Comparator.comparingDouble(LineFilters::leadingNumber)
            : Comparator.naturalOrder();
    lines.sort(options.has('r') ? order.reversed() : order);
    for (String line : options.has('u') ? new LinkedHashSet<>(lines) : lines) {
      call.println(line);
    }
    return status;
  }

  private static double leadingNumber(String line) {
    Matcher number = Pattern.compile("\\s*-?\\d+(\\.\\d+)?").matcher(line);
    return number.lookingAt() ? Double.parseDouble(number.group()) : 0;
  }

  static int tr(Call call) throws IOException {
    Options options = Options.parse(call.args(), "ds");
    List<String> sets = options.operands(options.has('d') || options.has('s') ? 1 : 2);
    String from = characters(sets.getFirst());
    String to = characters(sets.getLast());
    try (InputStream in = new BufferedInputStream(call.open("-"))) {
      int last = -1;
      for (int b = in.read(); b >= 0; b = in.read()) {
        int index = from.indexOf(b);
        int mapped = index < 0 || to.isEmpty() ? b : to.charAt(Math.min(index, to.length() - 1));
        if (!(options.has('d') && index >= 0)
            && !(options.has('s') && mapped == last && to.indexOf(mapped) >= 0)) {
          call.out().write(mapped);
          last = mapped;
        }
      }
    }
    return 0;
  }

  private static String characters(String set) {
    String ranges =
        Escapes.expand(set)
            .replace("[:lower:]", "a-z")
            .replace("[:upper:]", "A-Z")
            .replace("[:digit:]", "0-9")
            .replace("[:space:]", " \t\r\n");
    return Pattern.compile("(.)-(.)")
        .matcher(ranges)
        .replaceAll(
            range ->
                Matcher.quoteReplacement(
                    IntStream.rangeClosed(range.group(1).charAt(0), range.group(2).charAt(0))
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining())));
  }

  private static int rewrite(Call call, List<String> files, Rewrite rewrite) throws IOException {
    var number = new AtomicLong();
    return call.forEach(
        files,
        file -> {
          try (var lines = new Lines(call.open(file))) {
            for (byte[] line = lines.next(); line.length > 0; line = lines.next()) {
              int length = line.length - (line[line.length - 1] == '\n' ? 1 : 0);
              for (String result :
                  rewrite.apply(new String(line, 0, length, UTF_8), number.incrementAndGet())) {
                call.println(result);
              }
            }
          }
        });
  }
}
