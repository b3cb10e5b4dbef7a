package dev.morula.server.apps.service;

import static java.util.Objects.requireNonNull;

import android.app.ForegroundServiceStartNotAllowedException;
import android.app.RemoteServiceException;
import android.content.pm.ServiceInfo;
import android.os.Build;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Ends the types of foreground service that may run only for so long. The times are AOSP's. */
final class ForegroundTimeLimits {
  static final Duration SHORT_SERVICE = Duration.ofMinutes(3);

  /** For data sync and for media processing, over all of an app's services. */
  static final Duration DAILY_BUDGET = Duration.ofHours(6);

  /** From {@code onTimeout} until the app is blamed. */
  static final Duration GRACE = Timeouts.ofSeconds(10);

  private static final Duration BUDGET_PERIOD = Duration.ofDays(1);

  private record Key(int uid, int type) {}

  private static final class Budget {
    Duration opened = Duration.ZERO;
    Duration used = Duration.ZERO;
    Duration runningSince = Duration.ZERO;
    final Set<ServiceRecord> running = new HashSet<>();
  }

  private final Loop loop;
  private final ProcessList processes;
  private final Map<Key, Budget> budgets = new HashMap<>();

  ForegroundTimeLimits(Loop loop, ProcessList processes) {
    this.loop = loop;
    this.processes = processes;
  }

  /** Starts the clock of a service that enters the foreground, or throws if its time is used up. */
  void begin(ServiceRecord service, int types) {
    ProcessRecord process = requireNonNull(service.process);
    int budgeted =
        Integer.lowestOneBit(
            types
                & (ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC
                    | ServiceInfo.FOREGROUND_SERVICE_TYPE_MEDIA_PROCESSING));
    boolean onScreen = processes.importanceOfUid(process.uid()).isOnScreen();
    if (types == ServiceInfo.FOREGROUND_SERVICE_TYPE_SHORT_SERVICE) {
      // Only an app that the user sees may extend its time by asking again.
      if (service.foregroundType != types || onScreen) {
        end(service);
        limit(
            service,
            SHORT_SERVICE,
            thread -> thread.scheduleTimeoutService(service, service.lastStartId),
            () ->
                processes.notResponding(
                    process,
                    "A foreground service of FOREGROUND_SERVICE_TYPE_SHORT_SERVICE did not stop within a timeout: "
                        + service.name()));
      }
      return;
    }
    end(service);
    if (budgeted != 0
        && service.info.applicationInfo.targetSdkVersion >= Build.VERSION_CODES.VANILLA_ICE_CREAM) {
      limit(
          service,
          draw(service, budgeted, onScreen),
          thread -> thread.scheduleTimeoutServiceForType(service, service.lastStartId, budgeted),
          () -> crash(service, process, budgeted));
    }
  }

  /** What is left of the app's budget, which is full again after a day or a visit of the user's. */
  private Duration draw(ServiceRecord service, int type, boolean onScreen) {
    Budget budget =
        budgets.computeIfAbsent(new Key(service.info.applicationInfo.uid, type), _ -> new Budget());
    settle(budget);
    if (onScreen
        || budget.used.isZero()
        || loop.now().minus(budget.opened).compareTo(BUDGET_PERIOD) >= 0) {
      budget.opened = loop.now();
      budget.used = Duration.ZERO;
    }
    Duration left = DAILY_BUDGET.minus(budget.used);
    if (!left.isPositive()) {
      throw new ForegroundServiceStartNotAllowedException(
          "Time limit already exhausted for foreground service type "
              + ServiceInfo.foregroundServiceTypeToLabel(type));
    }
    budget.running.add(service);
    return left;
  }

  private void settle(Budget budget) {
    if (!budget.running.isEmpty()) {
      budget.used = budget.used.plus(loop.now().minus(budget.runningSince));
    }
    budget.runningSince = loop.now();
  }

  private void limit(
      ServiceRecord service, Duration time, ProcessList.AppCall warning, Runnable blame) {
    service.timeLimit.setEvent(
        loop,
        time,
        () -> {
          service.overTime = true;
          processes.send(requireNonNull(service.process), warning);
          service.timeLimit.set(loop, GRACE, blame);
        });
  }

  private void crash(ServiceRecord service, ProcessRecord process, int type) {
    processes.send(
        process,
        thread ->
            thread.scheduleCrash(
                "A foreground service of type "
                    + ServiceInfo.foregroundServiceTypeToLabel(type)
                    + " did not stop within its timeout: "
                    + service.name(),
                RemoteServiceException.ForegroundServiceDidNotStopInTimeException.TYPE_ID,
                RemoteServiceException.ForegroundServiceDidNotStopInTimeException
                    .createExtrasForService(service.name())));
  }

  void end(ServiceRecord service) {
    service.timeLimit.cancel();
    service.overTime = false;
    for (Budget budget : budgets.values()) {
      settle(budget);
      budget.running.remove(service);
    }
  }
}
