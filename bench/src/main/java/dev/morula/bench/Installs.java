package dev.morula.bench;

import dev.morula.device.Apk;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Shows how the costs of installing, starting and booting grow with apps' size and number. */
public final class Installs {
  private static final int RUNS = 3;
  private static final int BOOTS = 7;
  private static final int CLASSES = 1_000;
  private static final int PACKAGES = 100;

  /** The milliseconds that an app took. */
  private record Costs(Samples install, double installAndFirstFrame, Samples coldStart) {}

  private final ScratchDevice scratch;

  private Installs(ScratchDevice scratch) {
    this.scratch = scratch;
  }

  /** The argument is a folder for generated apps. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (var scratch = new ScratchDevice()) {
      new Installs(scratch).run(new GeneratedApps(Path.of(arguments[0])));
    }
  }

  private void run(GeneratedApps apps) throws IOException, InterruptedException {
    Apk smallApk = apps.build("bench.small", 1, CLASSES);
    Apk largeApk = apps.build("bench.large", 1, 10 * CLASSES);
    scratch.start();
    Samples empty = Samples.of(BOOTS, scratch::reboot);
    ScratchDevice.forgetTranslations();

    Costs demos = measure(Apk.read(ApiDemos.apk()), ApiDemos.MAIN);
    var first = new Samples(List.of(demos.installAndFirstFrame()));
    Table.row("ApiDemos' cold start", demos.coldStart().describe("ms"), "");
    Table.row(
        "its install and first frame",
        "%.0f ms".formatted(first.median()),
        Table.ratio(first, demos.coldStart(), "a cold start (at most 4)"));

    Costs small = measure(smallApk, "bench.small/.Main");
    Costs large = measure(largeApk, "bench.large/.Main");
    Table.row("install, 1,000 classes", small.install().describe("ms"), "");
    Table.row(
        "install, 10,000 classes",
        large.install().describe("ms"),
        Table.ratio(large.install(), small.install(), "that (at most 10)"));
    Table.row("cold start, 1,000 classes", small.coldStart().describe("ms"), "");
    Table.row(
        "cold start, 10,000 classes",
        large.coldStart().describe("ms"),
        Table.ratio(large.coldStart(), small.coldStart(), "that (at most 2)"));

    apps.installMany(scratch.device, PACKAGES);
    Samples full = Samples.of(BOOTS, scratch::reboot);
    Table.row("boot, no packages", empty.describe("ms"), "");
    Table.row(
        "boot, 100 packages",
        full.describe("ms"),
        "%.2f times that (at most 1.2)".formatted(full.median() / empty.median()));
  }

  /**
   * The app's first start is measured once, since it leaves its translated classes in the image.
   */
  private Costs measure(Apk apk, String main) throws IOException, InterruptedException {
    scratch.awaitQuiet();
    double first =
        ScratchDevice.millis(
            () -> {
              scratch.device.install(apk);
              scratch.shell("am start -W -n " + main);
            });
    Samples cold =
        Samples.of(
            RUNS,
            () -> {
              scratch.shell("am force-stop " + apk.packageName());
              scratch.awaitQuiet();
              return ScratchDevice.millis(() -> scratch.shell("am start -W -n " + main));
            });
    Samples install =
        Samples.of(
            RUNS,
            () -> {
              scratch.shell("pm uninstall " + apk.packageName());
              scratch.awaitQuiet();
              return ScratchDevice.millis(() -> scratch.device.install(apk));
            });
    scratch.shell("pm uninstall " + apk.packageName());
    return new Costs(install, first, cold);
  }
}
