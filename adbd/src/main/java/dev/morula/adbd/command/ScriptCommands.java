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

  /** {@code xargs [-r] [-n COUNT] COMMAND...}. */
  static int xargs(Call call) throws IOException, InterruptedException {
    Deque<String> command = new ArrayDeque<>(call.args());
    boolean skipsEmpty = false;
    int batch = Integer.MAX_VALUE;
    while (!command.isEmpty() && command.getFirst().startsWith("-")) {
      String option = command.remove();
      if (option.equals("-r")) {
        skipsEmpty = true;
      } else if (option.startsWith("-n")) {
        batch =
            Math.clamp(
                Options.number(
                    option.length() > 2
                        ? option.substring(2)
                        : requireNonNullElse(command.poll(), "")),
                1,
                Integer.MAX_VALUE);
      } else {
        return call.fail("Unknown option '" + option.substring(1) + "'");
      }
    }
    List<String> start = command.isEmpty() ? List.of("echo") : List.copyOf(command);
    List<String> line = new ArrayList<>(start);
    boolean ran = false;
    int status = 0;
    int length = 0;
    try (var lines = new Lines(call.open("-"))) {
      for (byte[] text = lines.next(); text.length > 0; text = lines.next()) {
        for (var words = new StringTokenizer(new String(text, UTF_8)); words.hasMoreTokens(); ) {
          line.add(words.nextToken());
          length += line.getLast().length() + 1;
          if (line.size() - start.size() == batch || length >= MAX_ARGUMENT_BYTES) {
            status = call.run(line, ".") == 0 ? status : XARGS_FAILED;
            line = new ArrayList<>(start);
            length = 0;
            ran = true;
          }
        }
      }
    }
    boolean isLeft = length > 0 || !(ran || skipsEmpty);
    return isLeft && call.run(line, ".") != 0 ? XARGS_FAILED : status;
  }
}
