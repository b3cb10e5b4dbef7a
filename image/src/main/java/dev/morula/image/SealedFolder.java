package dev.morula.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.ImageFolder;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A folder that is built once. A build holds a lock, so racing builders wait for each other, and
 * ends by writing a seal that lists each file's size, so a killed build or a damaged file is
 * noticed.
 */
record SealedFolder(Path root) {
  /** Fills the folder, which is empty. */
  interface Builder {
    void build(Path folder) throws IOException;
  }

  /** A file lock belongs to the whole JVM, so its threads take turns here first. */
  private static final ReentrantLock IN_THIS_JVM = new ReentrantLock();

  Path seal() {
    return root.resolve("seal");
  }

  void ensure(Builder builder, Runnable onWait) throws IOException {
    ensure(() -> true, builder, onWait);
  }

  /** Builds it again, too, if it is whole but of no use. */
  void ensure(BooleanSupplier usable, Builder builder, Runnable onWait) throws IOException {
    if (isWhole() && usable.getAsBoolean()) {
      return;
    }
    Path parent = requireNonNull(root.getParent());
    if (!(parent.toFile().mkdirs() || Files.isDirectory(parent)) || !Files.isWritable(parent)) {
      throw new IOException(
          "Cannot write to " + parent + ". Set MORULA_CACHE to a folder of your own.");
    }
    Path lockFile = root.resolveSibling(root.getFileName() + ".lock");
    IN_THIS_JVM.lock();
    try (var lock =
        FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        onWait.run();
        lock.lock();
      }
      if (!isWhole() || !usable.getAsBoolean()) {
        delete();
        Files.createDirectories(root);
        builder.build(root);
        writeSeal();
      }
    } finally {
      IN_THIS_JVM.unlock();
    }
  }

  void delete() throws IOException {
    Files.deleteIfExists(seal());
    FileTrees.delete(root);
  }

  private boolean isWhole() throws IOException {
    if (!Files.exists(seal())) {
      return false;
    }
    List<String> lines = Files.readAllLines(seal());
    for (String line : lines) {
      int space = line.indexOf(' ');
      File file = root.resolve(line.substring(space + 1)).toFile();
      if (space < 0 || !line.startsWith(file.length() + " ") || !file.canRead()) {
        return false;
      }
    }
    return !lines.isEmpty();
  }

  private void writeSeal() throws IOException {
    var lines = new StringBuilder();
    Path cache = new ImageFolder(root).dexCache();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(f -> Files.isRegularFile(f) && !f.startsWith(cache)).toList()) {
        lines.append(Files.size(file)).append(' ').append(root.relativize(file)).append('\n');
      }
    }
    AtomicFiles.write(seal(), lines.toString().getBytes(UTF_8));
  }
}
