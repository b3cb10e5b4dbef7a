package dev.morula.cli.install;

import static dev.morula.protocol.ShellSocket.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.device.Device;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files of one app, which are installed together. */
public final class AppFiles {
  private final Path source;
  final List<Part> parts;
  private final Map<String, Path> extras;

  /** {@code extras} are by their paths on the device. */
  AppFiles(Path source, List<Part> parts, Map<String, Path> extras) {
    this.source = source;
    this.parts = parts;
    this.extras = extras;
  }

  /** The file that the user has named. */
  public Path source() {
    return source;
  }

  public String packageName() {
    return parts.getFirst().apk().packageName();
  }

  /**
   * With further options of {@code pm install}. Splits with no base are added to the installed app.
   */
  public void install(Device device, String... options) throws IOException {
    String adds = parts.stream().anyMatch(Part::isBase) ? "" : " -p " + quoted(packageName());
    String session =
        run(device, "pm install-create -r -t " + String.join(" ", options) + adds, null)
            .replaceAll("\\D", "");
    for (int i = 0; i < parts.size(); i++) {
      Path file = parts.get(i).apk().file();
      try {
        run(
            device,
            "pm install-write -S " + Files.size(file) + " " + session + " " + i + " -",
            file);
      } catch (IOException e) {
        device.shell("pm install-abandon " + session);
        throw e;
      }
    }
    run(device, "pm install-commit " + session, null)
        .lines()
        .filter(line -> line.startsWith("Warning:"))
        .forEach(System.err::println);
    for (Map.Entry<String, Path> extra : extras.entrySet()) {
      run(
          device,
          "f=" + quoted(extra.getKey()) + "; mkdir -p ${f%/*} && cat > $f",
          extra.getValue());
    }
  }

  private String run(Device device, String script, @Nullable Path input) throws IOException {
    var said = new ByteArrayOutputStream();
    try (InputStream in =
        input == null ? InputStream.nullInputStream() : Files.newInputStream(input)) {
      if (device.shell(script, in, said, said) != 0) {
        throw new IOException(
            "Cannot install "
                + source
                + ": "
                + said.toString(UTF_8).strip().lines().findFirst().orElse(""));
      }
    }
    return said.toString(UTF_8);
  }
}
