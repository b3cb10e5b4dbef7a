package dev.morula.runtime.jdk;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import dalvik.system.BlockGuard;
import dev.morula.runtime.libcore.FileModes;
import dev.morula.runtime.libcore.ScopedStorage;
import dev.morula.runtime.libcore.ScopedStorage.Use;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.mock.Mocks;
import java.io.File;
import java.io.FileFilter;
import java.io.FilenameFilter;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@link File}'s methods, under scoped storage and StrictMode. */
@ServesApps(File.class)
public final class FileCalls {
  private static final int PATH_MAX = 4096;

  private FileCalls() {}

  public static boolean exists(File file) {
    BlockGuard.getThreadPolicy().onReadFromDisk();
    return file.exists() && may(Use.SEE, file);
  }

  public static boolean isFile(File file) {
    BlockGuard.getThreadPolicy().onReadFromDisk();
    return file.isFile() && may(Use.SEE, file);
  }

  public static boolean isDirectory(File file) {
    BlockGuard.getThreadPolicy().onReadFromDisk();
    return file.isDirectory() && may(Use.SEE, file);
  }

  public static boolean canRead(File file) {
    BlockGuard.getThreadPolicy().onReadFromDisk();
    return file.canRead() && may(Use.READ, file) && !FileModes.deny(pathOf(file), Use.READ);
  }

  public static boolean canWrite(File file) {
    BlockGuard.getThreadPolicy().onReadFromDisk();
    return file.canWrite() && may(Use.PROBE, file) && !FileModes.deny(pathOf(file), Use.WRITE);
  }

  public static boolean canExecute(File file) {
    BlockGuard.getThreadPolicy().onReadFromDisk();
    return file.canExecute() && may(Use.SEE, file);
  }

  public static boolean setLastModified(File file, long time) {
    return mayChange(file) && file.setLastModified(time);
  }

  public static boolean setReadOnly(File file) {
    return mayChange(file) && file.setReadOnly();
  }

  public static boolean setReadable(File file, boolean readable) {
    return mayChange(file) && file.setReadable(readable);
  }

  public static boolean setReadable(File file, boolean readable, boolean ownerOnly) {
    return mayChange(file) && file.setReadable(readable, ownerOnly);
  }

  public static boolean setWritable(File file, boolean writable) {
    return mayChange(file) && file.setWritable(writable);
  }

  public static boolean setWritable(File file, boolean writable, boolean ownerOnly) {
    return mayChange(file) && file.setWritable(writable, ownerOnly);
  }

  public static boolean setExecutable(File file, boolean executable) {
    return mayChange(file) && file.setExecutable(executable);
  }

  public static boolean setExecutable(File file, boolean executable, boolean ownerOnly) {
    return mayChange(file) && file.setExecutable(executable, ownerOnly);
  }

  private static boolean mayChange(File file) {
    BlockGuard.getThreadPolicy().onWriteToDisk();
    return !isNameless(file);
  }

  public static String getCanonicalPath(File file) throws IOException {
    return resolvable(file).getCanonicalPath();
  }

  public static File getCanonicalFile(File file) throws IOException {
    return resolvable(file).getCanonicalFile();
  }

  /** The JDK takes a path of any length, and its native code crashes on a doubled separator. */
  private static File resolvable(File file) throws IOException {
    String path = pathOf(file);
    if (path.length() >= PATH_MAX) {
      throw new IOException(Os.strerror(OsConstants.ENAMETOOLONG));
    }
    return path.contains("//") ? new File(path) : file;
  }

  public static long length(File file) {
    BlockGuard.getThreadPolicy().onReadFromDisk();
    return isNameless(file) ? 0 : file.length();
  }

  public static long lastModified(File file) {
    BlockGuard.getThreadPolicy().onReadFromDisk();
    return isNameless(file) ? 0 : file.lastModified();
  }

  public static boolean createNewFile(File file) throws IOException {
    BlockGuard.getThreadPolicy().onWriteToDisk();
    int errno = ScopedStorage.refusal(Use.WRITE, pathOf(file));
    if (errno != 0 && !(file.exists() && may(Use.SEE, file))) {
      throw new IOException(Os.strerror(errno));
    }
    return file.createNewFile();
  }

  public static boolean mkdir(File file) {
    BlockGuard.getThreadPolicy().onWriteToDisk();
    return may(Use.MKDIR, file) && file.mkdir();
  }

  public static boolean mkdirs(File file) {
    BlockGuard.getThreadPolicy().onWriteToDisk();
    return may(Use.MKDIR, file) && file.mkdirs();
  }

  public static boolean delete(File file) {
    BlockGuard.getThreadPolicy().onWriteToDisk();
    return may(Use.DELETE, file) && file.delete();
  }

  public static boolean renameTo(File from, File to) {
    BlockGuard.getThreadPolicy().onWriteToDisk();
    try {
      boolean plain = !pathOf(from).isEmpty() && !pathOf(to).isEmpty();
      return (plain && ScopedStorage.rename(pathOf(from), pathOf(to))) || from.renameTo(to);
    } catch (ErrnoException refused) {
      return false;
    }
  }

  public static String @Nullable [] list(File folder) {
    return visible(folder, folder.list(), name -> name);
  }

  public static String @Nullable [] list(File folder, @Nullable FilenameFilter filter) {
    return visible(folder, folder.list(filter), name -> name);
  }

  public static File @Nullable [] listFiles(File folder) {
    return visible(folder, folder.listFiles(), File::getName);
  }

  public static File @Nullable [] listFiles(File folder, @Nullable FilenameFilter filter) {
    return visible(folder, folder.listFiles(filter), File::getName);
  }

  public static File @Nullable [] listFiles(File folder, @Nullable FileFilter filter) {
    return visible(folder, folder.listFiles(filter), File::getName);
  }

  private static <T> T @Nullable [] visible(
      File folder, T @Nullable [] entries, Function<T, String> name) {
    BlockGuard.getThreadPolicy().onReadFromDisk();
    if (entries == null || !may(Use.READ, folder)) {
      return null;
    } else if (!ScopedStorage.isShared(pathOf(folder))) {
      return entries;
    }
    Predicate<String> hidden = ScopedStorage.hiddenIn(folder.getPath());
    return Stream.of(entries)
        .filter(entry -> !hidden.test(name.apply(entry)))
        .toList()
        .toArray(Arrays.copyOf(entries, 0));
  }

  private static boolean may(Use use, File file) {
    return !isNameless(file) && ScopedStorage.refusal(use, pathOf(file)) == 0;
  }

  /** To the JDK, an empty path is the current folder. */
  private static boolean isNameless(File file) {
    return isPlain(file) && file.getPath().isEmpty();
  }

  /** A subclass may be a test's mock, which must see no call but the one that the test makes. */
  private static boolean isPlain(File file) {
    return file.getClass() == File.class && !Mocks.isMock(file);
  }

  private static String pathOf(File file) {
    return isPlain(file) ? file.getPath() : "";
  }
}
