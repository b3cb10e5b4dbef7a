package dev.morula.server.tools.watchdog;

import android.os.SystemClock;
import android.util.Slog;
import dev.morula.runtime.tools.Debugger;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.core.Events;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.tools.dropbox.DropBox;
import java.time.Duration;
import java.util.stream.Stream;

/** Runs the {@link Watchdog} once the system is ready. */
public final class WatchdogService extends SystemService {
  private static final String TAG = "Watchdog";

  /** AOSP's {@code Watchdog.DEFAULT_TIMEOUT}. */
  private static final Duration TIMEOUT = Timeouts.ofSeconds(60);

  private final Watchdog watchdog = new Watchdog();
  private final DropBox dropBox;

  public WatchdogService(SystemContext system) {
    super(system);
    dropBox = getLocalService(DropBox.class);
  }

  @Override
  public void onStart() {
    watchdog.watch("the system loop", system.loop()::post);
    watchdog.watch("main thread", system.context().getMainExecutor());
  }

  @Override
  public void onBootPhase(int phase) {
    // A breakpoint is no hang.
    if (phase == PHASE_THIRD_PARTY_APPS_CAN_START && !Debugger.isEnabled()) {
      Thread.ofPlatform().daemon().name("watchdog").start(this::run);
    }
  }

  private void run() {
    while (true) {
      SystemClock.sleep(TIMEOUT.toMillis() / Watchdog.ROUNDS);
      switch (watchdog.round()) {
        case Watchdog.Verdict.Healthy _ -> {}
        case Watchdog.Verdict.Slow(String thread) ->
            report("system_server_pre_watchdog", "Blocked in " + thread);
        case Watchdog.Verdict.Stuck(String thread) -> {
          report(
              "system_server_watchdog",
              "*** WATCHDOG KILLING SYSTEM PROCESS: Blocked in " + thread);
          android.os.Process.killProcess(android.os.Process.myPid());
        }
      }
    }
  }

  private void report(String tag, String subject) {
    var stacks = new StringBuilder(subject).append('\n');
    Thread.getAllStackTraces()
        .forEach(
            (thread, frames) -> {
              stacks
                  .append("\n\"")
                  .append(thread.getName())
                  .append("\" ")
                  .append(thread.getState())
                  .append('\n');
              Stream.of(frames).forEach(frame -> stacks.append("  at ").append(frame).append('\n'));
            });
    Slog.w(TAG, subject + "; the stacks are in the drop box as " + tag);
    Events.log().write("watchdog", subject);
    dropBox.add(tag, stacks.toString());
  }
}
