package dev.morula.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Named copies of a device's storage, in its folder. Whoever saves or restores one holds the
 * folder's lock, and no process of the framework runs meanwhile.
 */
public record SnapshotStore(DeviceFolder device) {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._-]{0,59}");

  /** A snapshot is not deleted before the one that replaces it has its name. */
  private static final String REPLACED = ".replaced-";

  /** The names, sorted. */
  public List<String> names() {
    String[] entries = requireNonNullElse(root().toFile().list(), new String[0]);
    return Stream.of(entries).filter(NAME.asMatchPredicate()).sorted().toList();
  }

  public static void checkName(String name) throws IOException {
    if (!NAME.matcher(name).matches()) {
      throw new IOException(
          "'"
              + name
              + "' cannot name a snapshot: begin with a letter or a digit, and use at most 60 of those, spaces, '.', '_' and '-'.");
    }
  }

  public void checkExists(String name) throws IOException {
    if (!names().contains(name)) {
      throw new IOException("There is no snapshot '" + name + "'. The device has " + names() + ".");
    }
  }

  public void save(String name) throws IOException {
    checkName(name);
    Path partial = root().resolve(".partial");
    Path replaced = root().resolve(REPLACED + name);
    try {
      FileTrees.delete(partial);
      FileTrees.copyInto(device.data(), partial.resolve("data"));
      FileTrees.copyInto(device.sdcard(), partial.resolve("sdcard"));
      if (names().contains(name)) {
        Files.move(root().resolve(name), replaced);
      }
      Files.move(partial, root().resolve(name));
    } finally {
      FileTrees.delete(partial);
      recover();
    }
  }

  public void restore(String name) throws IOException {
    checkExists(name);
    AtomicFiles.write(restoring(), name.getBytes(UTF_8));
    recover();
  }

  public void delete(String name) throws IOException {
    checkExists(name);
    Path partial = root().resolve(".deleted");
    FileTrees.delete(partial);
    FileTrees.delete(Files.move(root().resolve(name), partial));
  }

  /** Finishes what has been begun, so that a killed save or restore leaves no half of either. */
  void recover() throws IOException {
    for (String entry : requireNonNullElse(root().toFile().list(), new String[0])) {
      if (entry.startsWith(REPLACED)) {
        Path successor = root().resolve(entry.substring(REPLACED.length()));
        if (Files.exists(successor)) {
          FileTrees.delete(root().resolve(entry));
        } else {
          Files.move(root().resolve(entry), successor);
        }
      }
    }
    if (Files.exists(restoring())) {
      String name = Files.readString(restoring());
      if (names().contains(name)) {
        device.wipe();
        FileTrees.copyInto(root().resolve(name).resolve("data"), device.data());
        FileTrees.copyInto(root().resolve(name).resolve("sdcard"), device.sdcard());
      }
      Files.delete(restoring());
    }
  }

  private Path root() {
    return device.root().resolve("snapshots");
  }

  private Path restoring() {
    return root().resolve(".restoring");
  }
}
