package dev.morula.bench;

import dev.morula.device.Apk;
import dev.morula.image.fetch.ApiDemos;
import dev.morula.protocol.JvmOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prints boot time, cold start, a Binder round trip and idle memory, each beside a baseline. */
public final class Benchmark {
  private static final int RUNS = 5;
  private static final int BATCHES = 9;
  private static final int CALLS = 10_000;
  private static final Duration IDLE_WINDOW = Duration.ofSeconds(10);

  private static final Pattern TOTAL_TIME =
      Pattern.compile("LaunchState: COLD.*TotalTime: (\\d+)", Pattern.DOTALL);

  private final ScratchDevice scratch;

  private Benchmark(ScratchDevice scratch) {
    this.scratch = scratch;
  }

  /** The argument is the APK that times Binder calls. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (var scratch = new ScratchDevice()) {
      new Benchmark(scratch).run(Apk.read(Path.of(arguments[0])));
    }
  }

  private void run(Apk ping) throws IOException, InterruptedException {
    System.out.printf(
        "%d cores; medians, with the least and the most%n",
        Runtime.getRuntime().availableProcessors());
    scratch.start(); // Builds the image, if there is none.
    Samples jvm = Samples.of(RUNS, Benchmark::bareJvm);
    row("a bare JVM's start", jvm.describe("ms"), "");
    Samples boot = Samples.of(RUNS, scratch::reboot);
    row("boot to Home", boot.describe("ms"), ratio(boot, jvm, "a bare JVM's start"));

    systemUiShare();

    DeviceProcesses processes = scratch.awaitQuiet();
    double idleMemory = processes.memory();
    Duration before = processes.cpuTime();
    Thread.sleep(IDLE_WINDOW);
    double idleCpu = 100.0 * processes.cpuTime().minus(before).toMillis() / IDLE_WINDOW.toMillis();
    row("idle memory (PSS, with the pool)", "%.0f MB".formatted(idleMemory), "");
    row("idle CPU", "%.1f%% of a core".formatted(idleCpu), "");

    scratch.forgetTranslations();
    scratch.device.install(Apk.read(ApiDemos.apk()));
    row(
        "ApiDemos' first start",
        "%.0f ms".formatted(coldStart()),
        "its classes are translated then");
    Samples cold = Samples.of(RUNS, this::coldStart);
    row("ApiDemos' cold start", cold.describe("ms"), ratio(cold, jvm, "a bare JVM's start"));
    row(
        "memory with ApiDemos",
        "%+.0f MB".formatted(scratch.awaitQuiet().memory() - idleMemory),
        "");

    Samples socket = SocketPingPong.measure(BATCHES, CALLS);
    row("Unix socket round trip", socket.describe("µs"), "");
    Samples binder = binderRoundTrips(ping);
    row("Binder round trip", binder.describe("µs"), ratio(binder, socket, "the socket's"));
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
    row(
        "boot with no SystemUI",
        new Samples(without).describe("ms"),
        "with it, %.2f times that"
            .formatted(new Samples(with).median() / new Samples(without).median()));
  }

  private static double bareJvm() throws IOException, InterruptedException {
    long start = System.nanoTime();
    new ProcessBuilder(JvmOptions.java().toString(), "-version")
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
    return (System.nanoTime() - start) / 1e6;
  }

  private double coldStart() throws IOException, InterruptedException {
    scratch.shell("am force-stop " + ApiDemos.PACKAGE);
    scratch.awaitQuiet();
    String report = scratch.shell("am start -W -n " + ApiDemos.MAIN);
    Matcher time = TOTAL_TIME.matcher(report);
    if (!time.find()) {
      throw new IllegalStateException("No cold start: " + report);
    }
    return Double.parseDouble(time.group(1));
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

  static String ratio(Samples measured, Samples baseline, String name) {
    return "%.1f times %s".formatted(measured.median() / baseline.median(), name);
  }

  static void row(String what, String figure, String note) {
    System.out.printf("%-34s %-26s %s%n", what, figure, note);
  }
}
