package dev.morula.server.services.job;

import static java.util.Objects.requireNonNull;

import android.app.Notification;
import android.app.job.IJobService;
import android.app.job.JobInfo;
import android.app.job.JobParameters;
import android.app.job.JobWorkItem;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.net.Network;
import android.net.Uri;
import android.os.IBinder;
import android.util.Slog;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Loop;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One run of a job: binds the app's service, starts the job, and sees it to its end. On the loop.
 */
final class JobServiceContext implements JobHost.Run, ServiceConnection {
  private static final String TAG = "JobServiceContext";

  // AOSP's JobServiceContext and JobSchedulerService.Constants have these.
  private static final Duration BIND_TIMEOUT = Timeouts.ofSeconds(18);
  private static final Duration ANSWER_TIMEOUT = Timeouts.ofSeconds(8);
  private static final Duration MAX_RUN = Duration.ofMinutes(30);

  private static final Duration NOTIFICATION_TIMEOUT = Timeouts.ofSeconds(10);

  private enum State {
    BINDING,
    STARTING,
    EXECUTING,
    STOPPING,
    FINISHED
  }

  private final Context context;
  private final Loop loop;
  private final Job job;
  private final Jobs jobs;
  private final JobParameters parameters;
  private State state = State.BINDING;
  private final JobApps apps;
  private boolean stopWanted;
  private @Nullable Integer notificationId;
  private boolean removesNotification;
  private @Nullable IJobService service;
  private Loop.@Nullable Timer timeout;

  JobServiceContext(
      Context context, Loop loop, Job job, Jobs jobs, @Nullable Network network, JobApps apps) {
    this.apps = apps;
    this.context = context;
    this.loop = loop;
    this.job = job;
    this.jobs = jobs;
    JobInfo info = job.info;
    boolean triggered = !job.changedUris.isEmpty();
    parameters =
        new JobParameters(
            new JobCallbackFacade(loop, this).asBinder(),
            job.key.namespace(),
            info.getId(),
            info.getExtras(),
            info.getTransientExtras(),
            info.getClipData(),
            info.getClipGrantFlags(),
            job.isOverdue(loop.now()),
            info.isExpedited(),
            info.isUserInitiated(),
            triggered ? job.changedUris.toArray(new Uri[0]) : null,
            triggered
                ? job.changedUris.stream().map(Uri::getAuthority).distinct().toArray(String[]::new)
                : null,
            network);
  }

  void bind() {
    enter(State.BINDING, BIND_TIMEOUT, () -> giveUp("binding"));
    var intent = new Intent().setComponent(job.info.getService());
    if (!context.bindService(
        intent, Context.BIND_AUTO_CREATE | Context.BIND_NOT_FOREGROUND, loop::post, this)) {
      loop.post(() -> finish(false));
    }
  }

  @Override
  public void onServiceConnected(ComponentName name, IBinder binder) {
    if (state != State.BINDING) {
      return;
    }
    if (stopWanted) {
      finish(true);
      return;
    }
    IJobService connected = IJobService.Stub.asInterface(binder);
    service = connected;
    enter(State.STARTING, ANSWER_TIMEOUT, () -> giveUp("onStartJob"));
    Callbacks.tell(connected, app -> app.startJob(parameters));
  }

  @Override
  public void onServiceDisconnected(ComponentName name) {
    finish(true);
  }

  @Override
  public void onBindingDied(ComponentName name) {
    finish(true);
  }

  @Override
  public void onNullBinding(ComponentName name) {
    finish(false);
  }

  void started(boolean ongoing) {
    if (!ongoing) {
      finish(false);
    } else if (state == State.STARTING) {
      execute();
      if (stopWanted) {
        stop(parameters.getStopReason());
      }
    }
  }

  /** A job that the user has asked for must show a notification before it gets its full time. */
  private void execute() {
    if (job.info.isUserInitiated() && notificationId == null) {
      enter(
          State.EXECUTING,
          NOTIFICATION_TIMEOUT,
          () -> {
            apps.notResponding(job, "required notification not provided");
            stop(JobParameters.STOP_REASON_TIMEOUT);
          });
    } else {
      enter(State.EXECUTING, MAX_RUN, () -> stop(JobParameters.STOP_REASON_TIMEOUT));
    }
  }

  void setNotification(int pid, int id, Notification notification, boolean removeAtEnd) {
    if (state == State.FINISHED) {
      return;
    }
    apps.post(job, pid, id, notification);
    Integer before = notificationId;
    if (before != null && before != id) {
      apps.end(job, before, removesNotification);
    }
    notificationId = id;
    removesNotification = removeAtEnd;
    if (before == null && state == State.EXECUTING && job.info.isUserInitiated()) {
      execute();
    }
  }

  /** An app hears of a stop only once it has answered the start. */
  @Override
  public void stop(int reason) {
    stopWanted = true;
    parameters.setStopReason(reason, JobParameters.INTERNAL_STOP_REASON_UNKNOWN, null);
    if (state == State.EXECUTING) {
      enter(State.STOPPING, ANSWER_TIMEOUT, () -> giveUp("onStopJob"));
      Callbacks.tell(requireNonNull(service), app -> app.stopJob(parameters));
    }
  }

  /** Asking for work when all of it is complete ends the job. */
  @Nullable JobWorkItem dequeueWork() {
    if (state == State.STOPPING || state == State.FINISHED) {
      return null;
    }
    JobWorkItem work = job.pendingWork.poll();
    if (work != null) {
      work.bumpDeliveryCount();
      job.executingWork.add(work);
    } else if (job.executingWork.isEmpty()) {
      finish(false);
    }
    return work;
  }

  boolean completeWork(int workId) {
    return job.executingWork.removeIf(work -> work.getWorkId() == workId)
        || stopWanted
        || state == State.FINISHED;
  }

  void finish(boolean reschedule) {
    if (state != State.FINISHED) {
      state = State.FINISHED;
      requireNonNull(timeout).cancel();
      if (notificationId != null) {
        apps.end(job, notificationId, removesNotification);
      }
      context.unbindService(this);
      jobs.finished(job, reschedule);
    }
  }

  private void giveUp(String awaited) {
    Slog.w(TAG, "No response to " + awaited + " from " + job);
    if (state != State.BINDING) {
      apps.notResponding(job, "No response to " + awaited);
    }
    finish(state != State.STARTING);
  }

  private void enter(State next, Duration limit, Runnable late) {
    state = next;
    if (timeout != null) {
      timeout.cancel();
    }
    timeout = loop.schedule(limit, late);
  }
}
