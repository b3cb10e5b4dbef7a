package dev.morula.server.alarm;

import android.content.Context;
import dev.morula.server.appops.AppOps;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.idle.DeviceIdle;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.process.ProcessList;

/** Publishes the {@code alarm} service. */
public final class AlarmManagerService extends SystemService {
  public AlarmManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    Loop loop = system.loop();
    DeviceIdle idle = getLocalService(DeviceIdle.class);
    var alarms = new Alarms(loop, packageName -> idle.isDeep() && !idle.allows(packageName));
    idle.addListener(alarms::fireOverdue);
    loop.run(() -> getLocalService(ProcessList.class).addListener(alarms));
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
  }
}
