package dev.morula.protocol.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.morula.protocol.files.AtomicFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The list of a snapshot's files, each with its size and checksum, and of its folders.
 *
 * <p>Names are written as in a URI, which holds any bytes. The last line is the list's own
 * checksum. A snapshot of release 0.1.0 has no list.
 */
record SnapshotManifest(Path snapshot) {
  private static final String FOLDER = "folder";

  void write() throws IOException {
    var lines = new StringBuilder();
    int start = snapshot.toUri().getRawPath().length();
    try (Stream<Path> entries = Files.walk(snapshot).skip(1)) {
      for (Path entry : entries.filter(path -> !Files.isSymbolicLink(path)).toList()) {
        lines
            .append(describe(entry))
            .append(' ')
            .append(entry.toUri().getRawPath().substring(start))
            .append('\n');
      }
    }
    AtomicFiles.write(file(), (lines + checksumOf(lines.toString())).getBytes(UTF_8));
  }

  /**
   * Checks a copy of the snapshot, and gives it the empty folders that git and archivers drop.
   *
   * @throws IOException with the name of a file that is missing or changed
   */
  void verify(Path copy) throws IOException {
    if (!Files.exists(file())) {
      return;
    }
    String text = new String(Files.readAllBytes(file()), UTF_8).replace("\r\n", "\n");
    String lines = text.substring(0, text.lastIndexOf('\n') + 1);
    if (!text.equals(lines + checksumOf(lines))) {
      throw damage(file(), "is damaged");
    }
    String base = copy.toUri().toString();
    for (String line : lines.lines().toList()) {
      String[] fields = line.split(" ", 2);
      Path entry = Path.of(URI.create(base + fields[1])).normalize();
      if (!entry.startsWith(copy) || !liesIn(copy, entry)) {
        throw damage(file(), "names " + fields[1] + ", which is outside the snapshot");
      }
      Path original = snapshot.resolve(copy.relativize(entry));
      if (Files.exists(entry, NOFOLLOW_LINKS)) {
        if (!describe(entry).equals(fields[0])) {
          throw damage(original, "is not as it was saved");
        }
      } else if (fields[0].equals(FOLDER)) {
        Files.createDirectory(entry);
      } else {
        throw damage(original, "is missing");
      }
    }
  }

  /** A folder is listed before what it holds, so the entry's parent exists. */
  private static boolean liesIn(Path copy, Path entry) throws IOException {
    return requireNonNull(entry.getParent()).toRealPath().startsWith(copy.toRealPath());
  }

  private IOException damage(Path entry, String fault) {
    return new IOException(
        entry
            + " "
            + fault
            + ". Nothing was changed. To restore the snapshot as it is now, delete "
            + file()
            + ".");
  }

  private static String describe(Path entry) throws IOException {
    if (!Files.isRegularFile(entry, NOFOLLOW_LINKS)) {
      return Files.isSymbolicLink(entry) ? "link" : FOLDER;
    }
    try (var in = new CheckedInputStream(Files.newInputStream(entry), new CRC32())) {
      return in.transferTo(OutputStream.nullOutputStream())
          + ":"
          + Long.toHexString(in.getChecksum().getValue());
    }
  }

  private static String checksumOf(String lines) {
    var checksum = new CRC32();
    checksum.update(lines.getBytes(UTF_8));
    return Long.toHexString(checksum.getValue());
  }

  private Path file() {
    return snapshot.resolve("manifest");
  }
}
