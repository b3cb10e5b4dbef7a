package dev.morula.device.internal.main;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.Adbd;
import dev.morula.adbd.TrustedKeys;
import dev.morula.adbd.shell.Shell;
import dev.morula.init.ChildCommand;
import dev.morula.init.Init;
import dev.morula.init.Log;
import dev.morula.init.Logd;
import dev.morula.init.StorageChanges;
import dev.morula.protocol.CommandServer;
import dev.morula.protocol.LogBuffer;
import dev.morula.protocol.LogRecord;
import dev.morula.protocol.Uids;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.host.Kernel;
import dev.morula.protocol.host.Landlock;
import dev.morula.protocol.launch.Downloader;
import dev.morula.protocol.launch.JvmOptions;
import dev.morula.protocol.snapshot.SnapshotStore;
import dev.morula.viewer.Viewer;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Runs a device. Its arguments are the adb port, and whether to wipe the device first. */
public final class DeviceMain {
  private static final Duration CLEANUP_LIMIT = Duration.ofSeconds(10);

  private final DeviceFolder device = DeviceFolder.ofThisProcess();
  private final ImageFolder image = ImageFolder.ofThisProcess();
  private final CountDownLatch cleanedUp = new CountDownLatch(1);

  private DeviceMain() {}

  public static void main(String[] args) {
    DeviceMain main = new DeviceMain();
    int status = 0;
    try {
      main.run(Integer.parseInt(args[0]), Boolean.parseBoolean(args[1]));
    } catch (IOException | RuntimeException e) {
      System.out.println(
          Control.FAILED + (e.getClass() == IOException.class ? e.getMessage() : e.toString()));
      status = 1;
    } finally {
      main.cleanedUp.countDown();
    }
    if (System.getProperty(ChildCommand.CLASS_LISTS) == null) {
      Kernel.exit(status);
    }
    System.exit(status);
  }

  @SuppressWarnings("try") // The lock and the socket only need to be held.
  private void run(int port, boolean wipe) throws IOException {
    boolean sandboxed = Boolean.getBoolean(JvmOptions.SANDBOX);
    if (sandboxed) {
      // The first system call takes a while to link, and the other core has nothing to do yet.
      Thread.ofPlatform().daemon().name("link").start(Landlock::ofThisKernel);
    }
    Downloader downloader = Downloader.readFrom(System.in);
    if (!"UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
      throw new IOException(
          "This machine lacks the locale C.UTF-8. Install it, or set LC_ALL to one in UTF-8 that it has.");
    }
    try (Adbd adbd = port == Control.FIRST_FREE_PORT ? Adbd.bindFirstFree() : Adbd.bind(port);
        Closeable lock = new SnapshotStore(device).lock()) {
      if (wipe) {
        if (sandboxed) {
          // A start that is refused must erase nothing.
          Landlock.ofThisKernel().require();
        }
        device.wipe();
      }
      try (Init init = new Init(device, image, ChildCommand.of(device, image))) {
        if (sandboxed) {
          init.enterSandbox();
        }
        init.downloadWith(downloader);
        init.checkState().forEach(repair -> System.out.println(Control.NOTICE + repair));
        init.start();
        Shell shell = adbd.start(init, TrustedKeys.ofUser(device));
        var storage = new StorageChanges(init);
        try (var viewer = new Viewer(init, shell, storage);
            Closeable control =
                CommandServer.start(
                    device.run().shellSocket(),
                    // Whoever is no process of the device, and can enter the run folder, is its
                    // owner.
                    (pid, _) -> init.peers().uidOf(pid).orElse(Uids.SHELL),
                    new ControlHandler(init, shell, storage, adbd.port(), viewer.url()));
            Closeable pid = publishPid()) {
          supervise(init, adbd);
        }
      }
    }
  }

  private Closeable publishPid() throws IOException {
    AtomicFiles.replace(
        device.pidFile(),
        file -> Files.writeString(file, Long.toString(ProcessHandle.current().pid())));
    return () -> Files.deleteIfExists(device.pidFile());
  }

  /** Nobody could find a device whose folder is gone, to stop it. */
  private void stopWithFolder(Init init, Log log) {
    try (WatchService deletions = device.root().getFileSystem().newWatchService()) {
      device.root().register(deletions, StandardWatchEventKinds.ENTRY_DELETE);
      while (Files.exists(device.lockFile())) {
        WatchKey key = deletions.take();
        key.pollEvents();
        key.reset();
      }
    } catch (IOException | InterruptedException e) {
      log.warn("The device will not notice if its folder is deleted: " + e);
    }
    // It may have gone before the watch began.
    if (!Files.exists(device.lockFile())) {
      init.shutDown();
    }
  }

  private void supervise(Init init, Adbd adbd) throws IOException {
    Log log = new Log(init.logd(), "init");
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> log.error(traceOf(e)));
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stopOnSignal(init)));
    Thread.ofPlatform().daemon().name("lifeline").start(() -> stopWithOwner(init));
    try {
      init.awaitBoot();
      adbd.announce();
      System.out.println(Control.BOOTED);
      Thread.ofPlatform().daemon().name("folder").start(() -> stopWithFolder(init, log));
      init.awaitShutdown();
    } catch (IOException e) {
      Path file = device.tombstones().resolve("last_log.txt");
      AtomicFiles.write(file, textOf(init.logd()).getBytes(UTF_8));
      throw new IOException(e.getMessage() + " (the log is in " + file + ")", e);
    }
  }

  private void stopOnSignal(Init init) {
    init.shutDown();
    try {
      cleanedUp.await(CLEANUP_LIMIT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void stopWithOwner(Init init) {
    boolean detached;
    try {
      detached = System.in.read() == Control.DETACH;
    } catch (IOException e) {
      detached = false;
    }
    if (!detached) {
      init.shutDown();
    }
  }

  private static String textOf(Logd logd) {
    StringBuilder text = new StringBuilder();
    for (LogRecord record : logd.read(EnumSet.allOf(LogBuffer.class), 0).records()) {
      text.append(
          Instant.ofEpochMilli(record.timeMillis())
              + " "
              + record.pid()
              + " "
              + record.tag()
              + ": "
              + record.message()
              + "\n");
    }
    return text.toString();
  }

  private static String traceOf(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }
}
