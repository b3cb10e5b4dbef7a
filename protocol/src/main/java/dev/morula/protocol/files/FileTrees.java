package dev.morula.protocol.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;

/** Operations on a folder with all that it holds. */
public final class FileTrees {
  private static final int MAX_ATTEMPTS = 1000;

  private FileTrees() {}

  /** Deletes a file or a folder, if it is there. Links are removed, never followed. */
  public static void delete(Path path) throws IOException {
    empty(path);
    try {
      Files.deleteIfExists(path);
    } catch (DirectoryNotEmptyException somebodyFillsIt) {
      // They do so by its name.
      Path hidden = Files.move(path, AtomicFiles.temporaryBeside(path));
      empty(hidden);
      Files.delete(hidden);
    }
  }

  /**
   * Copies what a folder holds into another, with times and permissions. Links are copied as links,
   * and sockets, pipes and what is deleted meanwhile are left out.
   */
  public static void copyInto(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (DirectoryStream<Path> children = Files.newDirectoryStream(from)) {
      for (Path child : children) {
        try {
          copy(child, to.resolve(child.getFileName()));
        } catch (NoSuchFileException e) {
          if (!child.toString().equals(e.getFile())) {
            throw e;
          }
        }
      }
    }
  }

  private static void copy(Path original, Path copy) throws IOException {
    if (Files.isDirectory(original, NOFOLLOW_LINKS)) {
      copyInto(original, copy);
      // Last, since filling a folder changes its time and needs the right to write.
      Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(original));
      Files.setLastModifiedTime(copy, Files.getLastModifiedTime(original));
    } else if (Files.isRegularFile(original) || Files.isSymbolicLink(original)) {
      Files.copy(original, copy, StandardCopyOption.COPY_ATTRIBUTES, NOFOLLOW_LINKS);
    }
  }

  /** Moves what a folder holds into another, in the place of whatever has the same name there. */
  public static void moveInto(Path from, Path to) throws IOException {
    try (Stream<Path> children = Files.list(from)) {
      for (Path child : children.toList()) {
        if (Files.isDirectory(child, NOFOLLOW_LINKS)) {
          // A move rewrites the folder's "..".
          child.toFile().setWritable(true);
        }
        move(child, to.resolve(child.getFileName()));
      }
    }
  }

  private static void move(Path source, Path target) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        delete(target);
        Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (AtomicMoveNotSupportedException onAnotherMount) {
        copy(source, target);
        delete(source);
        return;
      } catch (FileSystemException madeAgainMeanwhile) {
        if (attempt == MAX_ATTEMPTS) {
          throw madeAgainMeanwhile;
        }
      }
    }
  }

  /** Deletes what a folder holds, if it is one. */
  public static void empty(Path folder) throws IOException {
    if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
      // An app may have made its folder read-only.
      if (!Files.isWritable(folder) || !Files.isReadable(folder) || !Files.isExecutable(folder)) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
      try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
        for (Path child : children) {
          delete(child);
        }
      } catch (NoSuchFileException deletedMeanwhile) {
        // That is as good.
      }
    }
  }

  /** What a folder holds, sorted; nothing if there is no such folder. */
  public static List<Path> entriesOf(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
