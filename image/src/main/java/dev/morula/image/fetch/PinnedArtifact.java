package dev.morula.image.fetch;

import dev.morula.image.Progress;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.folder.UserCache;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Maven artifact with its checksum. A copy in the user's cache spares the repository. */
public record PinnedArtifact(String coordinates, String sha256) {
  public Path resolve(Progress progress) throws IOException {
    return Files.exists(copy()) && Sha256.matches(copy(), sha256)
        ? copy()
        : MavenArtifacts.resolve(coordinates, sha256, progress);
  }

  /** Stores the copy. */
  public void keep(InputStream content) throws IOException {
    AtomicFiles.replace(
        copy(),
        partial -> {
          Files.copy(content, partial);
          if (!Sha256.matches(partial, sha256)) {
            throw new IOException("The copy of " + coordinates + " is damaged.");
          }
        });
  }

  private Path copy() {
    return UserCache.root().resolve("artifacts").resolve(sha256 + ".jar");
  }
}
