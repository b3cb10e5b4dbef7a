package dev.morula.image;

import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a JVM that makes one of an image's files. */
final class ImageJvm {
  private ImageJvm() {}

  static void run(String job, List<String> flags, List<Path> classPath, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(JvmOptions.java().toString()));
    command.addAll(flags);
    command.addAll(List.of("-cp", JvmOptions.classPath(classPath)));
    command.addAll(List.of(arguments));
    Process process = JvmOptions.process(command).redirectErrorStream(true).start();
    try {
      List<String> output = process.inputReader().lines().toList();
      if (process.waitFor() != 0) {
        List<String> end = output.subList(Math.max(0, output.size() - 20), output.size());
        throw new IOException("Could not " + job + ":\n" + String.join("\n", end));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while trying to " + job);
    } finally {
      process.destroyForcibly();
    }
  }
}
