package dev.morula.server.services.alarm;

import android.app.AlarmManager;
import android.app.AppOpsManager;
import android.app.ApplicationExitInfo;
import android.app.IApplicationThread;
import android.content.Context;
import android.content.Intent;
import android.os.SystemProperties;
import android.os.UserHandle;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.hardware.power.DeviceIdle;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.List;
import java.util.TimeZone;

/** Publishes the {@code alarm} service. */
public final class AlarmManagerService extends SystemService {
  private final ProcessList processes;

  public AlarmManagerService(SystemContext system) {
    super(system);
    processes = getLocalService(ProcessList.class);
  }

  @Override
  public void onStart() {
    Loop loop = system.loop();
    DeviceIdle idle = getLocalService(DeviceIdle.class);
    var alarms = new Alarms(loop, packageName -> idle.isDeep() && !idle.allows(packageName));
    idle.addListener(alarms::fireOverdue);
    processes.addListener(alarms);
    PackageRegistry registry = getLocalService(PackageRegistry.class);
    AppOps appOps = getLocalService(AppOps.class);
    Broadcasts broadcasts = getLocalService(Broadcasts.class);
    var facade = new AlarmManagerFacade(loop, alarms, registry, appOps, idle);
    publishBinderService(Context.ALARM_SERVICE, facade);
    processes
        .exemptions()
        .setUnrestricted(
            uid -> registry.snapshot().namesForUid(uid).stream().anyMatch(idle::allows));
    appOps.addListener(
        (op, uid, packageName, wasAllowed) -> {
          if (op != AppOpsManager.OP_SCHEDULE_EXACT_ALARM) {
            return;
          }
          if (appOps.allows(op, uid)) {
            var news =
                new Intent(AlarmManager.ACTION_SCHEDULE_EXACT_ALARM_PERMISSION_STATE_CHANGED)
                    .setPackage(packageName)
                    .addFlags(Intent.FLAG_RECEIVER_FOREGROUND);
            loop.run(
                () ->
                    broadcasts.send(Broadcast.fromSystem(news).toUser(UserHandle.getUserId(uid))));
          } else if (wasAllowed && !facade.canScheduleExactAlarms(packageName)) {
            loop.run(() -> revoked(alarms, uid));
          }
        });
    var clock = new ClockBroadcasts(loop, broadcasts, system.context().getMainThreadHandler());
    publishLocalService(ClockBroadcasts.class, clock);
    loop.post(clock::start);
    publishDump("alarm", (out, args) -> out.print(loop.call(alarms::describe)));
    publishShellCommand(
        "alarm",
        line -> {
          String command = line.getNextArgRequired();
          if (!command.equals("set-timezone")) {
            throw Unsupported.of("cmd alarm " + command);
          }
          setTimeZone(line.getNextArgRequired(), clock);
          return 0;
        });
  }

  private void revoked(Alarms alarms, int uid) {
    alarms.cancelExact(uid);
    processes.all().stream()
        .filter(process -> process.uid() == uid)
        .forEach(
            process ->
                processes.kill(
                    process,
                    ApplicationExitInfo.REASON_PERMISSION_CHANGE,
                    "schedule_exact_alarm revoked"));
  }

  private void setTimeZone(String id, ClockBroadcasts clock) {
    if (!List.of(TimeZone.getAvailableIDs()).contains(id)) {
      throw new IllegalArgumentException("Unknown time zone " + id);
    }
    SystemProperties.set("persist.sys.timezone", id);
    system
        .loop()
        .run(
            () -> {
              // These calls come before the broadcast, and that into system_server ends at once.
              processes
                  .all()
                  .forEach(app -> processes.send(app, IApplicationThread::updateTimeZone));
              clock.zoneChanged();
            });
  }
}
