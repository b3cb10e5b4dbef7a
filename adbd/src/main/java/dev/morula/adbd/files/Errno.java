package dev.morula.adbd.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** A failure as Linux words it. Java's messages would give away host paths. */
public record Errno(int number, String text) {
  private static final int EIO = 5;

  public static Errno of(IOException failure) {
    return switch (failure) {
      case NoSuchFileException _ -> new Errno(2, "No such file or directory");
      case AccessDeniedException _ -> new Errno(13, "Permission denied");
      case FileAlreadyExistsException _ -> new Errno(17, "File exists");
      case NotDirectoryException _ -> new Errno(20, "Not a directory");
      case DirectoryNotEmptyException _ -> new Errno(39, "Directory not empty");
      case FileSystemException other ->
          new Errno(EIO, Objects.requireNonNullElse(other.getReason(), "I/O error"));
      default -> new Errno(EIO, Objects.requireNonNullElse(failure.getMessage(), "I/O error"));
    };
  }
}
