package dev.morula.protocol.files;

import dev.morula.protocol.host.BlockingCalls;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a reader, or the boot after a kill, finds the old content or the new. */
public final class AtomicFiles {
  private static final String SUFFIX = ".partial";

  /** Makes a file under a temporary name. */
  public interface Maker {
    void make(Path temporary) throws IOException;
  }

  private AtomicFiles() {}

  /** Replaces {@code file}, making its folder if need be. */
  public static void write(Path file, byte[] content) throws IOException {
    write(file, content, /* durable= */ true);
  }

  public static void write(Path file, byte[] content, boolean durable) throws IOException {
    replace(
        file,
        temporary -> {
          // Unlike a channel, this stream survives an interrupt.
          try (FileOutputStream out = new FileOutputStream(temporary.toFile())) {
            out.write(content);
            if (durable) {
              out.getFD().sync();
            }
          }
        });
  }

  /** As {@link #write}, with a file that the caller makes. If that fails, nothing is replaced. */
  public static void replace(Path file, Maker maker) throws IOException {
    BlockingCalls.note("the disk");
    Path temporary = temporaryBeside(file);
    Files.createDirectories(Objects.requireNonNull(temporary.getParent()));
    try {
      maker.make(temporary);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** An unused name from which a finished file can be renamed to {@code file}. */
  public static Path temporaryBeside(Path file) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return file.toAbsolutePath().resolveSibling("." + unique + SUFFIX);
  }

  public static boolean isTemporary(String name) {
    return name.endsWith(SUFFIX);
  }
}
