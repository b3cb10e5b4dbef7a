package dev.morula.init;

import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.RunFolder;
import dev.morula.protocol.folder.UserCache;
import dev.morula.protocol.host.Kernel;
import dev.morula.protocol.host.Landlock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * Keeps a device from the host's files.
 *
 * <p>Landlock binds a thread and all that it starts. Init's own threads are bound, since they act
 * for apps on paths that apps can change. The thread that starts JVMs is bound more tightly. One
 * thread stays outside, for a few fixed tasks whose paths no app chooses.
 */
public final class Sandbox implements AutoCloseable {
  /** Libraries, what resolving a host's name reads, and what a JVM reads to size itself. */
  private static final String SYSTEM_FILES =
      """
      /lib /lib64 /usr/lib /usr/lib64 /usr/local/lib /etc/ld.so.cache /usr/share/zoneinfo \
      /etc/localtime /etc/hosts /etc/host.conf /etc/gai.conf /etc/nsswitch.conf /etc/resolv.conf \
      /proc /sys/devices/system/cpu /sys/fs/cgroup /sys/kernel/mm/transparent_hugepage\
      """;

  private static final String DEVICES = "/dev/null /dev/zero /dev/random /dev/urandom";

  private static final int PR_SET_DUMPABLE = 4;
  private static final int CAPABILITY_VERSION_3 = 0x20080522;
  private static final int CAP_DAC_OVERRIDE = 1 << 1;

  private final Loop outside = new Loop("outside", e -> {});
  private final Loop spawner = new Loop("spawner", e -> {});
  private volatile boolean entered;

  Sandbox() {}

  /** Binds the calling thread. The folders must exist, and no other thread may act for apps yet. */
  void enter(DeviceFolder device, RunFolder run, ImageFolder image) throws IOException {
    Set<Path> readable = new LinkedHashSet<>(pathsIn(SYSTEM_FILES));
    readable.addAll(jdkFiles());
    // A rule needs its folder. In a cache that cannot be written, nothing will be fetched anyway.
    UserCache.codecs().toFile().mkdirs();
    readable.addAll(List.of(image.root(), UserCache.codecs()));
    List<Path> ofInit = new ArrayList<>(pathsIn(DEVICES));
    ofInit.add(run.root());
    List<Path> ofApps = new ArrayList<>(ofInit);
    ofInit.add(device.root());
    ofApps.addAll(List.of(device.data(), device.sdcard()));

    // This starts the thread, which must exist before the others are bound.
    outside.call(() -> true);
    Landlock landlock = Landlock.ofThisKernel();
    landlock.require();
    // An app could otherwise trace the thread that started it, and so all of init.
    Kernel.PRCTL.check(PR_SET_DUMPABLE, 0);
    dropCapabilities();
    landlock.restrictThisThread(readable, ofInit);
    spawner.call(
        () -> {
          landlock.restrictThisThread(readable, ofApps);
          return true;
        });
    entered = true;
  }

  /** Starts a JVM of the device. */
  Process start(ProcessBuilder jvm) throws IOException {
    return entered ? spawner.call(jvm::start) : jvm.start();
  }

  /** Does a short task with the user's own access. */
  public <T> T outside(Callable<T> task) throws IOException {
    return outside.call(task);
  }

  /** Root keeps only its right to files that it does not own, such as a JDK may be. */
  private static void dropCapabilities() throws IOException {
    ByteBuffer header = Kernel.struct(2 * Integer.BYTES).putInt(0, CAPABILITY_VERSION_3);
    ByteBuffer held = Kernel.struct(6 * Integer.BYTES);
    Kernel.CAPGET.check(header, held);
    int kept = held.getInt(0) & CAP_DAC_OVERRIDE;
    Kernel.CAPSET.check(
        header, Kernel.struct(held.capacity()).putInt(0, kept).putInt(Integer.BYTES, kept));
  }

  /** A distribution's JDK links to files in {@code /etc}, and conda's loads libraries beside it. */
  private static Set<Path> jdkFiles() throws IOException {
    Path home = Path.of(System.getProperty("java.home"));
    Set<Path> files = new LinkedHashSet<>(List.of(home));
    for (String folder : List.of("conf", "lib")) {
      try (Stream<Path> entries = Files.walk(home.resolve(folder), FileVisitOption.FOLLOW_LINKS)) {
        entries.filter(Files::isSymbolicLink).forEach(files::add);
      }
    }
    for (String mapping : Files.readAllLines(Path.of("/proc/self/maps"))) {
      if (mapping.contains("/libz.so")
          || mapping.contains("/libc.so")
          || mapping.contains("/libstdc++.so")) {
        files.add(Path.of(mapping.substring(mapping.indexOf('/'), mapping.lastIndexOf('/'))));
      }
    }
    return files;
  }

  private static List<Path> pathsIn(String names) {
    return Stream.of(names.split(" ", 0)).map(Path::of).toList();
  }

  @Override
  public void close() {
    outside.close();
    spawner.close();
  }
}
