package dev.morula.adbd.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.morula.adbd.files.DeviceFiles;
import dev.morula.adbd.files.FileStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the scripts that lie in the device's storage: by name, by {@code sh} and by {@code .}. */
final class ScriptFiles {
  private static final int CANNOT_EXECUTE = 126;
  private static final int NOT_FOUND = 127;

  private ScriptFiles() {}

  /** The command that runs a file which is named by its path, or lies on the {@code PATH}. */
  static @Nullable Command find(String name, Environment environment, DeviceFiles files) {
    String path = locate(name, environment, files);
    return path == null ? null : call -> execute(call, path);
  }

  static @Nullable String locate(String name, Environment environment, DeviceFiles files) {
    Stream<String> places =
        name.contains("/")
            ? Stream.of(name)
            : Stream.of(environment.get("PATH").split(":", 0)).map(folder -> folder + "/" + name);
    return places
        .filter(
            path -> {
              try {
                return Files.isRegularFile(
                    files.readable(DeviceFiles.absolute(environment.workingFolder(), path)));
              } catch (IOException e) {
                return false;
              }
            })
        .findFirst()
        .orElse(null);
  }

  private static int execute(Call call, String path) throws IOException, InterruptedException {
    if ((FileStatus.of(call.readable(path).toRealPath()).mode() & 0111) == 0) {
      return refuse(call, path + ": can't execute: Permission denied");
    }
    String first;
    try (InputStream in = call.open(path)) {
      first = new String(in.readNBytes(256), ISO_8859_1).split("\n", 2)[0];
    }
    if (first.contains("\0")) {
      return refuse(call, path + ": not executable: Morula runs scripts, and no native program");
    }
    List<String> words =
        new ArrayList<>(
            first.startsWith("#!")
                ? List.of(first.substring(2).replaceFirst("^ +", "").split(" +", 2))
                : List.of("sh"));
    if (!call.shell().has(words.getFirst())) {
      return refuse(
          call, path + ": bad interpreter " + words.getFirst() + ": No such file or directory");
    }
    words.removeIf(String::isEmpty);
    words.add(path);
    words.addAll(call.args());
    return call.run(words, ".");
  }

  private static int refuse(Call call, String reason) throws IOException {
    call.streams().complain(Shell.NAME + ": " + reason);
    return CANNOT_EXECUTE;
  }

  /** {@code sh [OPTIONS] [-c SCRIPT [NAME] | -s | FILE] [ARG...]}. */
  static int sh(Call call) throws IOException, InterruptedException {
    Environment environment = call.environment().inherited();
    Deque<String> args = new ArrayDeque<>(call.args());
    String own = ShellOptions.take(args, environment, "cnsil");
    Streams streams = call.streams();
    if (!own.contains("c") && (args.isEmpty() || own.contains("s"))) {
      environment.setArguments(List.copyOf(args));
      return call.shell().runLines(streams, environment, own.contains("i"));
    }
    if (args.isEmpty()) {
      return call.fail("-c: requires an argument");
    }
    String first = args.remove();
    if (!own.contains("c") && !Files.exists(call.readable(first))) {
      call.fail(first + ": No such file or directory");
      return NOT_FOUND;
    }
    String script = own.contains("c") ? first : call.readText(first);
    environment.scriptName =
        own.contains("c") ? requireNonNullElse(args.poll(), Shell.NAME) : first;
    if (own.contains("n")) {
      try {
        Parser.parse(script);
        return 0;
      } catch (SyntaxException e) {
        return call.fail(String.valueOf(e.getMessage()));
      }
    }
    var interpreter = new Interpreter(call.shell(), environment);
    return interpreter.toExit(
        streams, () -> interpreter.call(List.copyOf(args), () -> interpreter.run(script, streams)));
  }

  /** {@code . FILE [ARG...]}. */
  static int source(Call call) throws IOException, InterruptedException {
    List<String> args = call.args();
    if (args.isEmpty()) {
      return call.fail("missing argument");
    }
    String path =
        requireNonNullElse(
            locate(args.getFirst(), call.environment(), call.files()), args.getFirst());
    if (!Files.exists(call.readable(path))) {
      throw new Jump(Jump.Kind.EXIT, call.fail(path + ": No such file or directory"));
    }
    String script = call.readText(path);
    Streams streams = call.streams();
    var interpreter = new Interpreter(call.shell(), call.environment());
    return interpreter.call(
        args.size() > 1 ? args.subList(1, args.size()) : call.environment().arguments(),
        () -> interpreter.run(script, streams));
  }
}
