package dev.morula.server.tools.automation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.morula.server.apps.process.Timeouts;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Waits for one app more thoroughly than {@link IdleWait} does: also for its threads that have no
 * looper, which the kernel shows to be running however busy the machine is.
 */
final class AppRest {
  /** A thread that works for longer than this is taken to be endless, and no longer waited for. */
  private static final Duration PATIENCE = Timeouts.ofSeconds(3);

  private static final Duration LOOK_INTERVAL = Duration.ofMillis(4);

  /** The state follows the thread's name, which is in brackets. The compilers hold nothing up. */
  private static final Pattern AT_WORK =
      Pattern.compile("\\d+ \\((?!C[12] Compiler|Jit thread).*\\) [RD] ");

  private final IdleWait idle;
  private final TimeTravel travel;
  private final OverviewDump overview;
  private final Set<File> endless = ConcurrentHashMap.newKeySet();

  AppRest(IdleWait idle, TimeTravel travel, OverviewDump overview) {
    this.idle = idle;
    this.travel = travel;
    this.overview = overview;
  }

  /** Lets the app finish what it does now, and then what it has put off for up to {@code time}. */
  void await(String packageName, Duration time) throws InterruptedException {
    await(packageName);
    if (time.isPositive()) {
      travel.skim(time);
      await(packageName);
    }
  }

  private void await(String packageName) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      String busy = idle.await(Duration.ZERO).busyWith();
      if (busy != null) {
        throw new IllegalStateException("The device is still busy with " + busy);
      }
      List<File> working = atWork(threadsOf(packageName));
      if (working.isEmpty() || System.nanoTime() > deadline) {
        return;
      }
      long since = System.nanoTime();
      while (!working.isEmpty() && System.nanoTime() - since < PATIENCE.toNanos()) {
        Thread.sleep(LOOK_INTERVAL);
        working = atWork(working);
      }
      endless.addAll(working);
    }
  }

  private List<File> threadsOf(String packageName) {
    return overview.take().processes().stream()
        .filter(process -> (process.name() + ":").startsWith(packageName + ":"))
        .map(process -> new File("/proc/" + process.pid() + "/task").listFiles())
        .flatMap(threads -> threads == null ? Stream.empty() : Stream.of(threads))
        .filter(thread -> !endless.contains(thread))
        .toList();
  }

  private static List<File> atWork(List<File> threads) {
    return threads.stream().filter(AppRest::isAtWork).toList();
  }

  private static boolean isAtWork(File thread) {
    try (var stat = new FileInputStream(new File(thread, "stat"))) {
      return AT_WORK.matcher(new String(stat.readNBytes(48), ISO_8859_1)).lookingAt();
    } catch (IOException hasEnded) {
      return false;
    }
  }
}
