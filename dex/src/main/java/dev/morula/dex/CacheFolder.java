package dev.morula.dex;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Derived files that processes share without locks. A file appears whole, by a rename, and ends in
 * a checksum; one that is missing or damaged is simply made again.
 *
 * @param shared a folder that is read first, and never written unless it is {@code root}
 */
record CacheFolder(Path root, Path shared) {
  byte @Nullable [] read(String name) {
    return read(name, content -> content);
  }

  /** {@code reader} gives null for a file that is of no use. */
  byte @Nullable [] read(String name, Function<byte[], byte @Nullable []> reader) {
    for (Path folder : shared.equals(root) ? List.of(root) : List.of(shared, root)) {
      byte[] content = read(folder.resolve(name));
      byte[] wanted = content == null ? null : reader.apply(content);
      if (wanted != null) {
        return wanted;
      }
    }
    return null;
  }

  private static byte @Nullable [] read(Path path) {
    try (InputStream in = new FileInputStream(path.toFile())) {
      byte[] file = in.readAllBytes();
      int size = file.length - Integer.BYTES;
      boolean intact = size > 0 && ByteBuffer.wrap(file).getInt(size) == checksum(file, size);
      return intact ? Arrays.copyOf(file, size) : null;
    } catch (IOException e) {
      return null;
    }
  }

  void write(String name, byte[] content) {
    File partial = root.resolve(name + "." + ThreadLocalRandom.current().nextLong()).toFile();
    ByteBuffer file = ByteBuffer.allocate(content.length + Integer.BYTES);
    file.put(content).putInt(checksum(content, content.length));
    try {
      root.toFile().mkdirs();
      try (OutputStream out = new FileOutputStream(partial)) {
        out.write(file.array());
      }
      Files.move(partial.toPath(), root.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // A full or read-only disk costs time on the next start, and nothing else.
      partial.delete();
    }
  }

  /** Marks the folder as used now. */
  void touch() {
    root.toFile().setLastModified(System.currentTimeMillis());
  }

  /** Deletes the folders beside this one but for those that were used last. */
  void pruneSiblings(int kept) {
    Map<File, Long> used = new HashMap<>();
    for (File folder : childrenOf(root.resolveSibling(".").toFile())) {
      used.put(folder, folder.lastModified());
    }
    used.entrySet().stream()
        .sorted(Map.Entry.<File, Long>comparingByValue().reversed())
        .skip(kept)
        .map(Map.Entry::getKey)
        .forEach(
            folder -> {
              childrenOf(folder).forEach(File::delete);
              folder.delete();
            });
  }

  private static List<File> childrenOf(File folder) {
    File[] children = folder.listFiles();
    return children == null ? List.of() : List.of(children);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
