package dev.morula.protocol.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.host.Kernel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The sockets and tables of one boot, in a folder that only the user can enter. */
public record RunFolder(Path root) {
  /** The system property that names this folder in every process of the device. */
  public static final String PROPERTY = "morula.run";

  /** The run folder of the device that this process belongs to. */
  public static RunFolder ofThisProcess() {
    return new RunFolder(FolderPaths.requiredPath(PROPERTY));
  }

  /** Where a process accepts Binder connections. */
  public Path binderSocket(int pid) {
    return root.resolve("binder-" + pid);
  }

  /** Where system_server runs {@code cmd} and {@code dumpsys}. */
  public Path commandSocket() {
    return root.resolve("command");
  }

  /** Where a process of {@code app_process} takes its arguments and its streams. */
  public Path programSocket(int pid) {
    return root.resolve("program-" + pid);
  }

  /** Where init takes an {@link InitRequest}. */
  public Path initSocket() {
    return root.resolve("init");
  }

  /** Where logd takes a {@link LogRecord}. */
  public Path logSocket() {
    return root.resolve("logdw");
  }

  /** Where the device's shell runs commands for its owner, who needs no adb key here. */
  public Path shellSocket() {
    return root.resolve("shell");
  }

  /** The socket that has this name in the device's abstract namespace. */
  public Path localSocket(String name) {
    return root.resolve("local-" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)));
  }

  /** Holds the name that {@link #localSocket} stands for, once something has bound it. */
  public static Path nameOf(Path localSocket) {
    return localSocket.resolveSibling(localSocket.getFileName() + ".name");
  }

  /** Which of the host's loopback ports stand for the device's. */
  public LoopbackPorts ports() {
    return new LoopbackPorts(root.resolve("ports"));
  }

  /** The {@link TraceEvent}s of all processes. */
  public Path trace() {
    return root.resolve("trace");
  }

  /** Holds the loopback port at which a process waits for a debugger, if it does. */
  public Path jdwpPort(int pid) {
    return root.resolve("jdwp-" + pid);
  }

  public Path clock() {
    return root.resolve("clock");
  }

  public Path properties() {
    return root.resolve("properties");
  }

  public Path processes() {
    return root.resolve("proc");
  }

  /** Makes the folder anew, without what a killed device left in it. */
  public void create() throws IOException {
    delete();
    Files.createDirectory(root, PosixFilePermissions.asFileAttribute(ownerOnly()));
    Files.createDirectory(processes());
  }

  /** Asks systemd's cleaner of {@code /tmp} to leave the folder alone until this process ends. */
  public void keepFromCleaning() {
    int sharedLock = 1;
    Kernel.FLOCK.call(Kernel.open(root, /* flags= */ 0), sharedLock);
  }

  /** Whether it still has all that a new process needs. */
  public boolean isWhole() {
    for (Path part : List.of(initSocket(), logSocket(), properties(), clock(), processes())) {
      if (!Files.exists(part)) {
        return false;
      }
    }
    return true;
  }

  /** Removes the folder, if it is there. */
  public void delete() throws IOException {
    if (exists()) {
      FileTrees.delete(root);
    }
  }

  /**
   * Whether the folder is there.
   *
   * @throws IOException if somebody else could have put sockets in it
   */
  public boolean exists() throws IOException {
    PosixFileAttributes found;
    try {
      found = Files.readAttributes(root, PosixFileAttributes.class, NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      return false;
    }
    if (!found.isDirectory() || !found.permissions().equals(ownerOnly()) || !isUs(found.owner())) {
      throw new IOException(root + " is not a folder that only you can enter. Remove it.");
    }
    return true;
  }

  private static boolean isUs(UserPrincipal owner) throws IOException {
    // A container's user often has no name, so ask who owns this process where that can be done.
    Path self = Path.of("/proc/self");
    return Files.exists(self)
        ? owner.equals(Files.getOwner(self))
        : owner.getName().equals(System.getProperty("user.name"));
  }

  private static Set<PosixFilePermission> ownerOnly() {
    return PosixFilePermissions.fromString("rwx------");
  }
}
