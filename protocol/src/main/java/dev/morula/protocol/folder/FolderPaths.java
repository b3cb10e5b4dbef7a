package dev.morula.protocol.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the paths of our folders have in common. */
public final class FolderPaths {
  /** SQLite takes paths of 512 bytes, and an app's package and database need their share. */
  private static final int MAX_PATH_BYTES = 300;

  private FolderPaths() {}

  /** Why code in this folder cannot be loaded or cannot use its files, or null if it can. */
  public static @Nullable String faultOf(Path folder) {
    String path = folder + "/";
    if (path.contains(":") || path.contains("!/")) {
      return "has ':' or '!/' in it, which divide a class path";
    }
    if (path.codePoints()
        .anyMatch(c -> Character.isSupplementaryCodePoint(c) || Character.isISOControl(c))) {
      return "has an emoji, a control character or the like in it, which the JVM cannot pass on";
    }
    return path.getBytes(UTF_8).length - 1 > MAX_PATH_BYTES
        ? "is longer than " + MAX_PATH_BYTES + " bytes"
        : null;
  }

  static Path requiredPath(String property) {
    String value = System.getProperty(property);
    if (value == null) {
      throw new IllegalStateException(property + " is not set: this is no process of a device");
    }
    return Path.of(value);
  }
}
