package dev.morula.protocol.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.files.FileTrees;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one folder that holds a device's {@code /data} and {@code /sdcard}. */
public record DeviceFolder(Path root) {
  /** The system property that names this folder in every process of the device. */
  public static final String PROPERTY = "morula.home";

  private static final int FORMAT = 1;
  private static final String SDCARD = "/storage/emulated/0";
  private static final String[] SDCARD_NAMES = {
    SDCARD, "/sdcard", "/mnt/sdcard", "/storage/self/primary", "/data/media/0"
  };

  /** Resolves links, so that all names of one folder mean one device. */
  public DeviceFolder {
    try {
      root = root.toFile().getCanonicalFile().toPath();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot resolve " + root + ": " + e.getMessage(), e);
    }
  }

  /** The folder of the device that this process belongs to. */
  public static DeviceFolder ofThisProcess() {
    return new DeviceFolder(FolderPaths.requiredPath(PROPERTY));
  }

  /** Android's {@code /data}. */
  public Path data() {
    return root.resolve("data");
  }

  /** Android's {@code /sdcard}. */
  public Path sdcard() {
    return root.resolve("sdcard");
  }

  /** The keys that a uid has in {@code AndroidKeyStore}. */
  public Path keystore(int uid) {
    return data().resolve("misc/keystore/" + uid);
  }

  /** The classes that the sandboxed processes of this device have translated. */
  public Path dalvikCache() {
    return data().resolve("dalvik-cache");
  }

  /** The file that a running device keeps locked. Its holder must not open it again. */
  public Path lockFile() {
    return root.resolve("lock");
  }

  /** Holds init's pid while it takes requests, and after it was killed. */
  public Path pidFile() {
    return root.resolve("pid");
  }

  /** Where a crashing JVM leaves its report. */
  public Path tombstones() {
    return data().resolve("tombstones");
  }

  /**
   * Where a process leaves the report of a crash in native code, until system_server numbers it.
   */
  public Path freshTombstone(int pid) {
    return tombstones().resolve(".pid" + pid);
  }

  /**
   * The folder of sockets and tables. It lies elsewhere because a socket's path may have only about
   * 100 bytes, and not in {@code java.io.tmpdir} because all JVMs of the user must agree on it. Its
   * name depends on the folder's inode, as containers may share {@code /tmp} and a path.
   */
  public RunFolder run() {
    Object inode;
    try {
      inode = Files.readAttributes(root, BasicFileAttributes.class).fileKey();
    } catch (IOException noDeviceYet) {
      inode = "";
    }
    long fnv = 0xcbf29ce484222325L;
    for (byte b : (inode + "\0" + root).getBytes(UTF_8)) {
      fnv = (fnv ^ (b & 0xff)) * 0x100000001b3L;
    }
    return new RunFolder(Path.of("/tmp", "morula-" + Long.toHexString(fnv)));
  }

  /** Refuses a path from which apps could not run. */
  public void checkPath() throws IOException {
    String fault = FolderPaths.faultOf(root);
    if (fault != null) {
      throw new IOException(
          "No device can run from "
              + root
              + ": its path "
              + fault
              + ". Choose another folder, or move this one.");
    }
  }

  /** Refuses, without touching it, a folder that is neither empty nor a device that we can run. */
  public void checkFormat() throws IOException {
    Path file = root.resolve("format");
    if (Files.exists(file)) {
      String found = new String(Files.readAllBytes(file), UTF_8).strip();
      try {
        if (Integer.parseInt(found) > FORMAT) {
          throw new IOException(
              root
                  + " has format "
                  + found
                  + ", newer than this Morula's "
                  + FORMAT
                  + ". Upgrade Morula.");
        }
      } catch (NumberFormatException e) {
        throw new IOException(
            file
                + " does not hold a format version. If this is a device folder, write "
                + FORMAT
                + " in that file.",
            e);
      }
    } else if (Files.exists(lockFile()) && Files.isDirectory(data().resolve("system"))) {
      throw new IOException(
          file + " is missing. If this is a device folder, write " + FORMAT + " in that file.");
    } else if (Files.exists(root)) {
      String[] names = root.toFile().list();
      if (names == null) {
        throw new IOException(root + " is not a folder that can be read.");
      }
      for (String name : names) {
        if (!name.equals("lock") && !AtomicFiles.isTemporary(name)) {
          throw new IOException(root + " is neither empty nor a device folder. Choose another.");
        }
      }
    }
  }

  /** Takes the folder for one device, making it if it is new, until closed or this process ends. */
  public Closeable lock() throws IOException {
    checkFormat();
    Files.createDirectories(root);
    FileChannel channel =
        FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() == null) {
        throw new OverlappingFileLockException();
      }
      if (!Files.exists(root.resolve("format"))) {
        AtomicFiles.write(root.resolve("format"), (FORMAT + "\n").getBytes(UTF_8));
      }
      makeLayout();

      return channel;
    } catch (OverlappingFileLockException e) {
      channel.close();
      throw new IOException(root + " is in use by another device.", e);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /** Erases all that the device has stored, but for its snapshots. The caller holds the lock. */
  public void wipe() throws IOException {
    FileTrees.empty(data());
    FileTrees.empty(sdcard());
    makeLayout();
  }

  public void makeLayout() throws IOException {
    for (String folder : List.of("app", "data", "local/tmp", "property", "system", "tombstones")) {
      if (staysInside(data().resolve(folder))) {
        Files.createDirectories(data().resolve(folder));
      }
    }
    Files.createDirectories(sdcard());
  }

  /**
   * The host file for a path of Android's, or for a host path within the device's storage. A
   * relative path starts at Android's root.
   *
   * @throws IllegalArgumentException if the path leads out of the storage, by name or by a link
   */
  public Path toHost(String androidPath) {
    Path host = map(Path.of("/").resolve(androidPath).normalize());
    if (host == null || !staysInside(host)) {
      throw new IllegalArgumentException(androidPath + " is outside the device's storage");
    }
    return host;
  }

  /** Android's name for a host file. A file outside the device's storage keeps its own name. */
  public String toDevice(Path host) {
    Path path = host.toAbsolutePath().normalize();
    if (path.startsWith(sdcard())) {
      return Path.of(SDCARD).resolve(sdcard().relativize(path)).toString();
    }
    return path.startsWith(data()) ? "/" + root.relativize(path) : host.toString();
  }

  private @Nullable Path map(Path path) {
    if (isStorage(path)) {
      return path;
    }
    for (String name : SDCARD_NAMES) {
      if (path.startsWith(name)) {
        return sdcard().resolve(Path.of(name).relativize(path));
      }
    }
    if (path.startsWith("/data/user/0")) {
      return data().resolve("data").resolve(Path.of("/data/user/0").relativize(path));
    }
    return path.startsWith("/data") ? data().resolve(Path.of("/data").relativize(path)) : null;
  }

  private boolean isStorage(Path path) {
    return path.startsWith(data()) || path.startsWith(sdcard());
  }

  private boolean staysInside(Path host) {
    for (Path part = host; part != null && isStorage(part); part = part.getParent()) {
      if (Files.exists(part, NOFOLLOW_LINKS)) {
        try {
          return isStorage(part.toRealPath());
        } catch (IOException danglingLink) {
          return false;
        }
      }
    }
    return true;
  }
}
