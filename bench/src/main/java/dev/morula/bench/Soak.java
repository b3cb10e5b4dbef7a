package dev.morula.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.morula.device.Apk;
import dev.morula.protocol.ProcessTable;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps a device at work while its processes are killed or stopped and its disk is full. Init is
 * spared after the first third, and system_server after the second, so that a leak has time to
 * show.
 */
public final class Soak {
  private static final int APPS = 4;
  private static final int WORK_PER_FAULT = 4;
  private static final int REPORTS_PER_THIRD = 4;
  private static final int MAX_DELAY_MILLIS = 1000;
  private static final Duration PAUSE = Duration.ofSeconds(8);

  /** An activity, and the word that it logs if it works. */
  private record Engine(String activity, String result) {}

  private static final List<Engine> ENGINES =
      List.of(new Engine("Web", "first"), new Engine("Database", "queries"));

  private final ScratchDevice scratch;
  private final Ledger ledger;
  private final Path filler;
  private final Random random;
  private final Set<ProcessHandle> everSeen = new HashSet<>();
  private final Map<String, Integer> faults = new TreeMap<>();

  private Soak(ScratchDevice scratch, List<Apk> apps, Path disk, long seed) {
    this.scratch = scratch;
    this.ledger = new Ledger(scratch, apps);
    this.filler = disk.resolve("filler");
    this.random = new Random(seed);
  }

  /**
   * The arguments are a folder for generated apps, the APK with a WebView and native code, a small
   * disk, and the minutes and the seed.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    var generated = new GeneratedApps(Path.of(arguments[0]));
    List<Apk> apps = new ArrayList<>();
    for (int i = 0; i < APPS; i++) {
      apps.add(generated.build("bench.soak" + i, 1, 10));
    }
    Path disk = Path.of(arguments[2]);
    Duration length = Duration.ofMinutes(arguments.length > 3 ? Long.parseLong(arguments[3]) : 60);
    try (var scratch = new ScratchDevice(disk.resolve("device"))) {
      new Soak(scratch, apps, disk, arguments.length > 4 ? Long.parseLong(arguments[4]) : 1)
          .run(length, apps.getFirst(), Apk.read(Path.of(arguments[1])));
    }
  }

  private void run(Duration length, Apk app, Apk engines) throws IOException, InterruptedException {
    scratch.start();
    scratch.device.install(engines);
    // Five restarts in ten minutes are a boot loop to RescueParty, which then resets settings.
    scratch.shell("setprop persist.sys.disable_rescue true");
    for (Set<String> spared :
        List.<Set<String>>of(Set.of(), Set.of("init"), Set.of("init", "system_server"))) {
      for (int report = 0; report < REPORTS_PER_THIRD; report++) {
        long end = System.nanoTime() + length.toNanos() / 3 / REPORTS_PER_THIRD;
        while (System.nanoTime() < end) {
          round(spared);
        }
        reportFootprints();
      }
    }
    scratch.reboot();
    ledger.verify();
    scratch.device.install(app);
    scratch.device.launch(app.packageName());
    everSeen.addAll(scratch.processes().all());
    scratch.device.stop();
    ScratchDevice.await(
        "every process to end", () -> everSeen.stream().noneMatch(ProcessHandle::isAlive));
    System.out.printf(
        "%s%nAll of %d acknowledged changes were kept, and none of %d processes is left.%n",
        faults, ledger.acknowledged(), everSeen.size());
  }

  private void round(Set<String> spared) throws IOException, InterruptedException {
    if (random.nextBoolean()) {
      start(ENGINES.get(random.nextInt(ENGINES.size())));
    }
    List<ProcessHandle> processes = scratch.processes().all();
    everSeen.addAll(processes);
    Map<ProcessHandle, String> names = namesOf(processes);
    processes.stream()
        .filter(process -> process.info().command().orElse("").contains("chrom"))
        .findFirst()
        .ifPresent(process -> names.put(process, "WebView's engine"));
    List<ProcessHandle> victims = List.copyOf(names.keySet());
    ProcessHandle victim = victims.get(random.nextInt(victims.size()));
    String name = requireNonNull(names.get(victim));
    int kind = random.nextInt(5);
    Duration delay = Duration.ofMillis(random.nextInt(MAX_DELAY_MILLIS));
    var workload = new Random(random.nextLong());
    if (kind == 0) {
      fillTheDisk();
    }
    Thread worker =
        Thread.ofPlatform()
            .start(() -> IntStream.range(0, WORK_PER_FAULT).forEach(_ -> ledger.work(workload)));
    Thread.sleep(delay);
    String fault = "full disk";
    if (kind == 1 || (kind > 1 && spared.contains(name))) {
      fault = "stop " + name;
      signal("STOP", victim);
      Thread.sleep(delay.multipliedBy(8));
      signal("CONT", victim);
    } else if (kind > 1) {
      fault = "kill " + name;
      victim.destroyForcibly();
      ScratchDevice.await("the end of " + name, () -> !victim.isAlive());
    }
    worker.join();
    Files.deleteIfExists(filler);
    faults.merge(fault, 1, Integer::sum);
    System.out.println(fault);
    if (fault.equals("kill init")) {
      ScratchDevice.await(
          "init's children to end", () -> processes.stream().noneMatch(ProcessHandle::isAlive));
      scratch.start();
    }
    Thread.sleep(PAUSE);
    ScratchDevice.await(
        "the boot", () -> scratch.shell("getprop sys.boot_completed").startsWith("1"));
    ledger.verify();
    // Each run of the native code leaves a database.
    scratch.shell("pm clear bench.engines");
  }

  /** Returns when it has logged its first result. Its process stays. */
  private void start(Engine engine) {
    scratch.shell("logcat -c; am start -S -W -n bench.engines/." + engine.activity());
    ScratchDevice.await(
        "the result of " + engine.activity(),
        () -> scratch.shell("logcat -d -v raw -s Engines").contains(engine.result()));
    faults.merge("started " + engine.activity(), 1, Integer::sum);
  }

  private Map<ProcessHandle, String> namesOf(List<ProcessHandle> processes) {
    var table = new ProcessTable(new DeviceFolder(scratch.device.home()).run());
    Map<ProcessHandle, String> names = new LinkedHashMap<>();
    for (ProcessTable.Entry entry : table.all()) {
      processes.stream()
          .filter(process -> process.pid() == entry.pid())
          .forEach(process -> names.put(process, entry.name().replaceFirst("^bench.*", "an app")));
    }
    return names;
  }

  private void fillTheDisk() throws IOException {
    try (OutputStream out = Files.newOutputStream(filler)) {
      FileStore disk = Files.getFileStore(filler);
      while (disk.getUsableSpace() > 0) {
        out.write(new byte[4096]);
      }
    } catch (IOException full) {
      // The device has taken the last block.
    }
  }

  private static void signal(String name, ProcessHandle process)
      throws IOException, InterruptedException {
    if (process.isAlive()) {
      new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid()).start().waitFor();
    }
  }

  private void reportFootprints() throws IOException, InterruptedException {
    List<ProcessHandle> all = scratch.awaitQuiet().all();
    for (Map.Entry<ProcessHandle, String> process : namesOf(all).entrySet()) {
      if (Set.of("init", "system_server").contains(process.getValue())) {
        Path proc = Path.of("/proc/" + process.getKey().pid());
        Table.row(
            process.getValue() + ", pid " + process.getKey().pid(),
            "%.1f MB live, %.0f MB of its own"
                .formatted(
                    liveHeap(process.getKey()),
                    DeviceProcesses.megabytes(process.getKey(), "Anonymous:")),
            "%d descriptors, %d threads, %d processes"
                .formatted(count(proc.resolve("fd")), count(proc.resolve("task")), all.size()));
      }
    }
  }

  /** In megabytes, after a collection: the heap's own size follows the garbage. */
  private static double liveHeap(ProcessHandle process) throws IOException {
    String jcmd = JvmOptions.java().resolveSibling("jcmd").toString();
    Process histogram =
        new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram").start();
    String table = new String(histogram.getInputStream().readAllBytes(), UTF_8).strip();
    return Long.parseLong(table.substring(table.lastIndexOf(' ') + 1)) / (1024.0 * 1024);
  }

  private static long count(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.count();
    }
  }
}
