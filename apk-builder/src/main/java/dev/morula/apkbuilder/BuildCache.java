package dev.morula.apkbuilder;

import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.UserCache;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** What is slow to make from libraries, kept in the user's cache under a hash of its inputs. */
final class BuildCache {
  /** Fills an empty folder. */
  interface Maker {
    void fill(Path folder) throws IOException;
  }

  private BuildCache() {}

  static Path folder(String kind, Object inputs, Maker maker) throws IOException {
    Path parent = Files.createDirectories(UserCache.root().resolve("apk-builder").resolve(kind));
    Path folder =
        parent.resolve(
            UUID.nameUUIDFromBytes(inputs.toString().getBytes(StandardCharsets.UTF_8)).toString());
    if (!Files.exists(folder)) {
      Path partial = Files.createTempDirectory(parent, "partial");
      try {
        maker.fill(partial);
        // It fails if another build was first, whose result is as good.
        if (!partial.toFile().renameTo(folder.toFile()) && !Files.exists(folder)) {
          throw new IOException("Cannot make " + folder);
        }
      } finally {
        FileTrees.delete(partial);
      }
    }
    return folder;
  }
}
