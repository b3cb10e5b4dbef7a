package dev.morula.adbd.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Escapes;
import dev.morula.adbd.shell.Lines;
import dev.morula.adbd.shell.Printf;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.Stream;

/** The commands that scripts build their other commands' input and arguments with. */
final class ScriptCommands {
  private static final int MAX_ARGUMENT_BYTES = 128 * 1024;
  private static final int XARGS_FAILED = 123;

  private ScriptCommands() {}

  static int printf(Call call) throws IOException {
    if (call.args().isEmpty()) {
      return call.fail("Needs 1 argument");
    }
    Deque<String> rest = new ArrayDeque<>(call.args());
    if (rest.size() > 1 && rest.getFirst().equals("--")) {
      rest.remove();
    }
    String format = rest.remove();
    var values =
        new Printf.Values() {
          @Override
          public String text() {
            return requireNonNullElse(rest.poll(), "");
          }

          @Override
          public Number number() throws IOException {
            return numberOf(text());
          }

          @Override
          public String character() {
            return text().replaceFirst("(?s)(.).*", "$1");
          }
        };
    int before;
    do {
      before = rest.size();
      call.out().write(Printf.format(format, values, Escapes::bytesOf));
    } while (!rest.isEmpty() && rest.size() < before);
    return 0;
  }

  private static Number numberOf(String text) throws IOException {
    try {
      if (text.matches("['\"].+")) {
        return text.codePointAt(1);
      } else if (text.matches("[-+]?(\\d+|0[xX].*)")) {
        return Long.decode(text);
      }
      return text.isEmpty() ? 0 : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new IOException("bad number " + text, e);
    }
  }

  static int seq(Call call) throws IOException {
    List<String> args = call.args();
    if (args.isEmpty() || args.size() > 3) {
      return call.fail("usage: seq [FIRST [STEP]] LAST");
    }
    long step = args.size() == 3 ? Options.number(args.get(1)) : 1;
    long last = Options.number(args.getLast());
    for (long n = args.size() == 1 ? 1 : Options.number(args.getFirst());
        step > 0 ? n <= last : step < 0 && n >= last;
        n += step) {
      call.println(Long.toString(n));
    }
    return 0;
  }

  static int tee(Call call) throws IOException {
    Options options = Options.parse(call.args(), "a");
    List<OutputStream> files = new ArrayList<>();
    try (InputStream in = call.open("-")) {
      for (String file : options.operands()) {
        files.add(
            Files.newOutputStream(
                call.writable(file),
                StandardOpenOption.CREATE,
                options.has('a')
                    ? StandardOpenOption.APPEND
                    : StandardOpenOption.TRUNCATE_EXISTING));
      }
      byte[] chunk = new byte[8192];
      for (int count = in.read(chunk, 0, chunk.length);
          count > 0;
          count = in.read(chunk, 0, chunk.length)) {
        call.out().write(chunk, 0, count);
        for (OutputStream file : files) {
          file.write(chunk, 0, count);
        }
      }
    } finally {
      for (OutputStream file : files) {
        file.close();
      }
    }
    return 0;
  }

  /** {@code xargs [-0r] [-I MARK] [-n COUNT] COMMAND...}. */
  static int xargs(Call call) throws IOException, InterruptedException {
    int end = 0;
    while (end < call.args().size() && call.args().get(end).startsWith("-")) {
      end += call.args().get(end).matches("-[0r]*[In]") ? 2 : 1;
    }
    end = Math.min(end, call.args().size());
    Options options = Options.parse(call.args().subList(0, end), "0I:n:r");
    List<String> start =
        end == call.args().size() ? List.of("echo") : call.args().subList(end, call.args().size());
    long batch = options.has('I') ? 1 : Math.max(1, options.number('n', Long.MAX_VALUE));
    List<String> items = new ArrayList<>();
    boolean ran = false;
    int status = 0;
    int length = 0;
    char separator = options.has('0') ? '\0' : '\n';
    String between =
        options.has('0') || options.has('I') ? Character.toString(separator) : " \t\r\n";
    try (var lines = new Lines(call.open("-"))) {
      for (byte[] text = lines.next(separator); text.length > 0; text = lines.next(separator)) {
        for (var words = new StringTokenizer(new String(text, UTF_8), between);
            words.hasMoreTokens(); ) {
          items.add(words.nextToken());
          length += items.getLast().length() + 1;
          if (items.size() == batch || length >= MAX_ARGUMENT_BYTES) {
            status = runWith(call, start, items, options) ? status : XARGS_FAILED;
            items.clear();
            length = 0;
            ran = true;
          }
        }
      }
    }
    boolean isLeft = length > 0 || !(ran || options.has('r') || options.has('I'));
    return isLeft && !runWith(call, start, items, options) ? XARGS_FAILED : status;
  }

  private static boolean runWith(Call call, List<String> start, List<String> items, Options options)
      throws IOException, InterruptedException {
    Stream<String> words =
        options.has('I')
            ? start.stream().map(word -> word.replace(options.value('I', ""), items.getFirst()))
            : Stream.concat(start.stream(), items.stream());
    return call.run(words.toList(), ".", call.streams().withIn(InputStream.nullInputStream())) == 0;
  }
}
