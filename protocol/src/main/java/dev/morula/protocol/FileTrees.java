package dev.morula.protocol;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Operations on a folder with all that it holds. */
public final class FileTrees {
  private FileTrees() {}

  /** Deletes a file or a folder, if it is there. Links are removed, never followed. */
  public static void delete(Path path) throws IOException {
    empty(path);
    Files.deleteIfExists(path);
  }

  /**
   * Copies what a folder holds into another, with times and permissions. Links are copied as links,
   * and sockets and pipes are left out.
   */
  public static void copyInto(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (DirectoryStream<Path> children = Files.newDirectoryStream(from)) {
      for (Path child : children) {
        Path copy = to.resolve(child.getFileName());
        if (Files.isDirectory(child, NOFOLLOW_LINKS)) {
          copyInto(child, copy);
        } else if (Files.isRegularFile(child) || Files.isSymbolicLink(child)) {
          Files.copy(child, copy, StandardCopyOption.COPY_ATTRIBUTES, NOFOLLOW_LINKS);
        }
      }
    }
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
