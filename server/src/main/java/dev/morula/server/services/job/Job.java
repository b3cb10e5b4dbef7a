package dev.morula.server.services.job;

import android.app.job.JobInfo;
import android.app.job.JobWorkItem;
import android.net.Uri;
import android.os.UserHandle;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One scheduled job: when it may run, and the work that it has been given. Times are uptimes. */
final class Job {
  /** A job replaces the one with the same key. */
  record Key(int uid, @Nullable String namespace, int id) {}

  final Key key;
  final JobInfo info;
  final Deque<JobWorkItem> pendingWork = new ArrayDeque<>();
  final List<JobWorkItem> executingWork = new ArrayList<>();
  final Set<Uri> changedUris = new LinkedHashSet<>();

  /** When it was scheduled, or when its period began. */
  Duration start;

  Duration earliest;
  @Nullable Duration deadline;
  int failures;

  Job(Key key, JobInfo info, Duration start) {
    this.key = key;
    this.info = info;
    this.start = start;
    earliest = start.plusMillis(info.isPeriodic() ? beforeFlex() : info.getMinLatencyMillis());
    if (!info.isPeriodic() && info.hasLateConstraint()) {
      deadline = start.plusMillis(info.getMaxExecutionDelayMillis());
    }
  }

  String packageName() {
    return info.getService().getPackageName();
  }

  boolean isOverdue(Duration now) {
    return deadline != null && now.compareTo(deadline) >= 0;
  }

  void backOff(Duration now) {
    failures++;
    double factor =
        info.getBackoffPolicy() == JobInfo.BACKOFF_POLICY_LINEAR
            ? failures
            : Math.scalb(1.0, failures - 1);
    earliest =
        now.plusMillis(
            (long)
                Math.min(
                    info.getInitialBackoffMillis() * factor,
                    (double) JobInfo.MAX_BACKOFF_DELAY_MILLIS));
    deadline = null;
    takeBackWork();
  }

  /** Work that was begun and not completed is delivered again, first. */
  void takeBackWork() {
    executingWork.reversed().forEach(pendingWork::addFirst);
    executingWork.clear();
  }

  /** Periods that were missed are skipped. */
  void nextPeriod(Duration now) {
    Duration interval = Duration.ofMillis(info.getIntervalMillis());
    start =
        start.plus(interval.multipliedBy(Math.max(0, now.minus(start).dividedBy(interval)) + 1));
    earliest = start.plusMillis(beforeFlex());
    failures = 0;
  }

  private long beforeFlex() {
    return info.getIntervalMillis() - info.getFlexMillis();
  }

  @Override
  public String toString() {
    return "JOB "
        + (key.namespace() == null ? "" : key.namespace() + ":")
        + "#"
        + UserHandle.formatUid(key.uid())
        + "/"
        + key.id()
        + ": "
        + info.getService().flattenToShortString();
  }
}
