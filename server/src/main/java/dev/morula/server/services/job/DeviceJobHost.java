package dev.morula.server.services.job;

import android.app.job.JobInfo;
import android.content.Context;
import android.database.ContentObserver;
import android.net.Network;
import android.net.Uri;
import android.os.UserHandle;
import dev.morula.server.apps.instrumentation.Run;
import dev.morula.server.core.Loop;
import dev.morula.server.hardware.battery.Battery;
import dev.morula.server.hardware.connectivity.DefaultNetwork;
import dev.morula.server.hardware.power.DeviceIdle;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives jobs the real device. */
record DeviceJobHost(
    Context context,
    Loop loop,
    Battery battery,
    DefaultNetwork network,
    DeviceIdle idle,
    JobStore store,
    JobApps apps)
    implements JobHost {
  @Override
  public Run start(Job job, Jobs jobs) {
    UserHandle user = UserHandle.getUserHandleForUid(job.key.uid());
    var run =
        new JobServiceContext(
            user.isSystem() ? context : context.createContextAsUser(user, 0),
            loop,
            job,
            jobs,
            networkFor(job.info),
            apps);
    run.bind();
    return run;
  }

  @Override
  public Set<Constraint> unmet(JobInfo info) {
    var unmet = EnumSet.noneOf(Constraint.class);
    if (info.isRequireCharging() && !battery.state().isPlugged()) {
      unmet.add(Constraint.CHARGING);
    }
    if (info.isRequireBatteryNotLow() && battery.state().isLow()) {
      unmet.add(Constraint.BATTERY_NOT_LOW);
    }
    if (info.getRequiredNetwork() != null && networkFor(info) == null) {
      unmet.add(Constraint.CONNECTIVITY);
    }
    if ((idle.isDeep() || idle.isLight())
        && !info.isExpedited()
        && !info.isUserInitiated()
        && !idle.allows(info.getService().getPackageName())) {
      unmet.add(Constraint.DEVICE_NOT_DOZING);
    }
    if (info.isRequireDeviceIdle()) {
      unmet.add(Constraint.IDLE);
    }
    return unmet;
  }

  @Override
  public Runnable observe(JobInfo info, Consumer<Uri> changed) {
    JobInfo.TriggerContentUri[] triggers = info.getTriggerContentUris();
    if (triggers == null) {
      return () -> {};
    }
    var observer =
        new ContentObserver(null) {
          @Override
          public void onChange(boolean selfChange, @Nullable Uri uri) {
            loop.post(() -> changed.accept(Objects.requireNonNull(uri)));
          }
        };
    for (JobInfo.TriggerContentUri trigger : triggers) {
      boolean descendants =
          (trigger.getFlags() & JobInfo.TriggerContentUri.FLAG_NOTIFY_FOR_DESCENDANTS) != 0;
      context.getContentResolver().registerContentObserver(trigger.getUri(), descendants, observer);
    }
    return () -> context.getContentResolver().unregisterContentObserver(observer);
  }

  @Override
  public void persist(List<Job> jobs) {
    store.write(jobs);
  }

  private @Nullable Network networkFor(JobInfo info) {
    return info.getRequiredNetwork() == null ? null : network.satisfying(info.getRequiredNetwork());
  }
}
