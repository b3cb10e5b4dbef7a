package dev.morula.apkbuilder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
}
