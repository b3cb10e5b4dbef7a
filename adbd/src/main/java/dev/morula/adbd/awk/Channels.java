package dev.morula.adbd.awk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.CapturedOutput;
import dev.morula.adbd.shell.Held;
import dev.morula.adbd.shell.Lines;
import dev.morula.adbd.shell.Streams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files and commands that a program reads and writes, by the names that it gave them. */
final class Channels {
  private final Call call;
  private final Map<String, Lines> inputs = new HashMap<>();
  private final Map<String, OutputStream> outputs = new LinkedHashMap<>();
  private final Map<String, Integer> statuses = new HashMap<>();

  Channels(Call call) {
    this.call = call;
  }

  /** What a command is to read is gathered, and the command runs when it is closed. */
  OutputStream output(String operator, String name) throws IOException {
    if (operator.isEmpty() || name.equals("/dev/stdout")) {
      return call.out();
    } else if (name.equals("/dev/stderr")) {
      return call.streams().err();
    }
    OutputStream out = outputs.get(name);
    if (out == null) {
      out =
          operator.equals("|")
              ? new CapturedOutput()
              : Files.newOutputStream(
                  call.writable(name),
                  StandardOpenOption.CREATE,
                  operator.equals(">")
                      ? StandardOpenOption.TRUNCATE_EXISTING
                      : StandardOpenOption.APPEND);
      outputs.put(name, out);
    }
    return out;
  }

  Lines input(String operator, String name) throws IOException, InterruptedException {
    Lines in = inputs.get(name);
    if (in == null) {
      if (operator.equals("|")) {
        var said = new CapturedOutput();
        statuses.put(name, system(name, call.streams().withOut(said)));
        in = new Lines(new ByteArrayInputStream(said.bytes()));
      } else {
        in = new Lines(call.open(name.equals("/dev/stdin") ? "-" : name));
      }
      inputs.put(name, in);
    }
    return in;
  }

  int system(String command, Streams streams) throws IOException, InterruptedException {
    return call.run(List.of("sh", "-c", command), ".", streams);
  }

  /** Returns a command's exit code, or -1 if nothing of this name is open. */
  int close(String name) throws IOException, InterruptedException {
    try (Lines in = inputs.remove(name);
        OutputStream out = outputs.remove(name)) {
      if (out instanceof CapturedOutput gathered) {
        return system(name, call.streams().withIn(new ByteArrayInputStream(gathered.bytes())));
      }
      return in == null && out == null ? -1 : requireNonNullElse(statuses.remove(name), 0);
    }
  }

  void closeAll() throws IOException, InterruptedException {
    for (String name :
        Stream.concat(inputs.keySet().stream(), outputs.keySet().stream()).toList()) {
      close(name);
    }
  }

  /** The next record, or null at the end. An empty separator stands for blank lines. */
  static @Nullable String read(Lines in, String separator) throws IOException {
    var record = new StringBuilder();
    char end = separator.isEmpty() ? '\n' : separator.charAt(0);
    for (byte[] bytes = in.next(end); bytes.length > 0; bytes = in.next(end)) {
      String line =
          new String(bytes, 0, bytes.length - (bytes[bytes.length - 1] == end ? 1 : 0), UTF_8);
      if (!separator.isEmpty()) {
        return line;
      } else if (!line.isEmpty()) {
        Held.checkText(
            "a record", record.append(record.isEmpty() ? "" : "\n").append(line).length());
      } else if (!record.isEmpty()) {
        break;
      }
    }
    return record.isEmpty() ? null : record.toString();
  }
}
