package dev.morula.runtime.jdk;

import static java.util.Objects.requireNonNull;

import android.system.ErrnoException;
import android.system.OsConstants;
import dalvik.system.BlockGuard;
import dev.morula.runtime.libcore.DeviceEnvironment;
import dev.morula.runtime.libcore.FileModes;
import dev.morula.runtime.libcore.OwnProcFiles;
import dev.morula.runtime.libcore.ScopedStorage;
import dev.morula.runtime.link.ServesApps;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Scanner;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Android's absolute paths, such as {@code /sdcard}, where an app gives one to the JDK. */
@ServesApps({Path.class, Paths.class})
public final class AppPaths {
  private AppPaths() {}

  /** A path that leads out of the device's storage becomes one that cannot be opened or made. */
  @ServesApps(
      value = {File.class, RandomAccessFile.class},
      as = ServesApps.Role.ARGUMENT)
  public static @Nullable String toHost(@Nullable String path) {
    try {
      return path == null ? null : DeviceEnvironment.toHost(path);
    } catch (ErrnoException outside) {
      return "/dev/null/outside-the-device";
    }
  }

  /** To the JDK, an empty parent is the root. */
  @ServesApps(value = File.class, as = ServesApps.Role.ARGUMENT, of = 2)
  public static @Nullable String parentToHost(@Nullable String parent) {
    return "".equals(parent) ? null : toHost(parent);
  }

  /** The host's path of a file that is about to be read, if scoped storage allows that. */
  @ServesApps(
      value = {FileInputStream.class, FileReader.class, ZipFile.class},
      as = ServesApps.Role.ARGUMENT)
  public static @Nullable String toRead(@Nullable String path) throws FileNotFoundException {
    return opening(ScopedStorage.Use.READ, toHost(path == null ? null : OwnProcFiles.toRead(path)));
  }

  @ServesApps(
      value = {FileInputStream.class, FileReader.class, ZipFile.class, Scanner.class},
      as = ServesApps.Role.ARGUMENT)
  public static @Nullable File toRead(@Nullable File file) throws FileNotFoundException {
    if (file == null) {
      return null;
    }
    String path = file.getPath();
    opening(ScopedStorage.Use.READ, path);
    return path != null && path.startsWith("/proc/") ? new File(OwnProcFiles.toRead(path)) : file;
  }

  @ServesApps(
      value = {FileOutputStream.class, FileWriter.class, PrintStream.class, PrintWriter.class},
      as = ServesApps.Role.ARGUMENT)
  public static @Nullable String toWrite(@Nullable String path) throws FileNotFoundException {
    return opening(ScopedStorage.Use.WRITE, toHost(path));
  }

  @ServesApps(
      value = {FileOutputStream.class, FileWriter.class, PrintStream.class, PrintWriter.class},
      as = ServesApps.Role.ARGUMENT)
  public static @Nullable File toWrite(@Nullable File file) throws FileNotFoundException {
    opening(ScopedStorage.Use.WRITE, file == null ? null : file.getPath());
    return file;
  }

  private static @Nullable String opening(ScopedStorage.Use use, @Nullable String path)
      throws FileNotFoundException {
    BlockGuard.getThreadPolicy().onReadFromDisk();
    if (use == ScopedStorage.Use.WRITE) {
      BlockGuard.getThreadPolicy().onWriteToDisk();
    }
    int errno =
        path == null
            ? 0
            : FileModes.deny(path, use) ? OsConstants.EACCES : ScopedStorage.refusal(use, path);
    if (errno != 0) {
      throw new FileNotFoundException(path + ": " + new ErrnoException("open", errno).getMessage());
    }
    return path;
  }

  public static Path of(String first, String[] more) {
    return Path.of(requireNonNull(toHost(Path.of(first, more).toString())));
  }

  public static Path get(String first, String[] more) {
    return of(first, more);
  }
}
