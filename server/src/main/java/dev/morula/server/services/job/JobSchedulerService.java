package dev.morula.server.services.job;

import android.app.job.JobParameters;
import android.content.Context;
import android.content.pm.ApplicationInfo;
import android.os.UserHandle;
import android.util.TimeUtils;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.core.Loop;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.hardware.battery.Battery;
import dev.morula.server.hardware.connectivity.DefaultNetwork;
import dev.morula.server.hardware.power.DeviceIdle;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.services.notification.Notifications;
import java.util.List;

/** Publishes the {@code jobscheduler} service. */
public final class JobSchedulerService extends SystemService {
  private final Loop loop;
  private final JobStore store;
  private final Jobs jobs;
  private final ProcessList processes;

  public JobSchedulerService(SystemContext system) {
    super(system);
    processes = getLocalService(ProcessList.class);
    loop = system.loop();
    store = new JobStore(new StateFile(system.folder(), "jobs"), loop.now());

    jobs =
        new Jobs(
            loop,
            new DeviceJobHost(
                system.context(),
                loop,
                getLocalService(Battery.class),
                getLocalService(DefaultNetwork.class),
                getLocalService(DeviceIdle.class),
                store,
                new JobApps(
                    getLocalService(PackageRegistry.class),
                    processes,
                    getLocalService(Notifications.class))));
  }

  @Override
  public void onStart() {
    PackageRegistry registry = getLocalService(PackageRegistry.class);
    getLocalService(Battery.class).addListener(jobs::check);
    getLocalService(DefaultNetwork.class).addListener(jobs::check);
    getLocalService(DeviceIdle.class).addListener(jobs::check);
    registry.addListener(
        change -> {
          if (change.erasesData()) {
            loop.post(
                () ->
                    jobs.cancel(
                        job ->
                            job.key.uid() == change.uid()
                                && job.packageName().equals(change.packageName()),
                        JobParameters.STOP_REASON_USER));
          }
        });
    processes.addListener(
        new ProcessListener() {
          // An update ends the package's processes too, but leaves it its jobs.
          @Override
          public void forceStopped(StoppedPackage stopped) {
            jobs.cancel(
                job -> stopped.covers(job.packageName(), job.key.uid()) && isStopped(registry, job),
                JobParameters.STOP_REASON_USER);
          }
        });
    publishBinderService(
        Context.JOB_SCHEDULER_SERVICE, new JobSchedulerFacade(loop, jobs, registry, processes));
    publishLocalService(RunningJobs.class, jobs::activeCount);
    publishShellCommand("jobscheduler", new JobShellCommand(loop, jobs));
    publishDump("jobscheduler", (out, _) -> out.print(loop.call(this::describe)));
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_THIRD_PARTY_APPS_CAN_START) {
      List<Job> persisted = store.read();
      loop.run(() -> jobs.restore(persisted));
    }
  }

  private static boolean isStopped(PackageRegistry registry, Job job) {
    ApplicationInfo app =
        registry
            .snapshot(UserHandle.getUserId(job.key.uid()))
            .applicationInfo(job.packageName(), 0);
    return app == null || (app.flags & ApplicationInfo.FLAG_STOPPED) != 0;
  }

  private String describe() {
    List<Job> all = jobs.matching(_ -> true);
    var text = new StringBuilder("Registered " + all.size() + " jobs:\n");
    for (Job job : all) {
      text.append("  " + job + "\n    Active: " + jobs.isActive(job) + "\n");
      text.append("    Unsatisfied constraints: " + jobs.unmet(job) + "\n");
      text.append(
          "    Run time: earliest="
              + TimeUtils.formatDuration(job.earliest.minus(loop.now()).toMillis())
              + "\n");
      text.append("    Num failures: " + job.failures + "\n");
    }
    return text.toString();
  }
}
