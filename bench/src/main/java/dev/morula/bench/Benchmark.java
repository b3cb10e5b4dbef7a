package dev.morula.bench;

import static dev.morula.bench.Table.against;
import static dev.morula.bench.Table.row;

import dev.morula.device.Apk;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** Measures us and the baselines in turn, and prints each figure beside its target. */
public final class Benchmark {
  private static final int RUNS = 5;
  private static final int STARTS_IN_A_ROW = 10;
  private static final int FLEET = 8;
  private static final int BATCHES = 9;
  private static final int CALLS = 10_000;
  private static final Duration IDLE_WINDOW = Duration.ofSeconds(10);

  /** One turn's times, in milliseconds. */
  private record Turn(
      RobolectricBaseline.Times robolectric,
      double boot,
      double cold,
      double next,
      double slowestInARow,
      double reset) {}

  private final ScratchDevice scratch;
  private final Launches launches;
  private final Apk apiDemos = Apk.read(ApiDemos.apk());

  private Benchmark(ScratchDevice scratch) throws IOException {
    this.scratch = scratch;
    this.launches = new Launches(scratch);
  }

  /**
   * The arguments are the APK that times Binder calls, the baseline's build folder, and an empty
   * folder. The cache must hold no image.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.printf(
        "%d cores; medians, with the least and the most%n",
        Runtime.getRuntime().availableProcessors());
    var robolectric = new RobolectricBaseline(Path.of(arguments[1]), Path.of(arguments[2]));
    try (var scratch = new ScratchDevice()) {
      var benchmark = new Benchmark(scratch);
      benchmark.times(robolectric);
      benchmark.systemUiShare();
      benchmark.memory();
      benchmark.binder(Apk.read(Path.of(arguments[0])));
    }
    double one = Fleet.memoryAfterFlow(1);
    double all = Fleet.memoryAfterFlow(FLEET);
    row("PSS of a device after a flow", "%.0f MB".formatted(one), "");
    row("PSS of 8 at once", "%.0f MB".formatted(all), against(all / one, 6, "times that"));
  }

  private void times(RobolectricBaseline robolectric) throws IOException, InterruptedException {
    double build = ScratchDevice.millis(ScratchDevice::image);
    turn(robolectric); // Warms both sides' caches.
    List<Turn> turns = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      turns.add(turn(robolectric));
    }
    Samples r = Samples.from(turns, turn -> turn.robolectric().first());
    row("R: Robolectric's first activity", r.describe("ms"), "");
    compare("up, to Home and SystemUI", Samples.from(turns, Turn::boot), r, 0.5, "R");
    compare("ApiDemos' cold start", Samples.from(turns, Turn::cold), r, 0.1, "R");
    compare("the slowest of ten in a row", Samples.from(turns, Turn::slowestInARow), r, 0.3, "R");
    compare("reset", Samples.from(turns, Turn::reset), r, 0.15, "R");
    row("the image's build", "%.0f ms".formatted(build), against(build / r.median(), 15, "R"));
    Samples next = Samples.from(turns, turn -> turn.robolectric().next());
    row("Robolectric's next activity", next.describe("ms"), "");
    compare("next activity, tap to frame", Samples.from(turns, Turn::next), next, 1, "times that");
  }

  private Turn turn(RobolectricBaseline robolectric) throws IOException, InterruptedException {
    scratch.device.stop();
    RobolectricBaseline.Times baseline = robolectric.run();
    double boot = scratch.up();
    scratch.device.install(apiDemos);
    double cold = launches.cold();
    scratch.awaitQuiet();
    double next = launches.next();
    double slowest = Collections.max(Samples.of(STARTS_IN_A_ROW, launches::coldAtOnce).values());
    scratch.awaitQuiet();
    return new Turn(
        baseline, boot, cold, next, slowest, ScratchDevice.millis(scratch.device::reset));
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
    DeviceProcesses processes = scratch.awaitQuiet();
    double idle = processes.memory();
    row("PSS of an idle device, with the pool", "", against(idle, 600, "MB"));
    Duration before = processes.cpuTime();
    Thread.sleep(IDLE_WINDOW);
    double cpu = 100.0 * processes.cpuTime().minus(before).toMillis() / IDLE_WINDOW.toMillis();
    row("CPU of an idle device", "", against(cpu, 1, "% of a core"));
    scratch.device.install(apiDemos);
    launches.cold();
    row("PSS of a further app", "", against(scratch.awaitQuiet().memory() - idle, 100, "MB"));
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
