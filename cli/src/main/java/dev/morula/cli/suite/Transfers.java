package dev.morula.cli.suite;

import static dev.morula.protocol.ShellSocket.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.device.Device;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/**
 * Moves files through the device's shell, which follows no link that an app has laid to the host.
 */
record Transfers(Device device) {
  /** Takes one file, by its name below what was asked for. */
  interface Receiver {
    void take(String name, InputStream content) throws IOException;
  }

  /** A target that ends in a slash is a folder to put the source in. */
  void push(Suite.Push push) throws IOException {
    String target =
        push.target()
            + (push.target().endsWith("/") ? push.source().toRealPath().getFileName() : "");
    try (Stream<Path> all = Files.walk(push.source(), FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : all.toList()) {
        String path =
            "f=" + quoted(Path.of(target).resolve(push.source().relativize(file)).toString());
        try (InputStream in =
            Files.isDirectory(file) ? InputStream.nullInputStream() : Files.newInputStream(file)) {
          run(
              "Cannot push " + file,
              path
                  + (Files.isDirectory(file)
                      ? "; mkdir -p \"$f\""
                      : "; mkdir -p \"${f%/*}/\" && cat > \"$f\""),
              in);
        }
      }
    }
  }

  /** Runs a script that must succeed. */
  void run(String failure, String script, InputStream in) throws IOException {
    var said = new ByteArrayOutputStream();
    int code = device.shell(script, in, said, said);
    if (code != 0) {
      throw new IOException(
          failure
              + ": "
              + Printable.line(
                  said.size() == 0 ? "exit code " + code : said.toString(UTF_8).strip()));
    }
  }

  /**
   * Passes on the files that {@code names}, which are words of the shell, match in a folder.
   * Returns whether there were any.
   */
  boolean pull(String folder, String names, Receiver receiver) throws IOException {
    Path packed = device.home().resolve("pulled.tar");
    var complaints = new ByteArrayOutputStream();
    try (OutputStream out = Files.newOutputStream(packed)) {
      String script =
          "cd "
              + quoted(folder)
              + " 2>/dev/null || exit 0; for f in "
              + names
              + "; do [ -e \"$f\" ] && set -- \"$@\" \"./$f\"; done; [ $# = 0 ] || tar c \"$@\"";
      if (device.shell(script, InputStream.nullInputStream(), out, complaints) != 0) {
        throw new IOException(
            "Cannot pull " + folder + ": " + Printable.line(complaints.toString(UTF_8).strip()));
      }
    }
    try (var tar =
        new TarArchiveInputStream(
            new BufferedInputStream(Files.newInputStream(packed)), UTF_8.name())) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (!entry.isDirectory() && !entry.isSymbolicLink()) {
          receiver.take(Path.of(entry.getName()).normalize().toString(), tar);
        }
      }
    }
    return Files.size(packed) > 0;
  }
}
