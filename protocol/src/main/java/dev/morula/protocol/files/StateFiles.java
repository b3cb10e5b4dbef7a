package dev.morula.protocol.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.GZIPOutputStream;

/**
 * Files in which the system keeps its state. Beside each lies a copy with a checksum, by which
 * {@link StateCheck} notices damage and mends it.
 *
 * <p>A write has three steps: the draft, the copy, and the draft's renaming. The settings provider,
 * which is an app and cannot see this class, takes the same steps.
 */
public final class StateFiles {
  /** Begins every file that has a copy, and no file that an older Morula wrote. */
  public static final byte MARK = '\n';

  public static final String COPY = ".copy.gz";

  private StateFiles() {}

  /** Replaces a file of JSON or of properties. One thread at a time may write a file. */
  public static void write(Path file, byte[] content) throws IOException {
    byte[] marked = ByteBuffer.allocate(1 + content.length).put(MARK).put(content).array();
    AtomicFiles.write(draftOf(file), marked, /* durable= */ false);
    writeCopy(file, marked);
    Files.move(draftOf(file), file, StandardCopyOption.ATOMIC_MOVE);
  }

  public static void writeCopy(Path file, byte[] content) throws IOException {
    var copy = new ByteArrayOutputStream();
    try (var zip = new GZIPOutputStream(copy)) {
      zip.write(content);
    }
    AtomicFiles.write(copyOf(file), copy.toByteArray());
  }

  public static Path copyOf(Path file) {
    return file.resolveSibling(file.getFileName() + COPY);
  }

  public static Path draftOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".new");
  }
}
