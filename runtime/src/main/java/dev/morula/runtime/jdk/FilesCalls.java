package dev.morula.runtime.jdk;

import android.system.Os;
import android.system.OsConstants;
import dev.morula.runtime.libcore.FileModes;
import dev.morula.runtime.libcore.OwnProcFiles;
import dev.morula.runtime.libcore.ScopedStorage;
import dev.morula.runtime.libcore.ScopedStorage.Use;
import dev.morula.runtime.link.ServesApps;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.spi.FileSystemProvider;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods of {@link Files} that open, make, move or list, under scoped storage. */
@ServesApps({Files.class, FileChannel.class, FileSystemProvider.class})
public final class FilesCalls {
  private FilesCalls() {}

  public static InputStream newInputStream(Path path, OpenOption[] options) throws IOException {
    return Files.newInputStream(opening(Use.READ, path), options);
  }

  public static OutputStream newOutputStream(Path path, OpenOption[] options) throws IOException {
    return Files.newOutputStream(opening(Use.WRITE, path), options);
  }

  public static BufferedReader newBufferedReader(Path path) throws IOException {
    return Files.newBufferedReader(opening(Use.READ, path));
  }

  public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
    return Files.newBufferedReader(opening(Use.READ, path), charset);
  }

  public static BufferedWriter newBufferedWriter(Path path, OpenOption[] options)
      throws IOException {
    return Files.newBufferedWriter(opening(Use.WRITE, path), options);
  }

  public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption[] options)
      throws IOException {
    return Files.newBufferedWriter(opening(Use.WRITE, path), charset, options);
  }

  public static SeekableByteChannel newByteChannel(Path path, OpenOption[] options)
      throws IOException {
    return Files.newByteChannel(opening(useOf(options), path), options);
  }

  /** {@link FileChannel}'s. */
  public static FileChannel open(Path path, OpenOption[] options) throws IOException {
    return FileChannel.open(opening(useOf(options), path), options);
  }

  public static byte[] readAllBytes(Path path) throws IOException {
    return Files.readAllBytes(opening(Use.READ, path));
  }

  public static List<String> readAllLines(Path path) throws IOException {
    return Files.readAllLines(opening(Use.READ, path));
  }

  public static List<String> readAllLines(Path path, Charset charset) throws IOException {
    return Files.readAllLines(opening(Use.READ, path), charset);
  }

  public static Path write(Path path, byte[] bytes, OpenOption[] options) throws IOException {
    return Files.write(opening(Use.WRITE, path), bytes, options);
  }

  public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption[] options)
      throws IOException {
    return Files.write(opening(Use.WRITE, path), lines, options);
  }

  public static Path copy(Path from, Path to, CopyOption[] options) throws IOException {
    return Files.copy(
        to(Use.READ, from), to(Files.isDirectory(from) ? Use.MKDIR : Use.WRITE, to), options);
  }

  public static long copy(InputStream from, Path to, CopyOption[] options) throws IOException {
    return Files.copy(from, to(Use.WRITE, to), options);
  }

  public static long copy(Path from, OutputStream to) throws IOException {
    return Files.copy(to(Use.READ, from), to);
  }

  public static Path move(Path from, Path to, CopyOption[] options) throws IOException {
    return Files.move(
        to(Use.DELETE, from), to(Files.isDirectory(from) ? Use.MKDIR : Use.WRITE, to), options);
  }

  public static Path createFile(Path path, FileAttribute<?>[] attributes) throws IOException {
    return Files.createFile(to(Use.WRITE, path), attributes);
  }

  public static Path createDirectory(Path path, FileAttribute<?>[] attributes) throws IOException {
    return Files.createDirectory(to(Use.MKDIR, path), attributes);
  }

  public static Path createDirectories(Path path, FileAttribute<?>[] attributes)
      throws IOException {
    return Files.createDirectories(to(Use.MKDIR, path), attributes);
  }

  public static void delete(Path path) throws IOException {
    Files.delete(to(Use.DELETE, path));
  }

  public static boolean deleteIfExists(Path path) throws IOException {
    return Files.deleteIfExists(to(Use.DELETE, path));
  }

  @SuppressWarnings("StreamResourceLeak") // The caller closes it.
  public static Stream<Path> list(Path folder) throws IOException {
    Predicate<Path> shown = shownIn(folder);
    return Files.list(folder).filter(shown);
  }

  @SuppressWarnings("StreamResourceLeak") // The caller closes it.
  public static DirectoryStream<Path> newDirectoryStream(Path folder) throws IOException {
    return Files.newDirectoryStream(folder, shownIn(folder)::test);
  }

  public static boolean isReadable(Path path) {
    return Files.isReadable(path)
        && !FileModes.deny(path.toString(), PosixFilePermission.OWNER_READ);
  }

  public static boolean isWritable(Path path) {
    return Files.isWritable(path)
        && !FileModes.deny(path.toString(), PosixFilePermission.OWNER_WRITE);
  }

  public static boolean isExecutable(Path path) {
    return Files.isExecutable(path)
        && !FileModes.deny(path.toString(), PosixFilePermission.OWNER_EXECUTE);
  }

  public static Path setLastModifiedTime(Path path, @Nullable FileTime time) throws IOException {
    Files.getFileAttributeView(path, BasicFileAttributeView.class).setTimes(time, null, null);
    return path;
  }

  public static Path setAttribute(Path path, String name, Object value, LinkOption[] options)
      throws IOException {
    if (name.startsWith("dos:")) {
      throw new UnsupportedOperationException("View 'dos' not available");
    }
    return Files.setAttribute(path, name, value, options);
  }

  public static FileStore getFileStore(Path path) throws IOException {
    return getFileStore(path.getFileSystem().provider(), path);
  }

  /** An app may not read the table of mounts. */
  public static FileStore getFileStore(FileSystemProvider provider, Path path) throws IOException {
    if (provider.equals(FileSystems.getDefault().provider())) {
      throw new SecurityException("getFileStore");
    }
    return provider.getFileStore(path);
  }

  private static Predicate<Path> shownIn(Path folder) throws FileSystemException {
    Predicate<String> hidden = ScopedStorage.hiddenIn(to(Use.READ, folder).toString());
    return entry -> !hidden.test(String.valueOf(entry.getFileName()));
  }

  private static Use useOf(OpenOption[] options) {
    List<OpenOption> given = Arrays.asList(options);
    return given.contains(StandardOpenOption.WRITE) || given.contains(StandardOpenOption.APPEND)
        ? Use.WRITE
        : Use.READ;
  }

  private static Path opening(Use use, Path path) throws FileSystemException {
    if (FileModes.deny(path.toString(), use)) {
      throw new AccessDeniedException(path.toString());
    }
    return to(use, path);
  }

  private static Path to(Use use, Path path) throws FileSystemException {
    int errno = ScopedStorage.refusal(use, path.toString());
    if (errno == OsConstants.EACCES) {
      throw new AccessDeniedException(path.toString());
    } else if (errno != 0) {
      throw new FileSystemException(path.toString(), null, Os.strerror(errno));
    }
    return use == Use.READ && path.startsWith("/proc")
        ? Path.of(OwnProcFiles.toRead(path.toString()))
        : path;
  }
}
