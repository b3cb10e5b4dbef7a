package dev.morula.bench;

import static dev.morula.bench.Table.against;
import static dev.morula.bench.Table.row;

import dev.morula.device.Apk;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Measures us and the baselines in turn, and prints each figure beside its target. */
public final class Benchmark {
  private static final int RUNS = 5;
  private static final int FLEET = 16;
  private static final int BATCHES = 9;
  private static final int CALLS = 10_000;
  private static final Duration IDLE_WINDOW = Duration.ofSeconds(10);

  private final ScratchDevice scratch;
  private final Launches launches;
  private final Apk apiDemos = Apk.read(ApiDemos.apk());

  private Benchmark(ScratchDevice scratch) throws IOException {
    this.scratch = scratch;
    this.launches = new Launches(scratch);
  }

  /**
   * The arguments are the APK that times Binder calls and hot code, and an empty folder. The cache
   * must hold no image.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.printf(
        "%d cores; medians, with the least and the most%n",
        Runtime.getRuntime().availableProcessors());
    Path ping = Path.of(arguments[0]);
    Path work = Path.of(arguments[1]);
    try (var scratch = new ScratchDevice()) {
      var benchmark = new Benchmark(scratch);
      new Starts(scratch, Robolectric.withNoApp(work), Robolectric.withApiDemos(work)).report();
      benchmark.systemUiShare();
      benchmark.memory();
      benchmark.binder(Apk.read(ping));
      new HotCode(scratch, ping).report();
    }
    double one = Fleet.memoryAfterFlow(1);
    double all = Fleet.memoryAfterFlow(FLEET);
    row("PSS of a device after a flow", "%.0f MB".formatted(one), "");
    row("PSS of " + FLEET + " that pass it at once", "%.0f MB".formatted(all), "");
  }

  /** In turns, so that a change in the machine's speed falls on both. */
  private void systemUiShare() throws IOException {
    List<Double> with = new ArrayList<>();
    List<Double> without = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      scratch.shell("pm disable-user com.android.systemui");
      without.add(scratch.reboot());
      scratch.shell("pm enable com.android.systemui");
      with.add(scratch.reboot());
    }
    row("boot with no SystemUI", new Samples(without).describe("ms"), "");
    compare("boot with it", new Samples(with), new Samples(without), 1.2, "times that");
  }

  private void memory() throws IOException, InterruptedException {
    scratch.reboot();
    DeviceProcesses processes = scratch.awaitQuiet();
    double idle = processes.memory();
    row("PSS of an idle device, with the pool", "", against(idle, 300, "MB"));
    try (var second = new ScratchDevice()) {
      second.start();
      double both = second.awaitQuiet().memory() + processes.memory();
      row("PSS of a further one", "", against(both - idle, 250, "MB"));
    }
    Duration before = processes.cpuTime();
    Thread.sleep(IDLE_WINDOW);
    double cpu = 100.0 * processes.cpuTime().minus(before).toMillis() / IDLE_WINDOW.toMillis();
    row("CPU of an idle device", "", against(cpu, 1, "% of a core"));
    scratch.device.install(apiDemos);
    launches.cold();
    double more = scratch.awaitQuiet().memory() - idle;
    row("PSS of an app and a second spare JVM", "%.0f MB".formatted(more), "");
  }

  private void binder(Apk ping) throws IOException, InterruptedException {
    Samples socket = SocketPingPong.measure(BATCHES, CALLS);
    row("Unix socket round trip", socket.describe("µs"), "");
    Samples binder = binderRoundTrips(ping);
    row(
        "Binder round trip",
        binder.describe("µs"),
        against(binder.median() / socket.median(), 2, "times that"));
  }

  private Samples binderRoundTrips(Apk ping) throws IOException, InterruptedException {
    scratch.device.install(ping);
    scratch.awaitQuiet();
    scratch.shell(
        "am start -n %s/.Ping --ei batches %d --ei calls %d"
            .formatted(ping.packageName(), BATCHES, CALLS));
    scratch.awaitQuiet();
    Supplier<List<String>> logged =
        () ->
            scratch
                .shell("logcat -d -v raw -s Ping")
                .lines()
                .filter(line -> line.matches("\\d+"))
                .toList();
    ScratchDevice.await("the Binder calls", () -> logged.get().size() == BATCHES);
    return new Samples(
        logged.get().stream().map(nanos -> Double.parseDouble(nanos) / 1000).toList());
  }

  private static void compare(
      String what, Samples millis, Samples baseline, double limit, String unit) {
    row(what, millis.describe("ms"), against(millis.median() / baseline.median(), limit, unit));
  }
}
