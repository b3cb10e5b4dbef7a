package dev.morula.server.apps.service;

import static java.util.Objects.requireNonNull;

import android.app.ForegroundServiceStartNotAllowedException;
import android.app.MissingForegroundServiceTypeException;
import android.app.Notification;
import android.app.RemoteServiceException;
import android.content.pm.ServiceInfo;
import android.os.Build;
import android.os.Bundle;
import dev.morula.server.apps.process.Exemptions;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a foreground service to its promise and its notification. */
final class ForegroundServices {
  /** AOSP's {@code ActivityManagerConstants.DEFAULT_SERVICE_START_FOREGROUND_TIMEOUT_MS}. */
  static final Duration DEADLINE = Timeouts.ofSeconds(30);

  private final Loop loop;
  private final ProcessList processes;
  private final Supplier<ForegroundNotifier> notifier;
  private final ForegroundTimeLimits limits;

  ForegroundServices(Loop loop, ProcessList processes, Supplier<ForegroundNotifier> notifier) {
    this.loop = loop;
    this.processes = processes;
    this.notifier = notifier;
    limits = new ForegroundTimeLimits(loop, processes);
  }

  /** The service has been given its start, so the time for its promise runs. */
  void awaitPromise(ServiceRecord service, Runnable stop) {
    if (service.owesForeground && !service.promise.isSet()) {
      service.promise.set(
          loop,
          DEADLINE,
          () -> {
            enforcePromise(service);
            stop.run();
          });
    }
  }

  /** Crashes the app if the service still owes its {@code startForeground}. */
  void enforcePromise(ServiceRecord service) {
    if (service.owesForeground && service.process != null) {
      Bundle extras =
          RemoteServiceException.ForegroundServiceDidNotStartInTimeException.createExtrasForService(
              service.name());
      processes.send(
          service.process,
          thread ->
              thread.scheduleCrash(
                  "Context.startForegroundService() did not then call Service.startForeground(): "
                      + service,
                  RemoteServiceException.ForegroundServiceDidNotStartInTimeException.TYPE_ID,
                  extras));
    }
    releasePromise(service);
  }

  void releasePromise(ServiceRecord service) {
    service.owesForeground = false;
    service.promise.cancel();
  }

  /**
   * Adds what holds now to what held at the start, which lapses if the service takes long to use
   * it.
   */
  void reconsider(ServiceRecord service, Exemptions.@Nullable Reason now) {
    boolean late =
        service.foregroundId == 0
            && !service.owesForeground
            && !service.wasForeground
            && loop.now().minus(service.createTime).compareTo(Exemptions.BRIEFLY) > 0;
    if (late) {
      service.mayBeForeground = null;
    }
    service.allowForeground(now);
    if (service.mayBeForeground == null
        && service.info.applicationInfo.targetSdkVersion >= Build.VERSION_CODES.S) {
      releasePromise(service);
      throw new ForegroundServiceStartNotAllowedException(
          "Service.startForeground() not allowed due to mAllowStartForeground false: service "
              + service.name().flattenToShortString());
    }
  }

  void enter(
      ServiceRecord service,
      int id,
      Notification notification,
      int requestedType,
      Predicate<String> holdsPermission) {
    ProcessRecord process = requireNonNull(service.process);
    int type = typeOf(service.info, requestedType);
    releasePromise(service);
    ForegroundTypes.enforce(service.info.applicationInfo, type, holdsPermission);
    ForegroundTypes.enforceOccasion(
        service.info.applicationInfo, type, service.mayBeForeground, holdsPermission);
    service.wasForeground = true;
    limits.begin(service, type);
    if (service.foregroundId != 0 && service.foregroundId != id) {
      notifier.get().end(service.info, service.foregroundId, /* remove= */ true);
    }
    service.foregroundId = id;
    service.foregroundType = type;
    processes.importanceChanged();
    notification.flags |= Notification.FLAG_FOREGROUND_SERVICE;
    if (!notifier.get().post(service.info, process.pid(), id, notification)) {
      processes.send(
          process,
          thread ->
              thread.scheduleCrash(
                  "Bad notification for startForeground",
                  RemoteServiceException.CannotPostForegroundServiceNotificationException.TYPE_ID,
                  null));
    }
  }

  void leave(ServiceRecord service, boolean removeNotification) {
    if (service.foregroundId != 0) {
      notifier.get().end(service.info, service.foregroundId, removeNotification);
      limits.end(service);
      processes.importanceChanged();
      processes.noteActive(service.info.applicationInfo.uid);
      service.foregroundId = 0;
      service.foregroundType = ServiceInfo.FOREGROUND_SERVICE_TYPE_NONE;
    }
  }

  private static int typeOf(ServiceInfo service, int requested) {
    int declared = service.getForegroundServiceType();
    int type = requested == ServiceInfo.FOREGROUND_SERVICE_TYPE_MANIFEST ? declared : requested;
    if ((type & declared) != type) {
      throw new IllegalArgumentException(
          "foregroundServiceType 0x%08X is not a subset of foregroundServiceType attribute 0x%08X in service element of manifest file"
              .formatted(type, declared));
    }
    int targetSdk = service.applicationInfo.targetSdkVersion;
    if (type == ServiceInfo.FOREGROUND_SERVICE_TYPE_NONE
        && targetSdk >= Build.VERSION_CODES.UPSIDE_DOWN_CAKE) {
      throw new MissingForegroundServiceTypeException(
          "Starting FGS without a type  callerApp="
              + service.packageName
              + " targetSDK="
              + targetSdk);
    }
    return type;
  }
}
