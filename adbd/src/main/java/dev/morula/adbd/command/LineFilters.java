package dev.morula.adbd.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Escapes;
import dev.morula.adbd.shell.Held;
import dev.morula.adbd.shell.Lines;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The commands that rewrite lines: {@code cut}, {@code sort}, {@code tac}, {@code tr}, {@code
 * uniq}.
 */
final class LineFilters {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern NUMBER = Pattern.compile("\\s*-?\\d+(\\.\\d+)?");

  /** What becomes of a line with a number, counted from 1: no line, itself, or others. */
  private interface Rewrite {
    List<String> apply(String line, long number) throws IOException;
  }

  private LineFilters() {}

  static int cut(Call call) throws IOException {
    Options options =
        Options.parse(
            call.args().stream().map(arg -> arg.replaceFirst("^-b", "-c")).toList(), "d:f:c:s");
    if (options.has('f') == options.has('c')) {
      return call.fail("Needs -f or -c");
    }
    IntPredicate wanted = ranges(options.value('f', options.value('c', "")));
    String delimiter = options.has('c') ? "" : options.value('d', "\t");
    return rewrite(
        call,
        options.operandsOr("-"),
        (line, _) -> {
          if (options.has('s') && !line.contains(delimiter)) {
            return List.of();
          }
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

  static int uniq(Call call) throws IOException {
    Options options = Options.parse(call.args(), "cdiu");
    var run =
        new Rewrite() {
          String first = "";
          long count;

          @Override
          public List<String> apply(String line, long number) {
            if (count > 0
                && (options.has('i') ? line.equalsIgnoreCase(first) : line.equals(first))) {
              count++;
              return List.of();
            }
            List<String> ended = end();
            first = line;
            count = 1;
            return counts() ? ended : List.of(line);
          }

          // Otherwise a line is passed on at once.
          boolean counts() {
            return options.has('c') || options.has('d') || options.has('u');
          }

          List<String> end() {
            return !counts() || count == 0 || options.has(count == 1 ? 'd' : 'u')
                ? List.of()
                : List.of(
                    (options.has('c') ? String.format(Locale.ROOT, "%7d ", count) : "") + first);
          }
        };
    int status = rewrite(call, options.operandsOr("-"), run);
    for (String line : run.end()) {
      call.println(line);
    }
    return status;
  }

  static int tac(Call call) throws IOException {
    List<String> lines = new ArrayList<>();
    int status = readAll(call, Options.parse(call.args(), ""), lines);
    for (String line : status == 0 ? lines.reversed() : List.<String>of()) {
      call.println(line);
    }
    return status;
  }

  static int sort(Call call) throws IOException {
    Options options = Options.parse(call.args(), "bfgk:nrst:uV");
    String flags =
        "fgnrV"
            .chars()
            .filter(c -> options.has((char) c))
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    Comparator<String> keys = (_, _) -> 0;
    for (String key : options.has('k') ? options.values('k') : List.of("1")) {
      keys = keys.thenComparing(orderBy(key, flags, options));
    }
    List<String> lines = new ArrayList<>();
    int status = readAll(call, options, lines);
    if (status != 0) {
      return status;
    }
    lines.sort(
        options.has('s') || options.has('u')
            ? keys
            : keys.thenComparing(
                options.has('r') ? Comparator.reverseOrder() : Comparator.naturalOrder()));
    for (int i = 0; i < lines.size(); i++) {
      if (i == 0 || !options.has('u') || keys.compare(lines.get(i - 1), lines.get(i)) != 0) {
        call.println(lines.get(i));
      }
    }
    return 0;
  }

  /** A key is {@code FIRST[,LAST]}, counted in fields, with flags that replace the usual ones. */
  private static Comparator<String> orderBy(String key, String usual, Options options)
      throws IOException {
    if (!key.matches("[1-9]\\d{0,5}[bfgnrV]*(,\\d{1,6}[bfgnrV]*)?")) {
      throw new IOException("bad key '" + key + "'");
    }
    String own = key.replaceAll("[\\d,]", "");
    String flags = own.isEmpty() ? usual : own;
    String[] ends = key.replaceAll("[a-zV]", "").split(",", 2);
    int first = Integer.parseInt(ends[0]) - 1;
    int count =
        ends.length == 1 ? Integer.MAX_VALUE : Math.max(0, Integer.parseInt(ends[1]) - first);
    Pattern separator =
        Pattern.compile(
            options.has('t') ? Pattern.quote(options.value('t', "")) : "(?<=\\S)(?=\\s)");
    Function<String, String> part =
        line -> {
          String text =
              key.equals("1")
                  ? line
                  : separator
                      .splitAsStream(line)
                      .skip(first)
                      .limit(count)
                      .collect(Collectors.joining(options.value('t', "")));
          text = options.has('b') || flags.contains("b") ? text.stripLeading() : text;
          text =
              flags.contains("V")
                  ? DIGITS.matcher(text).replaceAll(digits -> "%20s".formatted(digits.group()))
                  : text;
          return flags.contains("f") ? text.toUpperCase(Locale.ROOT) : text;
        };
    Comparator<String> order =
        flags.matches(".*[gn].*")
            ? Comparator.comparingDouble(line -> leadingNumber(part.apply(line)))
            : Comparator.comparing(part);
    return flags.contains("r") ? order.reversed() : order;
  }

  private static int readAll(Call call, Options options, List<String> lines) throws IOException {
    var held = new Held();
    return rewrite(
        call,
        options.operandsOr("-"),
        (line, _) -> {
          held.keep(line.length());
          lines.add(line);
          return List.of();
        });
  }

  private static double leadingNumber(String line) {
    Matcher number = NUMBER.matcher(line);
    return number.lookingAt() ? Double.parseDouble(number.group()) : 0;
  }

  static int tr(Call call) throws IOException {
    Options options = Options.parse(call.args(), "cds");
    List<String> sets = options.operands(options.has('d') || options.has('s') ? 1 : 2);
    String named = characters(sets.getFirst());
    String from =
        options.has('c')
            ? IntStream.range(0, 256)
                .filter(c -> named.indexOf(c) < 0)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
            : named;
    String to = sets.size() == 1 ? from : characters(sets.getLast());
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
            .replace("[:alpha:]", "A-Za-z")
            .replace("[:alnum:]", "0-9A-Za-z")
            .replace("[:blank:]", " \t")
            .replace("[:print:]", " -~")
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
