package dev.morula.apkbuilder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a program that must succeed. */
final class Tool {
  private Tool() {}

  static void run(List<?> command) throws IOException {
    List<String> words = command.stream().map(Object::toString).toList();
    Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", words) + " failed:\n" + output);
    }
  }

  /** Runs a program from a Maven repository, which is thus fetched only if an app needs it. */
  static void runJava(String coordinates, String mainClass, List<?> arguments) throws IOException {
    var command =
        new ArrayList<Object>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
    command.addAll(
        List.of("-cp", Trees.classPath(Libraries.resolve(List.of(coordinates))), mainClass));
    command.addAll(arguments);
    run(command);
  }
}
