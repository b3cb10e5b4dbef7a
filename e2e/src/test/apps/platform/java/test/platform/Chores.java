package test.platform;

import android.app.job.JobParameters;
import android.app.job.JobService;
import android.util.Log;

/** A job that goes on until it is stopped, and then wants to run again. */
public final class Chores extends JobService {
  @Override
  public boolean onStartJob(JobParameters job) {
    Log.i("Platform", "Job " + job.getJobId() + " started");
    return true;
  }

  @Override
  public boolean onStopJob(JobParameters job) {
    Log.i("Platform", "Job " + job.getJobId() + " stopped for reason " + job.getStopReason());
    return true;
  }
}
