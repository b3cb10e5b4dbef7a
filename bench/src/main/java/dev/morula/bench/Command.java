package dev.morula.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.launch.JvmOptions;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * A command that has run and succeeded.
 *
 * @param lines what it printed, each with the milliseconds from its start
 */
record Command(double millis, List<Line> lines) {
  record Line(double millis, String text) {}

  static Command run(List<String> words) throws IOException {
    long start = System.nanoTime();
    Process process = JvmOptions.process(words).redirectErrorStream(true).start();
    List<Line> lines;
    try (BufferedReader output = process.inputReader(UTF_8)) {
      lines = output.lines().map(text -> new Line(since(start), text)).toList();
    }
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(
          words.getLast()
              + " has failed:\n"
              + String.join("\n", lines.stream().map(Line::text).toList()));
    }
    return new Command(since(start), lines);
  }

  /** The checkout's own command. */
  static Command morula(Object... arguments) throws IOException {
    return run(
        Stream.concat(Stream.of("./morula"), Stream.of(arguments).map(String::valueOf)).toList());
  }

  /** The lines that hold this text. There is at least one. */
  List<Line> linesWith(String text) {
    List<Line> found = lines.stream().filter(line -> line.text().contains(text)).toList();
    if (found.isEmpty()) {
      throw new IllegalStateException("No line has '" + text + "': " + lines);
    }
    return found;
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e6;
  }
}
