package dev.morula.bench;

import dev.morula.device.Apk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ToLongFunction;

/**
 * Shows what broadcasts and dying apps leave behind in system_server, and what a broadcast's cost
 * follows.
 */
public final class Leaks {
  private static final int BROADCASTS = 10_000;
  private static final int BATCH = 1_000;

  /** What system_server holds; the heap is in kilobytes, after a collection. */
  private record Footprint(long heap, long threads, long descriptors) {}

  private final ScratchDevice scratch;

  private Leaks(ScratchDevice scratch) {
    this.scratch = scratch;
  }

  /**
   * The arguments are the APK that sends broadcasts, a folder for generated apps, and optionally
   * the number of kills.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (var scratch = new ScratchDevice()) {
      scratch.start();
      scratch.device.install(Apk.read(Path.of(arguments[0])));
      new Leaks(scratch)
          .run(
              new GeneratedApps(Path.of(arguments[1])),
              arguments.length > 2 ? Integer.parseInt(arguments[2]) : 200);
    }
  }

  private void run(GeneratedApps apps, int kills) throws IOException, InterruptedException {
    // Enough to load every class, and to fill the history of exits.
    storm(BATCH, 1, 0);
    startAndKill(20);
    System.out.printf(
        "%-34s %9s %8s %12s%n", "system_server", "heap, KB", "threads", "descriptors");
    report("at the start");
    storm(BROADCASTS, 1, 0);
    report("after " + BROADCASTS + " broadcasts");
    startAndKill(kills);
    report("after " + kills + " starts and kills");

    storm(BROADCASTS, 1, 0);
    Samples alone = Samples.of(5, () -> storm(BATCH, 1, 0));
    Samples ten = Samples.of(5, () -> storm(BATCH, 10, 0));
    apps.installMany(scratch.device, 100);
    Samples crowded = Samples.of(5, () -> storm(BATCH, 1, 900));
    Table.row("a broadcast to 1 receiver", alone.describe("µs"), "");
    Table.row("to 10 receivers", ten.describe("µs"), Table.ratio(ten, alone, "that to 1"));
    Table.row(
        "to 1, among 1,900 others",
        crowded.describe("µs"),
        Table.ratio(crowded, alone, "that to 1"));
  }

  /** Returns the microseconds from sending one broadcast to its last receiver. */
  private double storm(int broadcasts, int matching, int others) {
    scratch.shell(
        "logcat -c; am start -n bench.ping/.Storm -f 0x8000 --ei broadcasts %d --ei matching %d --ei others %d"
            .formatted(broadcasts, matching, others));
    return Double.parseDouble(
            scratch.shell("logcat -m 1 -v raw -s Storm | grep -v beginning").strip())
        / 1000;
  }

  private void startAndKill(int times) {
    for (int i = 0; i < times; i++) {
      scratch.shell("am force-stop bench.ping");
      String report = scratch.shell("am start -W -n bench.ping/.Idle");
      if (!report.contains("LaunchState: COLD")) {
        throw new IllegalStateException(
            "No cold start: " + report + scratch.shell("logcat -d -t 40"));
      }
      scratch.shell("kill -9 $(pidof bench.ping)");
    }
  }

  private void report(String when) throws IOException, InterruptedException {
    scratch.shell("am force-stop bench.ping");
    // The first collection only finds the Binders that nobody holds; what they held goes next.
    scratch.awaitQuiet();
    footprint();
    scratch.awaitQuiet();
    Footprint now = footprint();
    System.out.printf("%-34s %9d %8d %12d%n", when, now.heap(), now.threads(), now.descriptors());
  }

  private Footprint footprint() {
    String dump = scratch.shell("dumpsys meminfo system_server");
    ToLongFunction<String> row =
        name -> Long.parseLong(dump.replaceFirst("(?s).*" + name + ": +(\\d+).*", "$1"));
    return new Footprint(
        row.applyAsLong("Java Heap"), row.applyAsLong("Threads"), row.applyAsLong("Descriptors"));
  }
}
