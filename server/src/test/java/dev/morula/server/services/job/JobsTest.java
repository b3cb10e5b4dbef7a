package dev.morula.server.services.job;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.job.JobInfo;
import android.content.ComponentName;
import android.net.Uri;
import dev.morula.server.apps.instrumentation.Run;
import dev.morula.server.core.FakeLoop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class JobsTest implements JobHost {
  private static final Job.Key KEY = new Job.Key(10_000, null, 1);

  private final FakeLoop loop = new FakeLoop();
  private final Jobs jobs = new Jobs(loop, this);
  private final Set<Constraint> unmet = new HashSet<>();
  private final List<Long> startedAtMinute = new ArrayList<>();
  private boolean fails;

  private static JobInfo.Builder job() {
    return new JobInfo.Builder(1, new ComponentName("app", "app.Chores"));
  }

  @Test
  void aFailingJobBacksOffExponentially() {
    fails = true;
    jobs.schedule(
        KEY, job().setBackoffCriteria(60_000, JobInfo.BACKOFF_POLICY_EXPONENTIAL).build(), null);
    loop.advance(Duration.ofMinutes(10));
    assertThat(startedAtMinute).containsExactly(0L, 1L, 3L, 7L);
  }

  @Test
  void aPeriodicJobRunsInEachFlexWindow() {
    jobs.schedule(KEY, job().setPeriodic(3_600_000, 600_000).build(), null);
    loop.advance(Duration.ofHours(2));
    assertThat(startedAtMinute).containsExactly(50L, 110L);
  }

  @Test
  void aDeadlineOverridesConstraintsButNotDoze() {
    unmet.addAll(Set.of(Constraint.CHARGING, Constraint.DEVICE_NOT_DOZING));
    jobs.schedule(KEY, job().setOverrideDeadline(60_000).build(), null);
    loop.advance(Duration.ofMinutes(5));
    unmet.remove(Constraint.DEVICE_NOT_DOZING);
    jobs.check();
    assertThat(startedAtMinute).containsExactly(5L);
  }

  @Override
  public Run start(Job job, Jobs owner) {
    startedAtMinute.add(loop.now().toMinutes());
    loop.post(() -> owner.finished(job, fails));
    return _ -> {};
  }

  @Override
  public Set<Constraint> unmet(JobInfo info) {
    return unmet;
  }

  @Override
  public Runnable observe(JobInfo info, Consumer<Uri> changed) {
    return () -> {};
  }

  @Override
  public void persist(List<Job> kept) {}
}
