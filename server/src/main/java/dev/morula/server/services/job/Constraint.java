package dev.morula.server.services.job;

import android.app.job.JobParameters;
import android.app.job.JobScheduler;

/** What a job may wait for, with the reasons that Android gives for waiting and for stopping. */
enum Constraint {
  TIMING_DELAY(
      JobScheduler.PENDING_JOB_REASON_CONSTRAINT_MINIMUM_LATENCY,
      JobParameters.STOP_REASON_UNDEFINED),
  CONTENT_TRIGGER(
      JobScheduler.PENDING_JOB_REASON_CONSTRAINT_CONTENT_TRIGGER,
      JobParameters.STOP_REASON_UNDEFINED),
  CHARGING(
      JobScheduler.PENDING_JOB_REASON_CONSTRAINT_CHARGING,
      JobParameters.STOP_REASON_CONSTRAINT_CHARGING),
  BATTERY_NOT_LOW(
      JobScheduler.PENDING_JOB_REASON_CONSTRAINT_BATTERY_NOT_LOW,
      JobParameters.STOP_REASON_CONSTRAINT_BATTERY_NOT_LOW),
  CONNECTIVITY(
      JobScheduler.PENDING_JOB_REASON_CONSTRAINT_CONNECTIVITY,
      JobParameters.STOP_REASON_CONSTRAINT_CONNECTIVITY),
  DEVICE_NOT_DOZING(
      JobScheduler.PENDING_JOB_REASON_DEVICE_STATE, JobParameters.STOP_REASON_DEVICE_STATE),
  IDLE(
      JobScheduler.PENDING_JOB_REASON_CONSTRAINT_DEVICE_IDLE,
      JobParameters.STOP_REASON_CONSTRAINT_DEVICE_IDLE);

  final int pendingReason;
  final int stopReason;

  Constraint(int pendingReason, int stopReason) {
    this.pendingReason = pendingReason;
    this.stopReason = stopReason;
  }
}
