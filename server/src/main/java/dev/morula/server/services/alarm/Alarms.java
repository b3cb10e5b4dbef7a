package dev.morula.server.services.alarm;

import android.app.AlarmManager;
import android.os.IBinder;
import android.util.TimeUtils;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The alarms that are set. It belongs to the loop. */
final class Alarms implements ProcessListener {
  /** AOSP's {@code AlarmManagerService.Constants.DEFAULT_MAX_ALARMS_PER_UID}. */
  static final int MAX_PER_PACKAGE = 500;

  /**
   * An alarm.
   *
   * @param target the pending intent's or the listener's Binder: an alarm replaces one with the
   *     same
   * @param interval zero if it does not repeat
   * @param whileIdle whether it fires while the device dozes
   * @param needsPermission whether it goes when the app may no longer set exact alarms
   * @param fire returns false if the target is gone for good
   */
  record Alarm(
      String packageName,
      int uid,
      IBinder target,
      Duration interval,
      AlarmManager.@Nullable AlarmClockInfo clock,
      boolean whileIdle,
      boolean needsPermission,
      BooleanSupplier fire) {}

  private record Scheduled(Alarm alarm, Duration due, Loop.Timer timer) {}

  private final Loop loop;
  private final Map<IBinder, Scheduled> alarms = new LinkedHashMap<>();

  private final Predicate<String> dozing;

  /** {@code dozing} tells whether Doze holds a package's alarms back. */
  Alarms(Loop loop, Predicate<String> dozing) {
    this.loop = loop;
    this.dozing = dozing;
  }

  void set(Alarm alarm, Duration delay) {
    cancel(alarm.target());
    if (alarms.values().stream()
            .filter(other -> other.alarm().packageName().equals(alarm.packageName()))
            .count()
        >= MAX_PER_PACKAGE) {
      throw new IllegalStateException(
          "Maximum limit of concurrent alarms "
              + MAX_PER_PACKAGE
              + " reached for "
              + alarm.packageName());
    }
    alarms.put(
        alarm.target(),
        new Scheduled(alarm, loop.now().plus(delay), loop.scheduleEvent(delay, () -> fire(alarm))));
  }

  /** Fires what Doze has held back, if it no longer does. */
  void fireOverdue() {
    loop.checkThread();
    List.copyOf(alarms.values()).stream()
        .filter(it -> it.due().compareTo(loop.now()) <= 0)
        .forEach(
            it -> {
              it.timer().cancel();
              fire(it.alarm());
            });
  }

  private void fire(Alarm alarm) {
    if (!alarm.whileIdle() && dozing.test(alarm.packageName())) {
      return;
    }
    alarms.remove(alarm.target());
    if (alarm.fire().getAsBoolean() && alarm.interval().isPositive()) {
      set(alarm, alarm.interval());
    }
  }

  void cancelExact(int uid) {
    cancelAll(alarm -> alarm.uid() == uid && alarm.needsPermission());
  }

  private void cancelAll(Predicate<Alarm> which) {
    alarms.values().stream()
        .map(Scheduled::alarm)
        .filter(which)
        .toList()
        .forEach(alarm -> cancel(alarm.target()));
  }

  void cancel(IBinder target) {
    Scheduled scheduled = alarms.remove(target);
    if (scheduled != null) {
      scheduled.timer().cancel();
    }
  }

  @Override
  public void forceStopped(StoppedPackage stopped) {
    cancelAll(alarm -> stopped.covers(alarm.packageName(), alarm.uid()));
  }

  AlarmManager.@Nullable AlarmClockInfo nextAlarmClock() {
    return alarms.values().stream()
        .filter(scheduled -> scheduled.alarm().clock() != null)
        .min(Comparator.comparing(Scheduled::due))
        .map(scheduled -> scheduled.alarm().clock())
        .orElse(null);
  }

  String describe() {
    var text =
        new StringBuilder(
            "Current Alarm Manager state:\n  " + alarms.size() + " pending alarms:\n");
    for (Scheduled scheduled : alarms.values()) {
      text.append(
          "    Alarm{"
              + scheduled.alarm().packageName()
              + "} whenElapsed="
              + TimeUtils.formatDuration(scheduled.due().minus(loop.now()).toMillis())
              + " repeatInterval="
              + scheduled.alarm().interval().toMillis()
              + "\n");
    }
    return text.toString();
  }
}
