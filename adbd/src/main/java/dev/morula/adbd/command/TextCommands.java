package dev.morula.adbd.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Escapes;
import dev.morula.adbd.shell.Held;
import dev.morula.adbd.shell.Lines;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code echo}, {@code cat}, {@code head}, {@code tail} and {@code wc}. */
final class TextCommands {
  private static final int DEFAULT_LINES = 10;

  private interface Filter {
    void apply(InputStream in) throws IOException;
  }

  private TextCommands() {}

  /** As in Android's shell, escapes are on unless {@code -E} is given. */
  static int echo(Call call) throws IOException {
    List<String> words = call.args();
    String flags = "";
    while (!words.isEmpty() && words.getFirst().matches("-[neE]+")) {
      flags += words.getFirst();
      words = words.subList(1, words.size());
    }
    String text = String.join(" ", words);
    call.out().write(flags.contains("E") ? text.getBytes(UTF_8) : Escapes.bytesOf(text));
    call.print(flags.contains("n") ? "" : "\n");
    return 0;
  }

  static int cat(Call call) throws IOException {
    return filter(call, Options.parse(call.args(), ""), false, in -> in.transferTo(call.out()));
  }

  static int head(Call call) throws IOException {
    Options options = countOptions(call);
    long count = options.number('c', options.number('n', DEFAULT_LINES));
    return filter(call, options, true, in -> copyFirst(in, count, options.has('c'), call.out()));
  }

  static int tail(Call call) throws IOException {
    Options options = countOptions(call);
    boolean inBytes = options.has('c');
    String amount = options.value('c', options.value('n', Integer.toString(DEFAULT_LINES)));
    long count = Math.abs(Options.number(amount));
    return filter(
        call,
        options,
        true,
        in -> {
          if (amount.startsWith("+")) {
            copyFirst(in, count - 1, inBytes, OutputStream.nullOutputStream());
            in.transferTo(call.out());
          } else {
            copyLast(in, count, inBytes, call.out());
          }
        });
  }

  static int wc(Call call) throws IOException {
    Options options = Options.parse(call.args(), "lwc");
    long[] total = new long[3];
    int status =
        call.forEach(
            options.operandsOr("-"),
            file -> {
              long[] counts = count(call, file);
              Arrays.setAll(total, i -> total[i] + counts[i]);
              call.println(shown(counts, options) + (file.equals("-") ? "" : " " + file));
            });
    if (options.operands().size() > 1) {
      call.println(shown(total, options) + " total");
    }
    return status;
  }

  /** Lines, words and bytes. */
  private static long[] count(Call call, String file) throws IOException {
    long[] counts = new long[3];
    try (InputStream in = call.open(file)) {
      boolean inWord = false;
      byte[] chunk = new byte[32 * 1024];
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        counts[2] += count;
        for (int i = 0; i < count; i++) {
          boolean space = chunk[i] == ' ' || (chunk[i] >= '\t' && chunk[i] <= '\r');
          counts[0] += chunk[i] == '\n' ? 1 : 0;
          counts[1] += !space && !inWord ? 1 : 0;
          inWord = !space;
        }
      }
    }
    return counts;
  }

  private static String shown(long[] counts, Options options) {
    boolean all = !options.has('l') && !options.has('w') && !options.has('c');
    return IntStream.range(0, counts.length)
        .filter(i -> all || options.has("lwc".charAt(i)))
        .mapToObj(i -> Long.toString(counts[i]))
        .collect(Collectors.joining(" "));
  }

  /** Takes {@code -5} for {@code -n 5}. */
  private static Options countOptions(Call call) throws IOException {
    List<String> args = new ArrayList<>(call.args());
    if (!args.isEmpty() && args.getFirst().matches("-\\d+")) {
      args.set(0, "-n" + args.getFirst().substring(1));
    }
    return Options.parse(args, "n:c:");
  }

  private static void copyFirst(InputStream in, long count, boolean inBytes, OutputStream out)
      throws IOException {
    for (long left = count; left > 0; ) {
      int b = in.read();
      if (b < 0) {
        return;
      }
      out.write(b);
      left -= inBytes || b == '\n' ? 1 : 0;
    }
  }

  private static void copyLast(InputStream in, long count, boolean inBytes, OutputStream out)
      throws IOException {
    Deque<byte[]> kept = new ArrayDeque<>();
    Lines lines = new Lines(in);
    var held = new Held();
    long size = 0;
    while (true) {
      byte[] line = inBytes ? in.readNBytes(8192) : lines.next();
      if (line.length == 0) {
        break;
      }
      held.keep(line.length);
      kept.add(line);
      size += inBytes ? line.length : 1;
      while (!kept.isEmpty() && size - (inBytes ? kept.getFirst().length : 1) >= count) {
        byte[] dropped = kept.remove();
        held.drop(dropped.length);
        size -= inBytes ? dropped.length : 1;
      }
    }
    int skip = (int) Math.max(0, size - count);
    for (byte[] line : kept) {
      out.write(line, skip, line.length - skip);
      skip = 0;
    }
  }

  private static int filter(Call call, Options options, boolean titled, Filter filter)
      throws IOException {
    return call.forEach(
        options.operandsOr("-"),
        file -> {
          try (InputStream in = new BufferedInputStream(call.open(file))) {
            if (titled && options.operands().size() > 1) {
              call.println(
                  (file.equals(options.operands().getFirst()) ? "" : "\n")
                      + "==> "
                      + file
                      + " <==");
            }
            filter.apply(in);
          }
        });
  }
}
