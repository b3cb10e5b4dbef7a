package dev.morula.bench;

import static java.util.Objects.requireNonNull;

import dev.morula.device.Apk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Kills every process of a device at seeded points of an install, an update or a run of settings
 * writes, and checks that the next boot has the old state or the new, whole.
 */
public final class KillSweep {
  private static final String APP = "bench.victim";
  private static final String NOTE = "/data/data/" + APP + "/note";
  private static final String PADDING = "x".repeat(2000);
  private static final int WRITES = 20;

  private enum Work {
    INSTALL,
    UPDATE,
    SETTINGS
  }

  private final ScratchDevice scratch;
  private final List<Apk> versions;

  /** How many steps of the work under way the device has reported as done. */
  private final AtomicInteger acknowledged = new AtomicInteger();

  private KillSweep(ScratchDevice scratch, List<Apk> versions) {
    this.scratch = scratch;
    this.versions = versions;
  }

  /**
   * The arguments are a folder for generated apps, and optionally the number of points and the
   * seed.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    var apps = new GeneratedApps(Path.of(arguments[0]));
    try (var scratch = new ScratchDevice()) {
      new KillSweep(scratch, List.of(apps.build(APP, 1, 300), apps.build(APP, 2, 400)))
          .run(
              arguments.length > 1 ? Integer.parseInt(arguments[1]) : 100,
              new Random(arguments.length > 2 ? Long.parseLong(arguments[2]) : 1));
    }
  }

  private void run(int points, Random random) throws IOException, InterruptedException {
    Map<Work, Double> millis = new EnumMap<>(Work.class);
    Map<String, Integer> outcomes = new TreeMap<>();
    scratch.start();
    for (Work work : Work.values()) {
      prepare(work);
      millis.put(work, ScratchDevice.millis(() -> perform(work)));
    }
    for (int point = 0; point < points; point++) {
      Work work = Work.values()[point % Work.values().length];
      prepare(work);
      List<ProcessHandle> processes = scratch.processes().all();
      Thread worker = Thread.ofPlatform().start(() -> performUntilKilled(work));
      double window = requireNonNull(millis.get(work));
      LockSupport.parkNanos((long) (random.nextDouble() * window * 1e6));
      processes.forEach(ProcessHandle::destroyForcibly);
      worker.join();
      processes.forEach(
          process -> ScratchDevice.await("the end of " + process, () -> !process.isAlive()));
      scratch.start();
      String outcome = work == Work.SETTINGS ? checkSettings() : checkPackage(work);
      // The window follows the commit point, so that kills fall on both sides of it.
      millis.put(work, window * (outcome.equals("old") ? 1.2 : outcome.equals("new") ? 0.8 : 1));
      outcomes.merge(work + " " + outcome, 1, Integer::sum);
      System.out.println("point " + (point + 1) + ": " + work + " " + outcome);
    }
    System.out.println(points + " kills, each followed by a whole state: " + outcomes);
  }

  private void prepare(Work work) throws IOException {
    acknowledged.set(0);
    if (work == Work.SETTINGS) {
      scratch.shell("settings put global bystander kept; settings put global swept 0" + PADDING);
      return;
    }
    scratch.shell("pm uninstall " + APP);
    if (work == Work.UPDATE) {
      scratch.device.install(versions.getFirst());
      scratch.shell("echo kept > " + NOTE);
    }
  }

  private void perform(Work work) throws IOException {
    if (work != Work.SETTINGS) {
      scratch.device.install(versions.getLast());
      acknowledged.set(1);
      return;
    }
    for (int i = 1;
        i <= WRITES
            && scratch.device.shell("settings put global swept " + i + PADDING).exitCode() == 0;
        i++) {
      acknowledged.set(i);
    }
  }

  private void performUntilKilled(Work work) {
    try {
      perform(work);
    } catch (IOException killed) {
      // That is the point.
    }
  }

  private String checkSettings() {
    String value = scratch.shell("settings get global swept").strip();
    int done = acknowledged.get();
    require(
        value.equals(done + PADDING) || value.equals((done + 1) + PADDING),
        "after " + done + " writes the setting is " + value);
    require(
        scratch.shell("settings get global bystander").strip().equals("kept"),
        "another setting is lost");
    return done == WRITES ? "new" : "between two writes";
  }

  private String checkPackage(Work work) throws IOException {
    String listed = scratch.shell("pm list packages --show-versioncode " + APP).strip();
    int version = listed.isEmpty() ? 0 : Integer.parseInt(listed.replaceAll("\\D", ""));
    int old = work == Work.UPDATE ? 1 : 0;
    require(
        version == 2 || (version == old && acknowledged.get() == 0), "the version is " + version);
    require(
        scratch.shell("ls /data/app").lines().count() == Math.min(version, 1),
        "/data/app holds other code");
    if (version > 0) {
      Path code =
          scratch
              .device
              .home()
              .resolve(scratch.shell("pm path " + APP).strip().substring("package:/".length()));
      require(
          Files.mismatch(code, versions.get(version - 1).file()) < 0,
          "the APK is not version " + version + "'s");
      require(
          scratch.shell("ls /data/data/" + APP).contains("cache"), "the data folder is missing");
    }
    require(
        work == Work.INSTALL || scratch.shell("cat " + NOTE).strip().equals("kept"),
        "the app's data is lost");
    return version == old ? "old" : "new";
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException("The state is not whole: " + fault);
    }
  }
}
