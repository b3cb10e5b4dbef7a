package dev.morula.adbd.command;

import dev.morula.adbd.shell.Call;
import dev.morula.init.Init;
import dev.morula.protocol.ApiLevel;
import dev.morula.protocol.SpawnRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * {@code screenrecord}. It is a process of its own, since tools find it with {@code ps} and end it
 * by a signal.
 */
record ScreenRecordCommand(Init init) {
  private static final String MAIN_CLASS = "dev.morula.runtime.video.ScreenRecord";
  private static final String USAGE =
      """
      Usage: screenrecord [--size WIDTHxHEIGHT] [--bit-rate RATE] [--time-limit SECONDS]
        [--display-id ID] [--output-format mp4|h264] [--bugreport] [--verbose] FILE""";
  private static final Map<String, Character> NAMES =
      Map.of(
          "size",
          's',
          "bit-rate",
          'b',
          "time-limit",
          't',
          "display-id",
          'd',
          "output-format",
          'o',
          "bugreport",
          'u',
          "verbose",
          'v',
          "help",
          'h');
  private static final Duration TIME_TO_FINISH = Duration.ofSeconds(10);

  int run(Call call) throws IOException, InterruptedException {
    Options options = Options.parse(call.args(), "s:b:t:d:o:uvh", NAMES);
    if (options.has('h')) {
      call.println(USAGE);
      return 0;
    } else if (options.operands().size() != 1) {
      return call.fail("Must specify output file (see --help).");
    }
    List<String> arguments = argumentsFor(options, call);
    int uid = Users.current(call, init.properties());
    Init.Program program =
        init.startProgram(
            new SpawnRequest("screenrecord", uid, ApiLevel.SDK, MAIN_CLASS, arguments));
    try {
      AppProcessCommand.relay(init, program, uid, call.streams());
      return program.exit().join();
    } finally {
      // A session that is interrupted still leaves a whole file.
      if (!program.exit().isDone()) {
        ProcessHandle.of(program.pid()).ifPresent(ProcessHandle::destroy);
        program
            .exit()
            .copy()
            .completeOnTimeout(0, TIME_TO_FINISH.toMillis(), TimeUnit.MILLISECONDS)
            .join();
        init.kill(program);
      }
    }
  }

  /** The defaults and the limits are Android's. */
  private static List<String> argumentsFor(Options options, Call call) throws IOException {
    String rate = options.value('b', "20M");
    double bits =
        rate.matches("\\d{1,10}(\\.\\d+)?[Mm]?")
            ? Double.parseDouble(rate.replaceFirst("[Mm]", "e6"))
            : 0;
    if (bits < 100_000 || bits > 200_000_000) {
      throw new IOException("Bit rate " + rate + " outside acceptable range [100000,200000000]");
    }
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "bit-rate=" + (int) bits,
                "time-limit=" + count(options, 't', 180),
                "display=" + count(options, 'd', 0)));
    if (options.has('s')) {
      String size = options.value('s', "");
      if (!size.matches("[1-9]\\d{1,3}x[1-9]\\d{1,3}")) {
        throw new IOException("Invalid size '" + size + "', must be width x height");
      }
      arguments.add("size=" + size);
    }
    String format = options.value('o', "mp4");
    String file = options.operands().getFirst();
    if (!format.equals("mp4") && !format.equals("h264")) {
      throw new IOException(
          "Morula does not support the output format " + format + ": use mp4 or h264");
    } else if (!file.equals("-")) {
      arguments.add("file=" + call.writable(file));
    } else if (format.equals("mp4")) {
      throw new IOException("Only --output-format=h264 can go to standard output");
    }
    Map.of("raw", format.equals("h264"), "stamp", options.has('u'), "verbose", options.has('v'))
        .forEach(
            (name, given) -> {
              if (given) {
                arguments.add(name + "=1");
              }
            });
    return arguments;
  }

  private static long count(Options options, char letter, int otherwise) throws IOException {
    long value = options.number(letter, otherwise);
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw new IOException(value + " is outside the acceptable range");
    }
    return value;
  }
}
