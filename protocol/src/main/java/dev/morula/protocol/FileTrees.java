package dev.morula.protocol;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Operations on a folder with all that it holds. */
public final class FileTrees {
  private FileTrees() {}

  /** Deletes a file or a folder, if it is there. Links are removed, never followed. */
  public static void delete(Path path) throws IOException {
    empty(path);
    Files.deleteIfExists(path);
  }

  /** Deletes what a folder holds, if it is one. */
  public static void empty(Path folder) throws IOException {
    if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
        for (Path child : children) {
          delete(child);
        }
      }
    }
  }
}
