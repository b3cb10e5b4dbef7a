package dev.morula.server.services.job;

import android.app.Notification;
import android.app.job.IJobCallback;
import android.app.job.JobService;
import android.app.job.JobWorkItem;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import org.jspecify.annotations.Nullable;

/** What an app says of one run of a job. */
@Facade
@Ignores(
    reason = "Transfers are not accounted for",
    methods = {"updateEstimatedNetworkBytes", "updateTransferredNetworkBytes"})
@Ignores(
    reason = "An abandoned job ends at its time limit like any other",
    methods = "handleAbandonedJob")
final class JobCallbackFacade extends IJobCallback.Default {
  private final Loop loop;
  private final JobServiceContext run;

  JobCallbackFacade(Loop loop, JobServiceContext run) {
    this.loop = loop;
    this.run = run;
  }

  @Override
  public void acknowledgeStartMessage(int jobId, boolean ongoing) {
    loop.post(() -> run.started(ongoing));
  }

  @Override
  public void acknowledgeStopMessage(int jobId, boolean reschedule) {
    loop.post(() -> run.finish(reschedule));
  }

  @Override
  public void jobFinished(int jobId, boolean reschedule) {
    loop.post(() -> run.finish(reschedule));
  }

  @Override
  public @Nullable JobWorkItem dequeueWork(int jobId) {
    return loop.<@Nullable JobWorkItem>call(run::dequeueWork);
  }

  @Override
  public boolean completeWork(int jobId, int workId) {
    return loop.call(() -> run.completeWork(workId));
  }

  @Override
  public void setNotification(int jobId, int id, Notification notification, int endPolicy) {
    int pid = Caller.current().pid();
    loop.run(
        () ->
            run.setNotification(
                pid, id, notification, endPolicy == JobService.JOB_END_NOTIFICATION_POLICY_REMOVE));
  }
}
