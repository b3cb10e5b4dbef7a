package dev.morula.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.ApiLevel;
import dev.morula.protocol.ClockOffset;
import dev.morula.protocol.LogBuffer;
import dev.morula.protocol.ProcessTable;
import dev.morula.protocol.SocketServer;
import dev.morula.protocol.SpawnRequest;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.RunFolder;
import dev.morula.protocol.host.ControlGroup;
import dev.morula.protocol.launch.Downloader;
import dev.morula.protocol.launch.JvmOptions;
import dev.morula.protocol.snapshot.StateCheck;
import dev.morula.protocol.trace.Tracer;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Boots a device, and keeps its framework running until it is shut down. */
public final class Init implements AutoCloseable {
  /** The property that system_server sets to 1 when the device is ready for use. */
  public static final String BOOT_COMPLETED = "sys.boot_completed";

  /** The property that takes {@code shutdown} or {@code reboot}, with an optional reason. */
  public static final String POWER_CONTROL = "sys.powerctl";

  /** The property that, at 1, lets the next system_server take a debugger. */
  private static final String DEBUG_SYSTEM_SERVER = "debug.system_server.jdwp";

  private static final int MAX_FAILED_BOOTS = 3;
  private static final Duration BOOT_LIMIT = Duration.ofMinutes(2);
  private static final String CODECS = "dev.morula.image.Codecs";

  static final SpawnRequest SYSTEM_SERVER =
      new SpawnRequest(
          "system_server", 1000, ApiLevel.SDK, "dev.morula.server.boot.SystemServer", List.of());

  /** Something to do to the device's folder while nothing runs. */
  public interface StorageChange {
    void apply() throws IOException;
  }

  private final DeviceFolder device;
  private final ImageFolder image;
  private final RunFolder run;
  private final Sandbox sandbox = new Sandbox();
  private final Peers peers = new Peers();
  private final List<String> bootProperties;
  private final ClockOffset clock;
  private final Logd logd;
  private final Log log;
  private final Loop loop = new Loop("zygote", e -> stop("init failed: " + e));
  private final ProcessTable processes;
  private final PropertyService properties;
  private final ServiceManager services;
  private final Zygote zygote;
  private final InitSocket socket;
  private final List<Closeable> listeners = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> booted = new CompletableFuture<>();
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();
  private volatile @Nullable Future<?> bootWatchdog;
  private volatile @Nullable Downloader downloader;

  // The loop's.
  private final Map<Integer, Program> programs = new HashMap<>();
  private int systemServer;
  private int failedBoots;
  private boolean stopping;

  /** Prepares a boot. The caller holds the lock of the device folder. */
  public Init(DeviceFolder device, ImageFolder image, ChildCommand command) throws IOException {
    this.device = device;
    this.image = image;
    bootProperties =
        new ArrayList<>(HostDefaults.of(TimeZone.getDefault(), ControlGroup.ofThisProcess()));
    bootProperties.addAll(
        List.of(System.getProperty(JvmOptions.BOOT_PROPERTIES, "").split(",", 0)));
    run = device.run();
    run.create();
    clock = ClockOffset.of(run);
    logd = new Logd(clock);
    log = new Log(logd, "init");
    processes = new ProcessTable(run);
    properties = new PropertyService(run, device.data().resolve("property/persistent_properties"));
    services = new ServiceManager(processes);
    zygote = new Zygote(loop, command, device, sandbox, peers, logd, this::exited);
    socket = new InitSocket(properties, services, new ZygoteCalls(), peers);
  }

  /** Puts the calling thread, all that it starts and the whole device in the sandbox, for good. */
  public void enterSandbox() throws IOException {
    sandbox.enter(device, run, image);
    bootProperties.add(JvmOptions.SANDBOXED + "=1");
    // Translated classes fit one image alone.
    if (!Files.isDirectory(device.dalvikCache().resolve(image.root().getFileName()))) {
      FileTrees.delete(device.dalvikCache());
    }
  }

  /** Lets the device fetch what it needs only now and then. */
  public void downloadWith(Downloader owners) {
    downloader = owners;
  }

  /** Mends what is damaged of the system's state, and returns a sentence for each repair. */
  public List<String> checkState() throws IOException {
    List<String> repairs = new StateCheck(device.data()).mend();
    repairs.forEach(log::warn);
    return repairs;
  }

  /** Starts the boot, and returns while system_server is still starting. */
  public void start() throws IOException {
    log.info("init first stage started");
    properties.load(image.buildProp(), bootProperties);
    new Tracer(run, properties.area()).milestone("init started");
    properties.onSet(POWER_CONTROL, this::controlPower);
    properties.onSet(BOOT_COMPLETED, this::noteBoot);
    processes.add(new ProcessTable.Entry(log.pid(), 0, "init"));
    listeners.add(SocketServer.start(run.logSocket(), logd::serve));
    listeners.add(SocketServer.start(run.initSocket(), socket));
    log.info("Started logd, the property service and servicemanager");
    bootWatchdog = loop.postDelayed(this::bootTimedOut, BOOT_LIMIT);
    loop.post(this::startFramework);
    // The first system call takes a while to link, which is best done while a JVM starts.
    Thread.ofPlatform().daemon().name("keep").start(run::keepFromCleaning);
  }

  public DeviceFolder device() {
    return device;
  }

  public ImageFolder image() {
    return image;
  }

  public Sandbox sandbox() {
    return sandbox;
  }

  public Peers peers() {
    return peers;
  }

  public ClockOffset clock() {
    return clock;
  }

  public Logd logd() {
    return logd;
  }

  public PropertyService properties() {
    return properties;
  }

  public ServiceManager services() {
    return services;
  }

  public ProcessTable processes() {
    return processes;
  }

  /** Waits for the first boot to complete; throws with the reason if it never will. */
  public void awaitBoot() throws IOException {
    await(booted);
  }

  /** Waits until all other processes are gone for good; throws if that is for a failure. */
  public void awaitShutdown() throws IOException {
    await(stopped);
  }

  /**
   * Kills the framework, changes the device's storage while no process uses it, and returns when
   * the framework has booted again. adbd, the viewer and zygote's pool stay up.
   *
   * @param change must keep the {@code data} folder itself, in which the pool's JVMs stand
   */
  public void rebootAfter(StorageChange change) throws IOException, InterruptedException {
    loop.call(
        () -> {
          if (stopping) {
            throw new IOException("The device is shutting down");
          }
          forgetBoot();
          zygote.killStarted();
          try {
            change.apply();
            properties.reloadPersistent();
          } finally {
            reboot();
          }
          return true;
        });
    if (!properties.await(BOOT_COMPLETED, "1", BOOT_LIMIT)) {
      throw new IOException("The boot did not complete in " + BOOT_LIMIT.toSeconds() + " s.");
    }
  }

  /** A process that belongs to the shell, and its status when it has ended. */
  public record Program(int pid, CompletableFuture<Integer> exit) {}

  /** Starts a process that the activity manager knows nothing of. */
  public Program startProgram(SpawnRequest request) throws IOException {
    return loop.call(
        () -> {
          var program = new Program(startProcess(request), new CompletableFuture<>());
          programs.put(program.pid(), program);
          return program;
        });
  }

  /** Ends it, if it still runs. */
  public void kill(Program program) {
    loop.post(() -> zygote.kill(program.pid()));
  }

  /** Begins to end every other process of the device. */
  public void shutDown() {
    loop.post(() -> stop(null));
  }

  /** Ends every other process of the device, and removes the run folder. */
  @Override
  public synchronized void close() throws IOException {
    shutDown();
    stopped.exceptionally(reportedElsewhere -> null).join();
    loop.close();
    for (Closeable listener : listeners) {
      listener.close();
    }
    try (sandbox) {
      FileTrees.empty(run.root());
      sandbox.outside(() -> Files.deleteIfExists(run.root()));
    }
  }

  private void startFramework() {
    if (stopping) {
      return;
    }
    log.info("Starting service 'zygote'");
    new Log(logd, "boot_progress_start")
        .event(Duration.ofNanos(System.nanoTime() + clock.nanos()).toMillis());
    try {
      systemServer =
          zygote.startSystemServer(
              properties.get(DEBUG_SYSTEM_SERVER).equals("1")
                  ? SYSTEM_SERVER.forDebugger()
                  : SYSTEM_SERVER);
    } catch (IOException e) {
      stop("Cannot start system_server: " + e.getMessage());
    }
  }

  private int startProcess(SpawnRequest request) throws IOException {
    if (stopping) {
      throw new IOException("The device is shutting down");
    }
    String packageName = request.niceName().split(":", 2)[0];
    return zygote.start(request, properties.get(JvmOptions.OPTIMIZED + packageName).equals("1"));
  }

  private void exited(int pid, int status) {
    services.removeAllOf(pid);
    socket.exited(pid, status);
    Program program = programs.remove(pid);
    if (program != null) {
      program.exit().complete(status);
    }
    if (pid != systemServer || stopping) {
      return;
    }
    failedBoots = properties.get(BOOT_COMPLETED).equals("1") ? 0 : failedBoots + 1;
    if (failedBoots == MAX_FAILED_BOOTS) {
      stop(
          "system_server died "
              + failedBoots
              + " times before boot completed, last with status "
              + status
              + ": "
              + LastWords.of(pid, logd));
      return;
    }
    log.warn("system_server has died; restarting the framework");
    forgetBoot();
    zygote.killStarted();
    startFramework();
  }

  private void bootTimedOut() {
    stop(
        "The boot did not complete in "
            + BOOT_LIMIT.toSeconds()
            + " s: "
            + LastWords.of(systemServer, logd));
  }

  private void forgetBoot() {
    List.of(BOOT_COMPLETED, "dev.bootcomplete", "init.svc.bootanim").forEach(properties::clear);
  }

  private void noteBoot(String value) {
    if (value.equals("1")) {
      log.info("Boot completed");
      properties.forget(JvmOptions.APP_FOLLOWS);
      Objects.requireNonNull(bootWatchdog).cancel(false);
      booted.complete(null);
    }
  }

  private void controlPower(String request) {
    switch (request.split(",", -1)[0]) {
      case "shutdown" -> afterNotice(properties.get(BOOT_COMPLETED), () -> stop(null));
      case "reboot" -> {
        String completed = properties.get(BOOT_COMPLETED);
        // Cleared here, so that whoever asked cannot mistake the old boot for the new.
        forgetBoot();
        afterNotice(completed, this::reboot);
      }
      default -> throw new IllegalArgumentException(POWER_CONTROL + " takes shutdown or reboot");
    }
  }

  private void afterNotice(String bootCompleted, Runnable action) {
    Thread.ofPlatform()
        .daemon()
        .name("powerctl")
        .start(
            () -> {
              if (bootCompleted.equals("1")) {
                ShutdownNotice.give(run, log);
              }
              loop.post(action);
            });
  }

  private void reboot() {
    zygote.killStarted();
    // adbd stays up, and so do the properties that describe it.
    properties.reset(name -> name.startsWith("service.adb."));
    logd.clear(EnumSet.allOf(LogBuffer.class));
    log.info("Rebooting");
    failedBoots = 0;
    startFramework();
  }

  private void stop(@Nullable String failure) {
    stopping = true;
    try {
      zygote.killPool();
      zygote.killStarted();
    } finally {
      booted.completeExceptionally(
          new IOException(
              Objects.requireNonNullElse(failure, "The device was shut down while it booted.")));
      if (failure == null) {
        stopped.complete(null);
      } else {
        stopped.completeExceptionally(new IOException(failure));
      }
      loop.close();
    }
  }

  private static void await(CompletableFuture<Void> event) throws IOException {
    try {
      event.join();
    } catch (CompletionException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    }
  }

  private final class ZygoteCalls implements InitSocket.Processes {
    @Override
    public int start(SpawnRequest request) throws IOException {
      return loop.call(() -> startProcess(request));
    }

    @Override
    public void kill(int pid) {
      loop.post(() -> zygote.kill(pid));
    }

    @Override
    public void setFrozen(int pid, boolean frozen) {
      loop.post(() -> zygote.setFrozen(pid, frozen));
    }

    @Override
    public synchronized void fetchCodecs() throws IOException {
      Downloader owners = downloader;
      if (owners == null) {
        throw new IOException("This device was started with no way to download.");
      }
      Process fetch = sandbox.outside(owners.process(CODECS).redirectErrorStream(true)::start);
      try (BufferedReader output = fetch.inputReader(UTF_8)) {
        // The JVM repeats its options, which may hold passwords.
        List<String> lines = output.lines().filter(line -> !line.startsWith("Picked up ")).toList();
        if (fetch.onExit().join().exitValue() != 0) {
          throw new IOException(
              lines.isEmpty() ? "Cannot fetch the sound decoders." : lines.getLast());
        }
      }
    }

    @Override
    public void refillPool() {
      loop.post(
          () -> {
            if (!stopping) {
              zygote.refill();
            }
          });
    }
  }
}
