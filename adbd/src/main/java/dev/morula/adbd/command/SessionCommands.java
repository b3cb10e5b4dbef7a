package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The commands that tell about the session, and pass time in it. */
final class SessionCommands {
  private static final int TIMED_OUT = 124;
  private static final Duration TIME_TO_END = Duration.ofSeconds(1);

  private SessionCommands() {}

  static int id(Call call, int uid) throws IOException {
    Options options = Options.parse(call.args(), "ugn");
    String name = Users.nameOf(uid);
    if (options.has('u') || options.has('g')) {
      call.println(options.has('n') ? name : Integer.toString(uid));
    } else {
      String id = uid + "(" + name + ")";
      call.println("uid=" + id + " gid=" + id + " groups=" + id);
    }
    return 0;
  }

  static int whoami(Call call, int uid) throws IOException {
    call.println(Users.nameOf(uid));
    return 0;
  }

  static int which(Call call) throws IOException {
    int status = 0;
    for (String name : Options.parse(call.args(), "a").operands(1)) {
      String path = call.locate(name);
      if (path != null) {
        call.println(path);
      } else {
        status = 1;
      }
    }
    return status;
  }

  static int sleep(Call call) throws IOException, InterruptedException {
    Thread.sleep(durationOf(Options.parse(call.args(), "").operands(1).getFirst()));
    return 0;
  }

  /** {@code timeout DURATION COMMAND...}. */
  static int timeout(Call call) throws IOException, InterruptedException {
    List<String> args = call.args();
    if (args.size() < 2) {
      return call.fail("usage: timeout DURATION COMMAND...");
    }
    Duration limit = durationOf(args.getFirst());
    var command = new FutureTask<>(() -> call.run(args.subList(1, args.size()), "."));
    Thread runner = Thread.ofPlatform().daemon().name("timeout").start(command);
    try {
      return limit.isZero() ? command.get() : command.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return TIMED_OUT;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } finally {
      runner.interrupt();
      // One that waits for input may not hear the interrupt.
      runner.join(TIME_TO_END);
    }
  }

  static int printenv(Call call) throws IOException, InterruptedException {
    int status = call.args().isEmpty() ? call.run(List.of("env"), ".") : 0;
    for (String name : call.args()) {
      String value = call.environment().get(name);
      if (value.isEmpty()) {
        status = 1;
      } else {
        call.println(value);
      }
    }
    return status;
  }

  /** The kernel is the host's. */
  static int uname(Call call) throws IOException {
    Options options = Options.parse(call.args(), "amnrs");
    List<String> facts = List.of("Linux", "localhost", System.getProperty("os.version"), "x86_64");
    List<String> chosen =
        IntStream.range(0, facts.size())
            .filter(i -> options.has('a') || options.has("snrm".charAt(i)))
            .mapToObj(facts::get)
            .toList();
    call.println(chosen.isEmpty() ? facts.getFirst() : String.join(" ", chosen));
    return 0;
  }

  static Duration durationOf(String time) throws IOException {
    Matcher parts = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([smhd]?)").matcher(time);
    if (!parts.matches()) {
      throw new IOException("Not a number '" + time + "'");
    }
    Duration unit =
        switch (parts.group(2)) {
          case "m" -> Duration.ofMinutes(1);
          case "h" -> Duration.ofHours(1);
          case "d" -> Duration.ofDays(1);
          default -> Duration.ofSeconds(1);
        };
    return Duration.ofMillis((long) (Double.parseDouble(parts.group(1)) * unit.toMillis()));
  }
}
