package dev.morula.image.fetch;

import static java.util.Objects.requireNonNull;

import dev.morula.image.Progress;
import dev.morula.protocol.AtomicFiles;
import dev.morula.protocol.UserCache;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A Maven artifact with its checksum. A copy in the user's cache spares the repository. */
public record PinnedArtifact(String coordinates, String sha256) {
  public Path resolve(Progress progress) throws IOException {
    return Files.exists(copy()) && Sha256.matches(copy(), sha256)
        ? copy()
        : MavenArtifacts.resolve(coordinates, sha256, progress);
  }

  /** Stores the copy. */
  public void keep(InputStream content) throws IOException {
    Files.createDirectories(requireNonNull(copy().getParent()));
    Path partial = AtomicFiles.temporaryBeside(copy());
    try {
      Files.copy(content, partial);
      if (!Sha256.matches(partial, sha256)) {
        throw new IOException("The copy of " + coordinates + " is damaged.");
      }
      Files.move(partial, copy(), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private Path copy() {
    return UserCache.root().resolve("artifacts").resolve(sha256 + ".jar");
  }
}
