package dev.morula.server.services.alarm;

import android.app.IApplicationThread;
import android.content.Context;
import android.os.SystemProperties;
import dev.morula.runtime.link.Unsupported;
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
    publishBinderService(
        Context.ALARM_SERVICE,
        new AlarmManagerFacade(
            loop, alarms, getLocalService(PackageRegistry.class), getLocalService(AppOps.class)));
    var clock =
        new ClockBroadcasts(
            loop, getLocalService(Broadcasts.class), system.context().getMainThreadHandler());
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
