package dev.morula.server.apps.service;

import android.app.Service;
import dev.morula.server.apps.service.ServiceRecord.Start;
import java.time.Duration;

/** Whether, when and with which intents a service comes back after its process has died. */
final class ServiceRestarts {
  // AOSP's ActivityManagerConstants and ServiceRecord have these.
  static final Duration FIRST_DELAY = Duration.ofSeconds(1);
  private static final int DELAY_FACTOR = 4;
  private static final Duration RAN_LONG_ENOUGH = Duration.ofMinutes(1);
  private static final int MAX_CRASHES_OF_STARTED = 2;
  private static final int MAX_CRASHES_OF_BOUND = 16;
  private static final int MAX_DELIVERIES = 3;
  private static final int MAX_COMPLETIONS = 6;

  private ServiceRestarts() {}

  /** Queues the starts that are to be delivered again, or ends the service's being started. */
  static void reviewStarts(ServiceRecord service) {
    for (Start start : service.deliveredStarts.reversed()) {
      if (start.intent != null
          && start.deliveries < MAX_DELIVERIES
          && start.completions < MAX_COMPLETIONS) {
        service.pendingStarts.addFirst(start);
      }
    }
    service.deliveredStarts.clear();
    boolean sticky =
        service.startMode == Service.START_STICKY
            || service.startMode == Service.START_STICKY_COMPATIBILITY;
    if (service.crashes >= MAX_CRASHES_OF_STARTED || (!sticky && service.pendingStarts.isEmpty())) {
      service.clearStarts();
    }
  }

  static Duration nextDelay(ServiceRecord service, Duration now) {
    boolean ranLongEnough = now.minus(service.createTime).compareTo(RAN_LONG_ENOUGH) > 0;
    return service.restartDelay.isZero() || ranLongEnough
        ? FIRST_DELAY
        : service.restartDelay.multipliedBy(DELAY_FACTOR);
  }

  /** Whether not even its clients bring it back. */
  static boolean isHopeless(ServiceRecord service) {
    return service.crashes >= MAX_CRASHES_OF_BOUND;
  }
}
