package dev.morula.server.services.job;

import static java.util.Objects.requireNonNull;

import android.app.job.JobInfo;
import android.app.job.JobParameters;
import android.app.job.JobWorkItem;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which jobs run. It belongs to the loop. */
final class Jobs {
  /** AOSP's {@code JobSchedulerService.MAX_JOBS_PER_APP}. */
  static final int MAX_PER_APP = 150;

  /** A forced run is not stopped by its constraints. */
  private record Active(Job job, JobHost.Run run, boolean forced) {}

  private final Loop loop;
  private final JobHost host;
  private final Map<Job.Key, Job> scheduled = new LinkedHashMap<>();
  private final Map<Job.Key, Active> active = new HashMap<>();
  private final Map<Job.Key, Runnable> observers = new HashMap<>();
  private Loop.@Nullable Timer nextCheck;
  private int lastWorkId;

  Jobs(Loop loop, JobHost host) {
    this.loop = loop;
    this.host = host;
  }

  void schedule(Job.Key key, JobInfo info, @Nullable JobWorkItem work) {
    Job job = scheduled.get(key);
    if (job == null && matching(other -> other.key.uid() == key.uid()).size() >= MAX_PER_APP) {
      throw new IllegalStateException(
          "Apps may not schedule more than " + MAX_PER_APP + " distinct jobs");
    }
    if (job == null || work == null || !job.info.equals(info)) {
      Job old = job;
      job = new Job(key, info, loop.now());
      if (old != null) {
        old.takeBackWork();
        job.pendingWork.addAll(old.pendingWork);
        old.pendingWork.clear();
        remove(old, JobParameters.STOP_REASON_CANCELLED_BY_APP);
      }
      add(job);
    }
    if (work != null) {
      work.setWorkId(++lastWorkId);
      job.pendingWork.add(work);
    }
    changed();
  }

  /** Takes up the jobs from before a reboot. */
  void restore(List<Job> jobs) {
    jobs.forEach(this::add);
    changed();
  }

  void cancel(Predicate<Job> which, int reason) {
    matching(which).forEach(job -> remove(job, reason));
    changed();
  }

  List<Job> matching(Predicate<Job> which) {
    return scheduled.values().stream().filter(which).toList();
  }

  @Nullable Job find(Job.Key key) {
    return scheduled.get(key);
  }

  boolean isActive(Job job) {
    Active running = active.get(job.key);
    return running != null && running.job().equals(job);
  }

  int activeCount() {
    return active.size();
  }

  /** What keeps the job from running. Past its deadline, only Doze does. */
  Set<Constraint> unmet(Job job) {
    var unmet = EnumSet.noneOf(Constraint.class);
    unmet.addAll(host.unmet(job.info));
    if (job.isOverdue(loop.now())) {
      unmet.retainAll(Set.of(Constraint.DEVICE_NOT_DOZING));
    } else {
      if (loop.now().compareTo(job.earliest) < 0) {
        unmet.add(Constraint.TIMING_DELAY);
      }
      if (job.info.getTriggerContentUris() != null && job.changedUris.isEmpty()) {
        unmet.add(Constraint.CONTENT_TRIGGER);
      }
    }
    return unmet;
  }

  /** Runs a job now, whatever it waits for. */
  void force(Job job) {
    start(job, true);
  }

  void stop(Job job, int reason) {
    Active running = active.get(job.key);
    if (running != null) {
      running.run().stop(reason);
    }
  }

  void finished(Job job, boolean reschedule) {
    active.remove(job.key);
    if (job.equals(scheduled.get(job.key))) {
      if (reschedule) {
        job.backOff(loop.now());
      } else if (job.info.isPeriodic()) {
        job.nextPeriod(loop.now());
      } else {
        remove(job, JobParameters.STOP_REASON_UNDEFINED);
      }
    }
    changed();
  }

  /**
   * Starts what is ready, stops what has lost a constraint, and waits for the next time that
   * matters.
   */
  void check() {
    loop.checkThread();
    Duration checkedAt = loop.now();
    for (Job job : List.copyOf(scheduled.values())) {
      Set<Constraint> unmet = unmet(job);
      Active running = active.get(job.key);
      if (unmet.isEmpty()) {
        start(job, false);
      } else if (running != null && !running.forced()) {
        running.run().stop(unmet.iterator().next().stopReason);
      }
    }
    if (nextCheck != null) {
      nextCheck.cancel();
    }
    Duration now = loop.now();
    nextCheck =
        scheduled.values().stream()
            .flatMap(
                job ->
                    Stream.of(job.earliest, Objects.requireNonNullElse(job.deadline, job.earliest)))
            .filter(time -> time.compareTo(checkedAt) > 0)
            .min(Comparator.naturalOrder())
            .map(time -> loop.scheduleEvent(time.minus(now), this::check))
            .orElse(null);
  }

  private void start(Job job, boolean forced) {
    if (!active.containsKey(job.key)) {
      active.put(job.key, new Active(job, host.start(job, this), forced));
    }
  }

  private void add(Job job) {
    scheduled.put(job.key, job);
    observers.put(
        job.key,
        host.observe(
            job.info,
            uri -> {
              job.changedUris.add(uri);
              check();
            }));
  }

  private void remove(Job job, int reason) {
    scheduled.remove(job.key);
    requireNonNull(observers.remove(job.key)).run();
    stop(job, reason);
  }

  private void changed() {
    host.persist(matching(job -> job.info.isPersisted()));
    check();
  }
}
