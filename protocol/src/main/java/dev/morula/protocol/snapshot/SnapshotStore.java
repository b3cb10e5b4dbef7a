package dev.morula.protocol.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.DeviceFolder;
import java.io.Closeable;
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

  /** A staged snapshot that is to replace the storage, which may be half erased. */
  private static final String CHECKED = ".checked";

  /** What is left of it to move into the storage, which has been erased. */
  private static final String INCOMING = ".incoming";

  private static final List<String> PARTS = List.of("data", "sdcard");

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
      FileTrees.delete(partial.resolve(device.root().relativize(device.dalvikCache())));
      new SnapshotManifest(partial).write();
      if (names().contains(name)) {
        Files.move(root().resolve(name), replaced);
      }
      Files.move(partial, root().resolve(name));
    } finally {
      FileTrees.delete(partial);
      recover();
    }
  }

  /** Returns a sentence for each file that had to be mended. */
  public List<String> restore(String name) throws IOException {
    List<String> repairs = stage(name);
    swap();
    return repairs;
  }

  /**
   * The first half of a restore, during which the device may run: copies the snapshot, and checks
   * the copy. Returns a sentence for each file that had to be mended.
   */
  public List<String> stage(String name) throws IOException {
    checkExists(name);
    Path snapshot = root().resolve(name);
    if (!Files.isDirectory(snapshot.resolve("data"))) {
      throw new IOException(snapshot.resolve("data") + " is missing. Nothing was changed.");
    }
    try {
      FileTrees.delete(staged());
      for (String part : PARTS) {
        Files.createDirectories(staged().resolve(part));
        if (Files.exists(snapshot.resolve(part))) {
          FileTrees.copyInto(snapshot.resolve(part), staged().resolve(part));
        }
      }
      new SnapshotManifest(snapshot).verify(staged());
      return new StateCheck(staged().resolve("data"))
          .mend().stream()
              .map(note -> note.replace(staged().toString(), snapshot.toString()))
              .toList();
    } catch (IOException e) {
      FileTrees.delete(staged());
      throw e.getClass() == IOException.class
          ? new IOException(
              String.valueOf(e.getMessage()).replace(staged().toString(), snapshot.toString()), e)
          : e;
    }
  }

  /** The second half: puts what was staged in the place of the device's storage. */
  public void swap() throws IOException {
    Files.move(staged(), root().resolve(CHECKED));
    finishSwap();
  }

  /** Each step ends in a rename, so it can be taken up again after a kill. */
  private void finishSwap() throws IOException {
    Path incoming = root().resolve(INCOMING);
    if (Files.exists(root().resolve(CHECKED))) {
      device.wipe();
      Files.move(root().resolve(CHECKED), incoming);
    }
    if (Files.exists(incoming)) {
      for (String part : PARTS) {
        if (Files.exists(incoming.resolve(part))) {
          FileTrees.moveInto(incoming.resolve(part), device.root().resolve(part));
        }
      }
      device.makeLayout();
      FileTrees.delete(incoming);
    }
  }

  /** Gives another device a copy of a snapshot. */
  public void copyTo(SnapshotStore other, String name) throws IOException {
    checkExists(name);
    FileTrees.copyInto(root().resolve(name), other.root().resolve(name));
  }

  public void delete(String name) throws IOException {
    checkExists(name);
    Path partial = root().resolve(".deleted");
    FileTrees.delete(partial);
    FileTrees.delete(Files.move(root().resolve(name), partial));
  }

  /** Takes the device's lock, and ends a restore that a kill has cut short. */
  public Closeable lock() throws IOException {
    Closeable lock = device.lock();
    try {
      recover();
      return lock;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Finishes what has been begun, so that a killed save or restore leaves no half of either. */
  private void recover() throws IOException {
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
    finishSwap();
    FileTrees.delete(staged());
    // Release 0.1.0 restored in place, and left this file if it did not get to the end.
    Path restoring = root().resolve(".restoring");
    if (Files.exists(restoring)) {
      String name = new String(Files.readAllBytes(restoring), UTF_8);
      Files.delete(restoring);
      if (names().contains(name)) {
        restore(name);
      }
    }
  }

  private Path root() {
    return device.root().resolve("snapshots");
  }

  private Path staged() {
    return root().resolve(".staged");
  }
}
