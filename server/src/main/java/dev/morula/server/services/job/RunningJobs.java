package dev.morula.server.services.job;

/** A local service, for use on the loop. */
public interface RunningJobs {
  int count();
}
