package dev.morula.server.apps.process;

import android.app.ApplicationExitInfo;
import android.os.UserHandle;
import android.util.Slog;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Stops the threads of apps that have been cached for a while, until they are needed again. */
public final class Freezer implements ProcessListener {
  /** AOSP's {@code config_defaultFreezerDebounceTimeout}. */
  static final Duration DEBOUNCE = Duration.ofSeconds(10);

  /** AOSP's {@code ActivityManagerConstants.DEFAULT_MAX_PREVIOUS_TIME}. */
  static final Duration TIME_AS_PREVIOUS = Duration.ofMinutes(1);

  private final Loop loop;
  private final ProcessList processes;
  private final Zygote zygote;
  private final BooleanSupplier enabled;
  private final Map<ProcessRecord, Loop.Timer> due = new HashMap<>();

  public Freezer(Loop loop, ProcessList processes, Zygote zygote, BooleanSupplier enabled) {
    this.loop = loop;
    this.processes = processes;
    this.zygote = zygote;
    this.enabled = enabled;
  }

  @Override
  public void ranked(ProcessRecord changed, Importance importance) {
    for (ProcessRecord process : processes.all()) {
      if (process == changed || (!process.isFrozen() && !due.containsKey(process))) {
        startOver(process);
      }
    }
  }

  @Override
  public void importanceChanged() {
    for (ProcessRecord process : processes.all()) {
      if (process.isFrozen() && !mayFreeze(process)) {
        startOver(process);
      }
    }
  }

  @Override
  public void calling(ProcessRecord process) {
    if (process.isFrozen() || due.containsKey(process)) {
      startOver(process);
    }
  }

  @Override
  public void died(ProcessRecord process) {
    startOver(process);
  }

  /** A two-way call waits for this pid. An app's call to a frozen process kills that process. */
  public void awaited(int pid, Caller caller) {
    ProcessRecord process = processes.withPid(pid);
    if (process == null || !process.isFrozen()) {
      return;
    }
    if (UserHandle.isCore(caller.uid()) || !mayFreeze(process)) {
      startOver(process);
    } else {
      processes.kill(process, ApplicationExitInfo.REASON_FREEZER, "Sync transaction while frozen");
    }
  }

  /** Thaws the process, and begins its time anew if it is still cached. */
  private void startOver(ProcessRecord process) {
    Loop.Timer timer = due.remove(process);
    if (timer != null) {
      timer.cancel();
    }
    if (process.isFrozen() && !process.isDead()) {
      setFrozen(process, false);
    }
    if (mayFreeze(process)) {
      boolean previous = processes.importanceOf(process) == Importance.PREVIOUS;
      due.put(
          process,
          loop.scheduleEvent(
              previous ? DEBOUNCE.plus(TIME_AS_PREVIOUS) : DEBOUNCE,
              () -> {
                due.remove(process);
                if (mayFreeze(process) && enabled.getAsBoolean()) {
                  setFrozen(process, true);
                }
              }));
    }
  }

  private void setFrozen(ProcessRecord process, boolean frozen) {
    Slog.d(
        "ActivityManager",
        (frozen ? "freezing " : "unfroze ") + process.pid() + " " + process.name());
    process.setFrozen(frozen);
    zygote.setFrozen(process.pid(), frozen);
  }

  /**
   * The whole app must be cached, since one process may hold a lock on a file that another needs.
   */
  private boolean mayFreeze(ProcessRecord process) {
    return process.isAttached()
        && !process.info().isSystemApp()
        && process.debugging() == null
        && processes.importanceOfUid(process.uid()).compareTo(Importance.PREVIOUS) >= 0
        && !processes.isKeptRunning(process);
  }
}
