package dev.morula.adbd.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.RunFolder;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns Android's absolute paths into host files. */
public final class DeviceFiles {
  private static final Path NULL_DEVICE = Path.of("/dev/null");
  private static final Path SYSTEM = Path.of("/system");
  private static final Path ROOT = Path.of("/");
  private static final Path LOCAL_SOCKETS = Path.of("/proc/net/unix");

  /** The kernel is the host's, and so is what it tells of the machine. */
  private static final Set<Path> KERNEL_FILES =
      Stream.of(
              "/dev/random",
              "/dev/urandom",
              "/dev/zero",
              "/proc/cpuinfo",
              "/proc/loadavg",
              "/proc/meminfo",
              "/proc/stat",
              "/proc/uptime",
              "/proc/version",
              "/proc/vmstat",
              "/sys/devices/system/cpu/online",
              "/sys/devices/system/cpu/possible",
              "/sys/devices/system/cpu/present")
          .map(Path::of)
          .collect(Collectors.toUnmodifiableSet());

  private final DeviceFolder device;
  private final ImageFolder image;
  private final Path skeleton;
  private final Path realSkeleton;

  /** Makes the skeleton in the run folder, which must exist. */
  public DeviceFiles(DeviceFolder device, ImageFolder image) throws IOException {
    this.device = device;
    this.image = image;
    this.skeleton = device.run().root().resolve("rootfs");
    for (String mountPoint : List.of("data", "dev", "sdcard", "storage/emulated/0", "system")) {
      Files.createDirectories(skeleton.resolve(mountPoint));
    }
    realSkeleton = skeleton.toRealPath();
    for (Path file : KERNEL_FILES) {
      // Only so that its folder lists it.
      Path name = skeleton.resolve(ROOT.relativize(file));
      Files.createDirectories(name.resolveSibling(""));
      Files.write(name, new byte[0]);
    }
    listLocalSockets();
  }

  public RunFolder run() {
    return device.run();
  }

  /** The absolute form of a path, without {@code .} or {@code ..}. */
  public static String absolute(String workingFolder, String path) throws IOException {
    if (path.isEmpty()) {
      throw new NoSuchFileException(path);
    }
    try {
      return Path.of(workingFolder).resolve(path).normalize().toString();
    } catch (InvalidPathException e) {
      throw new IOException("Invalid argument", e);
    }
  }

  /** The host file to read for a path. It need not exist. */
  public Path readable(String androidPath) throws IOException {
    Path path = Path.of(absolute("/", androidPath));
    if (path.equals(NULL_DEVICE)
        || KERNEL_FILES.contains(path)
        || path.startsWith(image.system())) {
      return path;
    }
    if (path.equals(LOCAL_SOCKETS)) {
      return listLocalSockets();
    }
    if (path.startsWith(SYSTEM)) {
      return image.system().resolve(SYSTEM.relativize(path));
    }
    try {
      return device.toHost(path.toString());
    } catch (IllegalArgumentException outsideTheStorage) {
      Path mountPoint = skeleton.resolve(ROOT.relativize(path));
      // Apps can write to the run folder, and so put a link there.
      if (Files.exists(mountPoint) && !mountPoint.toRealPath().startsWith(realSkeleton)) {
        throw new NoSuchFileException(androidPath);
      }
      return mountPoint;
    }
  }

  /** As {@link #readable}, but a link stands for itself, wherever it leads. Do not open it. */
  public Path unfollowed(String androidPath) throws IOException {
    Path path = Path.of(absolute("/", androidPath));
    Path parent = Objects.requireNonNullElse(path.getParent(), ROOT);
    Path entry = readable(parent.toString()).resolve(parent.relativize(path));
    return Files.isSymbolicLink(entry) ? entry : readable(androidPath);
  }

  /** The host file to write or make for a path. */
  public Path writable(String androidPath) throws IOException {
    Path host = readable(androidPath);
    if (host.startsWith(skeleton)
        || KERNEL_FILES.contains(host)
        || host.startsWith(image.system())) {
      throw new FileSystemException(androidPath, null, "Read-only file system");
    }
    return host;
  }

  /** The host's entry to remove or rename for a path: a link itself, and never a mount point. */
  public Path entry(String androidPath) throws IOException {
    Path path = Path.of(absolute("/", androidPath));
    Path parent = Objects.requireNonNullElse(path.getParent(), ROOT);
    return writable(parent.toString()).resolve(parent.relativize(path));
  }

  /** Android's name for a host file. */
  public String nameOf(Path host) {
    if (host.startsWith(image.system())) {
      return SYSTEM.resolve(image.system().relativize(host)).toString();
    }
    return host.startsWith(realSkeleton)
        ? "/" + realSkeleton.relativize(host)
        : device.toDevice(host);
  }

  /**
   * Makes a symbolic link. Apps follow it on the host, so an absolute target is stored as the
   * host's.
   */
  public void link(String androidPath, String target) throws IOException {
    Path link = entry(androidPath);
    Path host = readable(absolute(androidPath + "/..", target));
    if (host.startsWith(skeleton)) {
      throw new FileSystemException(
          androidPath, null, "a link cannot lead out of the device's storage");
    }
    Files.createSymbolicLink(link, target.startsWith("/") ? host : Path.of(target));
  }

  /** What a symbolic link holds. */
  public String targetOf(String androidPath) throws IOException {
    Path target = Files.readSymbolicLink(unfollowed(androidPath));
    return target.isAbsolute() ? nameOf(target) : target.toString();
  }

  /** The names in a folder, sorted. */
  public List<String> list(String androidPath) throws IOException {
    try (Stream<Path> children = Files.list(readable(androidPath))) {
      return children.map(child -> String.valueOf(child.getFileName())).sorted().toList();
    }
  }

  /**
   * The host's listening sockets that stand for the device's. Tools look here for WebViews to
   * debug.
   */
  private Path listLocalSockets() throws IOException {
    var table = new StringBuilder("Num       RefCount Protocol Flags    Type St Inode Path\n");
    String prefix = " " + run().root() + "/local-";
    for (String line : Files.readAllLines(LOCAL_SOCKETS, ISO_8859_1)) {
      int at = line.indexOf(prefix) + 1;
      Path name = RunFolder.nameOf(Path.of(at > 0 ? line.substring(at) : "none"));
      if (at > 0 && Files.isRegularFile(name, LinkOption.NOFOLLOW_LINKS)) {
        table.append(line, 0, at).append('@').append(Files.readString(name)).append('\n');
      }
    }
    Path file = Files.createDirectories(skeleton.resolve("proc/net")).resolve("unix");
    AtomicFiles.write(file, table.toString().getBytes(UTF_8), /* durable= */ false);
    return file;
  }
}
