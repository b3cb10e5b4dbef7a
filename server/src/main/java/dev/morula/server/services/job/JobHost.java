package dev.morula.server.services.job;

import android.app.job.JobInfo;
import android.net.Uri;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What jobs need of the rest of the device. */
interface JobHost {
  /** A run in an app. It ends, stopped or not, with one call of {@link Jobs#finished}. */
  interface Run {
    /** The reason is one of {@code JobParameters.STOP_REASON_*}. */
    void stop(int reason);
  }

  Run start(Job job, Jobs jobs);

  /** The constraints on the device's state that do not hold, as {@code JobInfo} states them. */
  Set<Constraint> unmet(JobInfo info);

  /** Follows a job's content triggers, until the result is run. */
  Runnable observe(JobInfo info, Consumer<Uri> changed);

  /** Keeps these jobs, and no others, over a reboot. */
  void persist(List<Job> jobs);
}
