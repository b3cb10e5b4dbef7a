package dev.morula.protocol.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a device's processes are asked for coverage, and leave it. */
public record CoverageFolder(Path root) {
  /** The classes of this APK whose names begin so are to be measured. */
  public record Request(Path apk, String prefix) {}

  public static CoverageFolder of(DeviceFolder device) {
    return new CoverageFolder(device.data().resolve("misc/coverage"));
  }

  /** Holds for processes that start from now on. */
  public void ask(Request request) throws IOException {
    Files.createDirectories(root);
    Files.write(requestFile(), List.of(request.prefix(), request.apk().toString()));
  }

  public @Nullable Request request() throws IOException {
    if (!requestFile().toFile().exists()) {
      return null;
    }
    List<String> lines = Files.readAllLines(requestFile());
    return new Request(Path.of(lines.get(1)), lines.get(0));
  }

  /** The measured classes, as they were translated and before they got their probes. */
  public Path classes() {
    return root.resolve("classes.jar");
  }

  /** One process's probes, in JaCoCo's format. */
  public Path execution(int pid) {
    return root.resolve(pid + ".exec");
  }

  public List<Path> executions() throws IOException {
    try (Stream<Path> files = Files.list(root)) {
      return files.filter(file -> file.toString().endsWith(".exec")).toList();
    }
  }

  private Path requestFile() {
    return root.resolve("request");
  }
}
