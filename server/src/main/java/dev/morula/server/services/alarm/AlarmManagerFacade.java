package dev.morula.server.services.alarm;

import android.Manifest;
import android.app.AlarmManager;
import android.app.AppOpsManager;
import android.app.BroadcastOptions;
import android.app.IAlarmCompleteListener;
import android.app.IAlarmListener;
import android.app.IAlarmManager;
import android.app.PendingIntent;
import android.content.pm.ApplicationInfo;
import android.os.Build;
import android.os.IInterface;
import android.os.PowerExemptionManager;
import android.os.SystemClock;
import android.os.UserHandle;
import android.os.WorkSource;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.apps.process.Exemptions;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.hardware.power.DeviceIdle;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The {@code alarm} service. */
@Facade
@Refuses(
    reason = "This needs android.permission.SET_TIME",
    unless = Manifest.permission.SET_TIME,
    methods = "setTime")
@Refuses(
    reason = "This needs android.permission.SET_TIME_ZONE",
    unless = Manifest.permission.SET_TIME_ZONE,
    methods = "setTimeZone")
final class AlarmManagerFacade extends IAlarmManager.Default {
  // AOSP's AlarmManagerService.Constants has these.
  private static final Duration MIN_FUTURITY = Duration.ofSeconds(5);
  private static final Duration MIN_INTERVAL = Duration.ofMinutes(1);

  /** Far enough for ever, and near enough that no sum of times overflows. */
  private static final Duration MAX_DELAY = Duration.ofDays(100 * 365);

  private final Loop loop;
  private final Alarms alarms;
  private final PackageRegistry registry;
  private final AppOps appOps;
  private final DeviceIdle idle;

  AlarmManagerFacade(
      Loop loop, Alarms alarms, PackageRegistry registry, AppOps appOps, DeviceIdle idle) {
    this.idle = idle;
    this.loop = loop;
    this.alarms = alarms;
    this.registry = registry;
    this.appOps = appOps;
  }

  @Override
  public void set(
      String packageName,
      int type,
      long triggerAt,
      long window,
      long intervalMillis,
      int flags,
      @Nullable PendingIntent operation,
      @Nullable IAlarmListener listener,
      @Nullable String tag,
      @Nullable WorkSource workSource,
      AlarmManager.@Nullable AlarmClockInfo clock) {
    registry.snapshot().enforceOwner(Caller.current().uid(), packageName);
    boolean exact = window == AlarmManager.WINDOW_EXACT;
    if (operation != null && exact && !canScheduleExactAlarms(packageName)) {
      throw new SecurityException(
          "Caller "
              + packageName
              + " needs to hold "
              + Manifest.permission.SCHEDULE_EXACT_ALARM
              + " or "
              + Manifest.permission.USE_EXACT_ALARM
              + " to set exact alarms.");
    }
    long now =
        type == AlarmManager.RTC || type == AlarmManager.RTC_WAKEUP
            ? DeviceClock.currentTimeMillis()
            : SystemClock.elapsedRealtime();
    Duration delay = atLeast(MIN_FUTURITY, Math.max(triggerAt, 0) - now);
    Duration interval = intervalMillis <= 0 ? Duration.ZERO : atLeast(MIN_INTERVAL, intervalMillis);
    int uid = Caller.current().uid();
    boolean whileIdle = clock != null || (flags & AlarmManager.FLAG_ALLOW_WHILE_IDLE) != 0;
    if (operation != null) {
      loop.run(
          () ->
              alarms.set(
                  new Alarms.Alarm(
                      packageName,
                      uid,
                      operation.getTarget().asBinder(),
                      interval,
                      clock,
                      whileIdle,
                      exact,
                      () -> send(operation, exact, whileIdle)),
                  delay));
    } else if (listener != null) {
      loop.run(
          () ->
              alarms.set(
                  new Alarms.Alarm(
                      packageName,
                      uid,
                      listener.asBinder(),
                      interval,
                      clock,
                      whileIdle,
                      /* needsPermission= */ false,
                      () -> call(listener)),
                  delay));
    }
  }

  private static Duration atLeast(Duration minimum, long millis) {
    return Duration.ofMillis(Math.clamp(millis, minimum.toMillis(), MAX_DELAY.toMillis()));
  }

  private static boolean call(IAlarmListener listener) {
    Callbacks.tell(listener, app -> app.doAlarm(new Completion()));
    return listener.asBinder().isBinderAlive();
  }

  /** An exact alarm lets its app start a foreground service, and one for Doze any other. */
  private static boolean send(PendingIntent operation, boolean exact, boolean whileIdle) {
    BroadcastOptions options = BroadcastOptions.makeBasic();
    options.setAlarmBroadcast(true);
    if (exact || whileIdle) {
      options.setTemporaryAppAllowlist(
          Exemptions.BRIEFLY.toMillis(),
          exact
              ? PowerExemptionManager.TEMPORARY_ALLOW_LIST_TYPE_FOREGROUND_SERVICE_ALLOWED
              : PowerExemptionManager.TEMPORARY_ALLOW_LIST_TYPE_FOREGROUND_SERVICE_NOT_ALLOWED,
          PowerExemptionManager.REASON_ALARM_MANAGER_WHILE_IDLE,
          null);
    }
    try {
      operation.send(options.toBundle());
      return true;
    } catch (PendingIntent.CanceledException e) {
      return false;
    }
  }

  @Override
  public void remove(@Nullable PendingIntent operation, @Nullable IAlarmListener listener) {
    IInterface target = operation != null ? operation.getTarget() : listener;
    if (target != null) {
      loop.run(() -> alarms.cancel(target.asBinder()));
    }
  }

  @Override
  public void removeAll(String packageName) {
    var own = new StoppedPackage(packageName, UserHandle.getCallingUserId());
    registry.snapshot().enforceOwner(Caller.current().uid(), packageName);
    loop.run(() -> alarms.forceStopped(own));
  }

  @Override
  public AlarmManager.@Nullable AlarmClockInfo getNextAlarmClock(int userId) {
    return loop.<AlarmManager.@Nullable AlarmClockInfo>call(alarms::nextAlarmClock);
  }

  /** An app that targets 31 or 32 has the leave if it asks; a newer one needs the user's. */
  @Override
  public boolean canScheduleExactAlarms(String packageName) {
    Packages packages = registry.snapshot();
    ApplicationInfo app = packages.applicationInfo(packageName, 0);
    return app != null
        && (app.targetSdkVersion < Build.VERSION_CODES.S
            || idle.allows(packageName)
            || (app.targetSdkVersion >= Build.VERSION_CODES.TIRAMISU
                && packages.permissions().isGranted(Manifest.permission.USE_EXACT_ALARM, app.uid))
            || (app.targetSdkVersion < Build.VERSION_CODES.TIRAMISU
                && packages.requests(packageName, Manifest.permission.SCHEDULE_EXACT_ALARM)
                && appOps.mode(AppOpsManager.OP_SCHEDULE_EXACT_ALARM, app.uid, packageName)
                    == AppOpsManager.MODE_DEFAULT)
            || appOps.allows(AppOpsManager.OP_SCHEDULE_EXACT_ALARM, app.uid));
  }

  @Facade
  @Ignores(reason = "No wake lock waits for a listener", methods = "alarmComplete")
  static final class Completion extends IAlarmCompleteListener.Default {}
}
