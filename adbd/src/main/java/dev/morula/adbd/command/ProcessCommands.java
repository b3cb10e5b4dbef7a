package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.PosixRegex;
import dev.morula.protocol.ProcessTable;
import dev.morula.protocol.host.Kernel;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The commands that find and end processes. They know no process but the device's. */
record ProcessCommands(ProcessTable table) {
  int pidof(Call call) throws IOException {
    Options options = Options.parse(call.args(), "s");
    List<String> names = options.operands(1);
    List<String> pids =
        table.all().stream()
            .filter(process -> names.contains(process.name()))
            .limit(options.has('s') ? 1 : Long.MAX_VALUE)
            .map(process -> Integer.toString(process.pid()))
            .toList();
    if (pids.isEmpty()) {
      return 1;
    }
    call.println(String.join(" ", pids));
    return 0;
  }

  /** A process here has a name and no other arguments, so {@code -f} changes nothing. */
  int pgrep(Call call) throws IOException {
    Options options = Options.parse(call.args(), "flx");
    List<ProcessTable.Entry> found = matching(options);
    for (ProcessTable.Entry process : found) {
      call.println(process.pid() + (options.has('l') ? " " + process.name() : ""));
    }
    return found.isEmpty() ? 1 : 0;
  }

  /** {@code pkill [-SIGNAL | -l SIGNAL] [-fx] PATTERN}. */
  int pkill(Call call) throws IOException {
    Options options = Options.parse(withSignalAs("-l", call.args()), "l:fx");
    return end(call, options.value('l', "TERM"), matching(options));
  }

  /** {@code killall [-SIGNAL | -s SIGNAL] NAME...}. */
  int killall(Call call) throws IOException {
    Options options = Options.parse(withSignalAs("-s", call.args()), "s:");
    List<String> names = options.operands(1);
    List<ProcessTable.Entry> found =
        table.all().stream().filter(process -> names.contains(process.name())).toList();
    return found.isEmpty()
        ? call.fail(names.getFirst() + ": No such process")
        : end(call, options.value('s', "TERM"), found);
  }

  private List<ProcessTable.Entry> matching(Options options) throws IOException {
    Pattern name = Pattern.compile(PosixRegex.toJava(options.operands(1).getFirst(), true));
    Predicate<String> fits = options.has('x') ? name.asMatchPredicate() : name.asPredicate();
    return table.all().stream().filter(process -> fits.test(process.name())).toList();
  }

  /** Rewrites {@code -9} and {@code -INT} as the option that takes a signal. */
  private static List<String> withSignalAs(String option, List<String> args) {
    return args.stream()
        .map(arg -> arg.matches("-(\\d+|[A-Z]{3,})") ? option + arg.substring(1) : arg)
        .toList();
  }

  private int end(Call call, String signal, List<ProcessTable.Entry> victims) throws IOException {
    List<String> pids = victims.stream().map(process -> Integer.toString(process.pid())).toList();
    return pids.isEmpty() ? 1 : signal(call, signal, pids);
  }

  int kill(Call call) throws IOException {
    Deque<String> args = new ArrayDeque<>(call.args());
    String signal = "TERM";
    if (args.size() > 1 && args.getFirst().startsWith("-")) {
      String option = args.remove();
      signal = option.equals("-s") ? args.remove() : option.substring(1);
    }
    if (args.isEmpty()) {
      return call.fail("usage: kill [-SIGNAL] PID...");
    }
    return signal(call, signal, List.copyOf(args));
  }

  private int signal(Call call, String signal, List<String> pids) throws IOException {
    Consumer<ProcessHandle> delivery =
        switch (signal.toUpperCase(Locale.ROOT).replace("SIG", "")) {
          case "0" -> process -> {};
          case "9", "KILL" -> ProcessHandle::destroyForcibly;
          // A JVM takes both alike, and one that was started in the background may ignore INT.
          case "15", "TERM", "2", "INT" ->
              process -> {
                process.destroy();
                // A frozen JVM would not get to its handler.
                Kernel.setStopped(process.pid(), false);
              };
          default ->
              throw new IOException(
                  "signal " + signal + " is not supported: use KILL, TERM, INT or 0");
        };
    return call.forEach(
        pids,
        pid -> {
          long id = Options.number(pid);
          if (!call.shell().jobs().signal((int) id, !signal.equals("0"))) {
            delivery.accept(find(call, id));
          }
        });
  }

  private ProcessHandle find(Call call, long pid) throws IOException {
    ProcessTable.Entry target = table.find((int) pid);
    if (pid == ProcessHandle.current().pid()
        || (target != null && call.shell().app().orElse(target.uid()) != target.uid())) {
      throw new IOException("Operation not permitted");
    }
    return ProcessHandle.of(pid)
        // Apps can write to the table.
        .filter(
            process ->
                target != null && process.parent().equals(Optional.of(ProcessHandle.current())))
        .orElseThrow(() -> new IOException("No such process"));
  }
}
