package dev.morula.cli.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.morula.device.Device;
import dev.morula.protocol.ShellSocket;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of the instrumentation. It reports at least one of its tests, so that the rest can go on.
 */
final class Batch {
  // The status codes of AndroidJUnitRunner.
  private static final int STARTED = 1;
  private static final int PASSED = 0;
  private static final int IGNORED = -3;
  private static final int ASSUMPTION_FAILED = -4;

  private static final String LIST = "/data/local/tmp/tests.txt";

  private final Shard shard;
  private final Device device;
  private final List<String> tests;
  private final Consumer<TestResult> report;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Thread.ofPlatform().daemon().factory());
  private @Nullable Future<?> watchdog;
  private @Nullable String running;
  private long started = System.nanoTime();
  private int failures;
  private boolean progressed;
  private volatile byte @Nullable [] hungScreen;

  Batch(Shard shard, List<String> tests, Consumer<TestResult> report) {
    this.shard = shard;
    this.tests = tests;
    this.report = report;
    device = shard.device;
  }

  static String nameOf(Map<String, String> status) {
    return status.get("class") + "#" + status.get("test");
  }

  void run() throws IOException {
    OutputStream ignored = OutputStream.nullOutputStream();
    device.shell(
        "logcat -c; cat > " + LIST,
        new ByteArrayInputStream(String.join("\n", tests).getBytes(UTF_8)),
        ignored,
        ignored);
    var parser = new StatusParser(this::status);
    try {
      rearm();
      shard.instrument(Map.of("testFile", LIST), parser);
    } finally {
      timer.shutdownNow();
    }
    if (running != null || !progressed) {
      byte[] screen = hungScreen;
      String reason =
          screen != null
              ? "The test did not end in " + shard.suite.timeout().toSeconds() + " s."
              : "The test did not run to its end: " + parser.lastWords();
      end(
          requireNonNullElse(running, tests.getFirst()),
          TestResult.Outcome.ERROR,
          reason,
          screen != null ? screen : device.screenshot());
    }
    if (!progressed) {
      end(
          tests.getFirst(),
          TestResult.Outcome.ERROR,
          "The test did not run: " + parser.lastWords(),
          null);
    }
  }

  private void status(int code, Map<String, String> values) throws IOException {
    if (!values.containsKey("class") || code > STARTED) {
      return;
    }
    String name = nameOf(values);
    String stack = values.getOrDefault("stack", "");
    switch (code) {
      case STARTED -> {
        running = name;
        started = System.nanoTime();
      }
      case PASSED -> end(name, TestResult.Outcome.PASSED, "", null);
      case IGNORED, ASSUMPTION_FAILED -> end(name, TestResult.Outcome.SKIPPED, stack, null);
      default -> {
        var png = new ByteArrayOutputStream();
        device.shell(
            "cat " + Shard.SCREENSHOTS + "/" + ++failures + ".png",
            InputStream.nullInputStream(),
            png,
            OutputStream.nullOutputStream());
        end(name, TestResult.Outcome.FAILED, stack, png.toByteArray());
      }
    }
    rearm();
  }

  private void end(String name, TestResult.Outcome outcome, String stack, byte @Nullable [] screen)
      throws IOException {
    Duration time = Duration.ofNanos(System.nanoTime() - started);
    running = null;
    progressed |= tests.contains(name);
    Path file = null;
    if (screen != null) {
      String safe = name.replaceAll("[^\\w.-]", "_");
      String unique =
          safe.length() <= 150 && safe.equals(name.replace('#', '_'))
              ? safe
              : safe.substring(0, Math.min(safe.length(), 150))
                  + "-"
                  + Integer.toHexString(name.hashCode());
      file = Files.write(shard.suite.output().resolve(unique + ".png"), screen);
    }
    report.accept(
        new TestResult(name, outcome, time, stack, screen == null ? "" : logOf(name), file));
  }

  /** The log from the runner's line about the test's start, up to the next test's. */
  private String logOf(String name) throws IOException {
    String log = device.log();
    String[] parts = name.split("#", 2);
    int marker = log.lastIndexOf(": started: " + parts[1] + "(" + parts[0] + ")");
    int next = marker < 0 ? -1 : log.indexOf("TestRunner: started: ", marker);
    return log.substring(
        log.lastIndexOf('\n', Math.max(marker, 0)) + 1,
        next < 0 ? log.length() : log.lastIndexOf('\n', next) + 1);
  }

  private void rearm() {
    if (watchdog != null) {
      watchdog.cancel(false);
    }
    watchdog =
        timer.schedule(
            () -> {
              hungScreen = device.screenshot();
              return device.shell(
                  "am force-stop "
                      + ShellSocket.quoted(shard.suite.app().packageName())
                      + "; am force-stop "
                      + ShellSocket.quoted(shard.suite.tests().packageName()));
            },
            shard.suite.timeout().toMillis(),
            TimeUnit.MILLISECONDS);
  }
}
