package dev.morula.server.services.job;

import android.app.job.JobInfo;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.core.ParcelText;
import dev.morula.server.core.StateFile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The persisted jobs. On disk, a job's start is a time of the wall clock. */
final class JobStore {
  private final StateFile file;
  private final Duration bootTime;

  JobStore(StateFile file, Duration uptime) {
    this.file = file;
    bootTime = Duration.ofMillis(DeviceClock.currentTimeMillis()).minus(uptime);
  }

  void write(List<Job> jobs) {
    file.edit(
        entries -> {
          entries.clear();
          for (Job job : jobs) {
            String name =
                job.key.uid()
                    + " "
                    + job.key.id()
                    + " "
                    + Objects.toString(job.key.namespace(), "");
            entries.put(name, bootTime.plus(job.start).toMillis() + " " + ParcelText.of(job.info));
          }
        });
  }

  List<Job> read() {
    List<Job> jobs = new ArrayList<>();
    file.values()
        .forEach(
            (name, value) -> {
              String[] key = name.split(" ", 3);
              String[] fields = value.split(" ", 2);
              jobs.add(
                  new Job(
                      new Job.Key(
                          Integer.parseInt(key[0]),
                          key[2].isEmpty() ? null : key[2],
                          Integer.parseInt(key[1])),
                      ParcelText.read(fields[1], JobInfo.CREATOR),
                      Duration.ofMillis(Long.parseLong(fields[0])).minus(bootTime)));
            });
    return jobs;
  }
}
