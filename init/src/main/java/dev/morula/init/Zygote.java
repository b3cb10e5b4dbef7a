package dev.morula.init;

import dev.morula.protocol.ExitListener;
import dev.morula.protocol.ProcessTable;
import dev.morula.protocol.SpawnRequest;
import dev.morula.protocol.Uids;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.RunFolder;
import dev.morula.protocol.host.Kernel;
import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Starts processes from a pool of JVMs that have already loaded the framework.
 *
 * <p>Warming a JVM takes CPU from the launch that used the last one, and an unprivileged process
 * cannot be made nice and later undo it. So the pool is refilled one JVM at a time, and only when
 * no launch is under way. Every method runs on init's loop.
 */
final class Zygote {
  private static final int POOL_SIZE = 2;
  private static final Duration LAUNCH_TIME = Duration.ofSeconds(2);

  /** What {@code ps} calls an unspecialised process on Android. */
  private static final String POOLED_NAME = "usap64";

  private static final List<String> DEBUGGER_FLAGS =
      List.of(
          "-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:0",
          "--add-exports=java.base/jdk.internal.vm=ALL-UNNAMED");

  private final Loop loop;
  private final ChildCommand command;
  private final DeviceFolder device;
  private final RunFolder run;
  private final Sandbox sandbox;
  private final Peers peers;
  private final ProcessTable table;
  private final Log log;
  private final ExitListener exits;
  private final Deque<Child> pool = new ArrayDeque<>();
  private final Map<Integer, Child> started = new HashMap<>();
  private @Nullable Future<?> refillTimer;
  private boolean launching;
  private int serial;
  private int startsSinceBoot;

  Zygote(
      Loop loop,
      ChildCommand command,
      DeviceFolder device,
      Sandbox sandbox,
      Peers peers,
      Logd logd,
      ExitListener exits) {
    this.sandbox = sandbox;
    this.peers = peers;
    this.run = device.run();
    this.loop = loop;
    this.command = command;
    this.device = device;
    this.table = new ProcessTable(run);
    this.log = new Log(logd, "Zygote");
    this.exits = exits;
  }

  /**
   * Starts system_server, and beside it JVMs for Home and SystemUI, but no more until those run.
   * They come one after the other, which leaves system_server a core.
   */
  int startSystemServer(SpawnRequest request) throws IOException {
    int pid = specialise(request);
    startsSinceBoot = 0;
    refill();
    return pid;
  }

  int start(SpawnRequest request, boolean optimized) throws IOException {
    cancelRefill();
    launching = true;
    int pid =
        optimized && !request.debuggable()
            ? specialise(
                spawn(JvmOptions::optimize), request, "in a new JVM, with the optimising compiler")
            : specialise(request);
    startsSinceBoot++;
    refillTimer = loop.postDelayed(this::refill, LAUNCH_TIME);
    return pid;
  }

  /** Notes that no launch is under way. */
  void refill() {
    cancelRefill();
    launching = false;
    topUp();
  }

  void kill(int pid) {
    Child child = started.get(pid);
    if (child != null) {
      child.kill();
    }
  }

  void setFrozen(int pid, boolean frozen) {
    if (started.containsKey(pid)) {
      Kernel.setStopped(pid, frozen);
    }
  }

  /** Kills every process that has been started, and waits until they are dead. */
  void killStarted() {
    started.values().forEach(Child::kill);
    started.values().forEach(Child::awaitDeath);
  }

  void killPool() {
    cancelRefill();
    launching = true;
    pool.forEach(Child::kill);
    pool.forEach(Child::awaitDeath);
    pool.clear();
  }

  private int specialise(SpawnRequest request) throws IOException {
    if (request.debuggable()) {
      return specialise(
          spawn(line -> line.addAll(1, DEBUGGER_FLAGS)), request, "in a new JVM, for a debugger");
    }
    for (Child pooled = pool.poll(); pooled != null; pooled = pool.poll()) {
      try {
        return specialise(
            pooled, request, pooled.isReady() ? "from the pool" : "from the pool, still warming");
      } catch (IOException diedInThePool) {
        pooled.kill();
      }
    }
    return specialise(spawn(), request, "in a new JVM");
  }

  private int specialise(Child child, SpawnRequest request, String origin) throws IOException {
    table.add(new ProcessTable.Entry(child.pid(), request.uid(), request.niceName()));
    peers.add(child.pid(), request.uid());
    if (request.forDebugger().equals(Init.SYSTEM_SERVER.forDebugger())) {
      peers.addSystemServer(child.pid());
    }
    child.specialise(request);
    started.put(child.pid(), child);
    log.info("Started " + request.niceName() + " as process " + child.pid() + " " + origin);
    return child.pid();
  }

  private void topUp() {
    boolean warming = !pool.isEmpty() && !pool.getLast().isReady();
    // A device that has started nothing but Home and SystemUI may never need a second.
    int wanted = startsSinceBoot == POOL_SIZE ? 1 : POOL_SIZE;
    if (!launching && !warming && pool.size() < wanted) {
      try {
        pool.add(spawn());
      } catch (IOException e) {
        log.error("Cannot refill the pool: " + e.getMessage());
      }
    }
  }

  private Child spawn() throws IOException {
    return spawn(_ -> {});
  }

  private Child spawn(Consumer<List<String>> change) throws IOException {
    List<String> line = new ArrayList<>(command.forChild(serial++));
    change.accept(line);
    var jvm = new ProcessBuilder(line).directory(device.data().toFile()).redirectErrorStream(true);
    // A window's pixels then take five page faults, and not 2,500.
    jvm.environment().put("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1");
    Child child = new Child(sandbox.start(jvm), run);
    peers.add(child.pid(), Uids.NOBODY);
    child.watch(
        log.logd(),
        () -> loop.post(() -> warmed(child)),
        status -> loop.post(() -> exited(child, status)));
    try {
      table.add(new ProcessTable.Entry(child.pid(), 0, POOLED_NAME));
    } catch (IOException e) {
      child.kill();
      throw e;
    }
    return child;
  }

  private void warmed(Child child) {
    log.info("Process " + child.pid() + " has preloaded");
    topUp();
  }

  private void exited(Child child, int status) {
    int pid = child.pid();
    peers.remove(pid);
    log.info(
        "Process "
            + pid
            + (status > 128
                ? " exited due to signal " + (status - 128)
                : " exited cleanly (" + status + ")"));
    try {
      table.remove(pid);
      Files.deleteIfExists(run.binderSocket(pid));
      Files.deleteIfExists(run.jdwpPort(pid));
      Files.deleteIfExists(run.programSocket(pid));
    } catch (IOException e) {
      log.warn("Cannot clean up after process " + pid + ": " + e);
    }
    if (started.remove(pid, child)) {
      exits.exited(pid, status);
    } else if (pool.remove(child) && child.isReady()) {
      // One that could not even preload is not replaced: the next would fare no better.
      topUp();
    }
  }

  private void cancelRefill() {
    if (refillTimer != null) {
      refillTimer.cancel(false);
      refillTimer = null;
    }
  }
}
