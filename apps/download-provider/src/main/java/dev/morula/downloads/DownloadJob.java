package dev.morula.downloads;

import static java.util.Objects.requireNonNull;

import android.app.job.JobInfo;
import android.app.job.JobParameters;
import android.app.job.JobScheduler;
import android.app.job.JobService;
import android.content.ComponentName;
import android.content.Context;
import android.provider.Downloads;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Runs each download on a thread of its own, while its conditions hold. */
public final class DownloadJob extends JobService {
  /** Android's wait before the first retry, which doubles with each. */
  private static final long FIRST_RETRY_MILLIS = 30_000;

  private final Map<Integer, Transfer> running = new ConcurrentHashMap<>();

  static void schedule(Context context, Download download) {
    long flags = download.number("flags");
    requireNonNull(context.getSystemService(JobScheduler.class))
        .schedule(
            new JobInfo.Builder((int) download.id(), new ComponentName(context, DownloadJob.class))
                .setRequiredNetworkType(JobInfo.NETWORK_TYPE_ANY)
                .setRequiresCharging((flags & Downloads.Impl.FLAG_REQUIRES_CHARGING) != 0)
                .setRequiresDeviceIdle((flags & Downloads.Impl.FLAG_REQUIRES_DEVICE_IDLE) != 0)
                .setMinimumLatency(
                    download.status() == Downloads.Impl.STATUS_WAITING_TO_RETRY
                        ? FIRST_RETRY_MILLIS << (download.number("numfailed") - 1)
                        : 0)
                .setPersisted(true)
                .build());
  }

  static void cancel(Context context, Download download) {
    requireNonNull(context.getSystemService(JobScheduler.class)).cancel((int) download.id());
  }

  @Override
  public boolean onStartJob(JobParameters job) {
    DownloadTable table = DownloadTable.of(this);
    Download download =
        table
            .withId(job.getJobId())
            .filter(it -> !Downloads.Impl.isStatusCompleted(it.status()))
            .orElse(null);
    if (download == null || running.containsKey(job.getJobId())) {
      return false;
    }
    var transfer = new Transfer(table, download);
    running.put(job.getJobId(), transfer);
    new Thread(
            () -> {
              Optional<Download> ended = transfer.run();
              running.remove(job.getJobId());
              jobFinished(job, false);
              ended.ifPresent(
                  it -> {
                    if (Downloads.Impl.isStatusCompleted(it.status())) {
                      Announcements.complete(this, it);
                    } else {
                      schedule(this, it);
                    }
                  });
            },
            "Download " + download.id())
        .start();
    return true;
  }

  /** The transfer schedules its own next job, once it has stopped. */
  @Override
  public boolean onStopJob(JobParameters job) {
    Optional.ofNullable(running.get(job.getJobId())).ifPresent(Transfer::stop);
    return false;
  }
}
