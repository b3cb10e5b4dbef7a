package dev.morula.server.services.job;

import android.Manifest;
import android.app.job.IJobScheduler;
import android.app.job.JobInfo;
import android.app.job.JobParameters;
import android.app.job.JobScheduler;
import android.app.job.JobService;
import android.app.job.JobWorkItem;
import android.app.job.PendingJobReasonsInfo;
import android.content.ComponentName;
import android.content.pm.ParceledListSlice;
import android.content.pm.ServiceInfo;
import android.os.Build;
import android.os.UserHandle;
import android.util.Slog;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.apps.process.Exemptions;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The {@code jobscheduler} service. */
@Facade
final class JobSchedulerFacade extends IJobScheduler.Default {
  private final Loop loop;
  private final Jobs jobs;
  private final ProcessList processes;
  private final PackageRegistry registry;

  JobSchedulerFacade(Loop loop, Jobs jobs, PackageRegistry registry, ProcessList processes) {
    this.processes = processes;
    this.loop = loop;
    this.jobs = jobs;
    this.registry = registry;
  }

  @Override
  public int schedule(@Nullable String namespace, JobInfo info) {
    return enqueue(namespace, info, null);
  }

  @Override
  public int enqueue(@Nullable String namespace, JobInfo info, @Nullable JobWorkItem work) {
    Job.Key key = keyOf(namespace, info.getId());
    enforceValid(info, key.uid());
    if (work != null) {
      enforceValid(work, info, key.uid());
    }
    if (info.isUserInitiated()
        && !loop.call(
            () -> processes.mayStartForegroundService(key.uid()) == Exemptions.Reason.IN_USE)) {
      Slog.e(
          "JobScheduler", "Uid " + key.uid() + " not in a state to schedule user-initiated jobs");
      return JobScheduler.RESULT_FAILURE;
    }
    loop.run(() -> jobs.schedule(key, info, work));
    return JobScheduler.RESULT_SUCCESS;
  }

  private void enforceValid(JobWorkItem work, JobInfo info, int uid) {
    boolean usesNetwork =
        LongStream.of(
                work.getEstimatedNetworkDownloadBytes(),
                work.getEstimatedNetworkUploadBytes(),
                work.getMinimumNetworkChunkBytes())
            .anyMatch(bytes -> bytes != JobInfo.NETWORK_BYTES_UNKNOWN);
    if (usesNetwork
        && info.getRequiredNetwork() == null
        && registry.snapshot().targetsAtLeast(uid, Build.VERSION_CODES.UPSIDE_DOWN_CAKE)) {
      throw new IllegalArgumentException(
          "JobWorkItem implies network usage but job doesn't specify a network constraint");
    }
    if (info.isPersisted() && work.getIntent() != null) {
      throw new IllegalArgumentException("Cannot persist JobWorkItems with Intents");
    }
  }

  private void enforceValid(JobInfo info, int uid) {
    Packages packages = registry.snapshot(UserHandle.getUserId(uid));
    ComponentName name = info.getService();
    if (!(packages.componentInfo(ComponentKind.SERVICE, name, 0) instanceof ServiceInfo service)) {
      throw new IllegalArgumentException("No such service " + name);
    }
    if (service.applicationInfo.uid != uid) {
      throw new IllegalArgumentException(
          "uid " + uid + " cannot schedule job in " + name.getPackageName());
    }
    if (!JobService.PERMISSION_BIND.equals(service.permission)) {
      throw new IllegalArgumentException(
          "Scheduled service "
              + name
              + " does not require android.permission.BIND_JOB_SERVICE permission");
    }
    if (info.isUserInitiated() && !canRunUserInitiatedJobs(name.getPackageName())) {
      throw new SecurityException(
          Manifest.permission.RUN_USER_INITIATED_JOBS
              + " required to schedule user-initiated jobs.");
    }
    if (info.isPersisted()
        && !packages.permissions().isGranted(Manifest.permission.RECEIVE_BOOT_COMPLETED, uid)) {
      throw new IllegalArgumentException(
          "Requested job cannot be persisted without holding android.permission.RECEIVE_BOOT_COMPLETED permission");
    }
    if (info.getRequiredNetwork() != null
        && service.applicationInfo.targetSdkVersion >= Build.VERSION_CODES.UPSIDE_DOWN_CAKE
        && !packages.permissions().isGranted(Manifest.permission.ACCESS_NETWORK_STATE, uid)) {
      throw new SecurityException(
          Manifest.permission.ACCESS_NETWORK_STATE
              + " required for jobs with a connectivity constraint");
    }
  }

  @Override
  public void cancel(@Nullable String namespace, int id) {
    Job.Key key = keyOf(namespace, id);
    cancel(job -> job.key.equals(key));
  }

  private void cancel(Predicate<Job> which) {
    loop.run(() -> jobs.cancel(which, JobParameters.STOP_REASON_CANCELLED_BY_APP));
  }

  @Override
  public void cancelAll() {
    cancel(ofCaller());
  }

  @Override
  public void cancelAllInNamespace(@Nullable String namespace) {
    cancel(ofCallerIn(namespace));
  }

  @Override
  public Map<@Nullable String, ParceledListSlice<JobInfo>> getAllPendingJobs() {
    Predicate<Job> own = ofCaller();
    Map<@Nullable String, ParceledListSlice<JobInfo>> all = new HashMap<>();
    for (Job job : loop.call(() -> jobs.matching(own))) {
      all.computeIfAbsent(job.key.namespace(), _ -> new ParceledListSlice<>(new ArrayList<>()))
          .getList()
          .add(job.info);
    }
    return all;
  }

  @Override
  public ParceledListSlice<JobInfo> getAllPendingJobsInNamespace(@Nullable String namespace) {
    Predicate<Job> own = ofCallerIn(namespace);
    return new ParceledListSlice<>(
        loop.call(() -> jobs.matching(own)).stream().map(job -> job.info).toList());
  }

  @Override
  public @Nullable JobInfo getPendingJob(@Nullable String namespace, int id) {
    Job.Key key = keyOf(namespace, id);
    Job job = loop.<@Nullable Job>call(() -> jobs.find(key));
    return job == null ? null : job.info;
  }

  @Override
  public int getPendingJobReason(@Nullable String namespace, int id) {
    return getPendingJobReasons(namespace, id)[0];
  }

  @Override
  public int[] getPendingJobReasons(@Nullable String namespace, int id) {
    Job.Key key = keyOf(namespace, id);
    return loop.call(
        () -> {
          Job job = jobs.find(key);
          if (job == null) {
            return new int[] {JobScheduler.PENDING_JOB_REASON_INVALID_JOB_ID};
          }
          if (jobs.isActive(job)) {
            return new int[] {JobScheduler.PENDING_JOB_REASON_EXECUTING};
          }
          int[] reasons = jobs.unmet(job).stream().mapToInt(unmet -> unmet.pendingReason).toArray();
          return reasons.length > 0
              ? reasons
              : new int[] {JobScheduler.PENDING_JOB_REASON_UNDEFINED};
        });
  }

  @Override
  public boolean canRunUserInitiatedJobs(String packageName) {
    return registry
        .snapshot()
        .permissions()
        .isGranted(Manifest.permission.RUN_USER_INITIATED_JOBS, Caller.current().uid());
  }

  private static Job.Key keyOf(@Nullable String namespace, int id) {
    return new Job.Key(Caller.current().uid(), namespace, id);
  }

  private static Predicate<Job> ofCaller() {
    int uid = Caller.current().uid();
    return job -> job.key.uid() == uid;
  }

  private static Predicate<Job> ofCallerIn(@Nullable String namespace) {
    return ofCaller().and(job -> Objects.equals(job.key.namespace(), namespace));
  }

  /** Only the present is known. */
  @Override
  public List<PendingJobReasonsInfo> getPendingJobReasonsHistory(
      @Nullable String namespace, int id) {
    int[] reasons = getPendingJobReasons(namespace, id);
    if (reasons[0] == JobScheduler.PENDING_JOB_REASON_INVALID_JOB_ID) {
      throw new IllegalArgumentException("Invalid job id");
    }
    return List.of(new PendingJobReasonsInfo(DeviceClock.currentTimeMillis(), reasons));
  }
}
