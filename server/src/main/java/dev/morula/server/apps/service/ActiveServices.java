package dev.morula.server.apps.service;

import android.app.ApplicationExitInfo;
import android.app.IServiceConnection;
import android.app.Service;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ServiceInfo;
import android.os.Build;
import android.os.IBinder;
import android.util.Slog;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.apps.service.ServiceBinding.State;
import dev.morula.server.apps.service.ServiceRecord.Start;
import dev.morula.server.core.Loop;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The life cycle of services. */
final class ActiveServices implements ProcessListener {
  private static final String TAG = "ActivityManager";

  final ForegroundServices foreground;

  private final Loop loop;
  private final ProcessList processes;
  private final Consumer<IBinder> onDestroyed;
  private final ServiceClients calls;
  private final Map<ServiceRecord.Key, ServiceRecord> services = new LinkedHashMap<>();
  private final Connections connections = new Connections();

  ActiveServices(
      Loop loop,
      ProcessList processes,
      Supplier<ForegroundNotifier> notifier,
      Consumer<IBinder> onDestroyed) {
    this.onDestroyed = onDestroyed;
    this.loop = loop;
    this.processes = processes;
    calls = new ServiceClients(loop, processes);
    foreground = new ForegroundServices(loop, processes, notifier);
  }

  Collection<ServiceRecord> all() {
    return List.copyOf(services.values());
  }

  @Nullable ServiceRecord find(ServiceInfo info) {
    return services.get(ServiceRecord.Key.of(info, null));
  }

  /** The running service that a token names, or null if it is stale or foreign. */
  @Nullable ServiceRecord forToken(@Nullable IBinder token) {
    return token instanceof ServiceRecord service
            && service.created
            && services.get(service.key) == service
        ? service
        : null;
  }

  void start(ServiceInfo info, Intent intent, boolean promisesForeground) {
    ServiceRecord service = recordOf(info, null);
    service.started = true;
    service.owesForeground |= promisesForeground && service.foregroundId == 0;
    service.pendingStarts.add(new Start(++service.lastStartId, intent));
    service.restart.cancel();
    update(service);
  }

  void stop(ServiceRecord service) {
    service.clearStarts();
    update(service);
  }

  /** {@code stopSelf}, which with a start id stops the service only if no later start has come. */
  boolean stopSelf(ServiceRecord service, int startId) {
    if (startId >= 0) {
      service.deliveredStarts.removeIf(start -> start.id <= startId);
      if (startId != service.lastStartId) {
        return false;
      }
    }
    stop(service);
    return true;
  }

  /** Returns false if the client has too many connections. */
  boolean bind(
      ServiceInfo info,
      @Nullable String instanceName,
      Intent intent,
      ProcessRecord client,
      IServiceConnection callback,
      long flags) {
    if (!connections.hasRoomFor(client)) {
      Slog.w(
          TAG,
          "bindService exceeded max service connection number per process, callerApp:"
              + client.name());
      return false;
    }
    ServiceRecord service = recordOf(info, instanceName);
    ServiceBinding binding =
        service.bindings.computeIfAbsent(
            new Intent.FilterComparison(intent), _ -> new ServiceBinding(service, intent));
    var connection = new Connection(binding, client, callback, flags);
    connections.add(connection);
    // The system binds every job, which is no leave to stay.
    service.allowForeground(
        client.isSystemServer() ? null : processes.mayStartForegroundService(client.uid()));
    if (binding.published) {
      calls.tell(connection, binding.binder, /* dead= */ false);
    }
    if (connection.autoCreates()) {
      service.restart.cancel();
    }
    update(service);
    return true;
  }

  boolean unbind(IBinder callback) {
    List<Connection> ended = connections.remove(callback);
    ended.forEach(connection -> update(connection.binding().service));
    return !ended.isEmpty();
  }

  /** Whether a service of the uid has a client that passes on its right to take the screen. */
  boolean isBoundForActivityStarts(int uid) {
    return services.values().stream()
        .filter(service -> service.key.uid() == uid)
        .flatMap(service -> service.connections().stream())
        .anyMatch(
            it ->
                it.client().isSystemServer()
                    ? (it.flags() & Context.BIND_ALLOW_BACKGROUND_ACTIVITY_STARTS) != 0
                    : it.client().uid() != uid
                        && processes.importanceOf(it.client()).isOnScreen()
                        && (it.client().info().targetSdkVersion
                                < Build.VERSION_CODES.UPSIDE_DOWN_CAKE
                            || (it.flags() & Context.BIND_ALLOW_ACTIVITY_STARTS) != 0));
  }

  ServiceRecord recordOf(ServiceInfo info, @Nullable String instanceName) {
    return services.computeIfAbsent(
        ServiceRecord.Key.of(info, instanceName), key -> new ServiceRecord(info, key));
  }

  private void update(ServiceRecord service) {
    if (services.get(service.key) != service) {
      return;
    }
    if (!service.isWanted()) {
      // A client that only waits for somebody else to start the service keeps the record.
      if (service.process != null || service.restart.isSet() || service.connections().isEmpty()) {
        bringDown(service);
      }
      return;
    }
    if (!service.created && !service.restart.isSet()) {
      create(service);
    }
    if (service.created) {
      service.bindings.values().forEach(this::updateBinding);
      deliverStarts(service);
    }
  }

  private void create(ServiceRecord service) {
    ProcessRecord process =
        service.process != null
            ? service.process
            : service.isIsolated()
                ? processes.startIsolated(service.info, service.key.instanceName())
                : processes.obtain(service.info, "service");
    service.process = process;
    if (process.isAttached()) {
      service.created = true;
      service.createTime = loop.now();
      calls.create(service);
      if (service.started
          && service.pendingStarts.isEmpty()
          && service.startMode == Service.START_STICKY) {
        service.pendingStarts.add(new Start(++service.lastStartId, null));
      }
    }
  }

  private void updateBinding(ServiceBinding binding) {
    if (binding.connections.isEmpty()) {
      release(binding);
    } else if (binding.state == State.NEW || binding.state == State.WANTS_REBIND) {
      boolean rebind = binding.state == State.WANTS_REBIND;
      binding.state = State.BOUND;
      calls.bind(binding, rebind);
    }
  }

  private void release(ServiceBinding binding) {
    if (binding.state == State.BOUND) {
      binding.state = State.UNBOUND;
      calls.unbind(binding);
    }
  }

  private void deliverStarts(ServiceRecord service) {
    for (Start start = service.pendingStarts.poll();
        start != null;
        start = service.pendingStarts.poll()) {
      calls.start(service, start);
      start.deliveries++;
      service.deliveredStarts.add(start);
    }
    foreground.awaitPromise(service, () -> stop(service));
  }

  private void bringDown(ServiceRecord service) {
    services.remove(service.key);
    onDestroyed.accept(service);
    service.restart.cancel();
    foreground.enforcePromise(service);
    foreground.leave(service, /* removeNotification= */ true);
    service.connections().forEach(connection -> calls.tell(connection, null, /* dead= */ true));
    if (service.created) {
      service.bindings.values().forEach(this::release);
      calls.stop(service);
    } else {
      retireProcessOf(service);
    }
  }

  /** The app has removed one of its tasks: its started services stop with it, or hear of it. */
  void taskRemoved(StoppedPackage owner, Intent rootIntent) {
    for (ServiceRecord service : all()) {
      if (!service.started || !owner.covers(service.info.applicationInfo)) {
        continue;
      }
      if ((service.info.flags & ServiceInfo.FLAG_STOP_WITH_TASK) != 0) {
        stop(service);
      } else if (service.created) {
        calls.taskRemoved(service, rootIntent);
      }
    }
  }

  /** {@code onBind} has returned. */
  void published(ServiceRecord service, Intent intent, @Nullable IBinder binder) {
    answered(service);
    ServiceBinding binding = service.bindings.get(new Intent.FilterComparison(intent));
    if (forToken(service) != null && binding != null && !binding.published) {
      binding.published = true;
      binding.binder = binder;
      binding.connections.forEach(connection -> calls.tell(connection, binder, /* dead= */ false));
    }
  }

  /** {@code onUnbind} has returned true. */
  void wantsRebind(ServiceRecord service, Intent intent) {
    answered(service);
    ServiceBinding binding = service.bindings.get(new Intent.FilterComparison(intent));
    if (binding != null && binding.state == State.UNBOUND) {
      binding.state = State.WANTS_REBIND;
      update(service);
    }
  }

  /** {@code onStartCommand} has returned one of {@code Service.START_*}. */
  void startAnswered(ServiceRecord service, int startId, int mode) {
    answered(service);
    if (mode == Service.START_TASK_REMOVED_COMPLETE) {
      return;
    }
    service.startMode = mode;
    if (mode != Service.START_REDELIVER_INTENT) {
      service.deliveredStarts.removeIf(start -> start.id == startId);
    }
    for (Start start : service.deliveredStarts) {
      if (start.id == startId) {
        start.deliveries = 0;
        start.completions++;
      }
    }
  }

  /** The service has returned from a call. */
  void answered(ServiceRecord service) {
    if (calls.answered(service)) {
      retireProcessOf(service);
      processes.settled();
    }
  }

  /** An isolated process ends with its service. */
  private void retireProcessOf(ServiceRecord service) {
    ProcessRecord process = service.process;
    if (process != null && service.isIsolated() && services.get(service.key) != service) {
      loop.post(
          () -> processes.kill(process, ApplicationExitInfo.REASON_OTHER, "isolated not needed"));
    }
  }

  @Override
  public void attached(ProcessRecord process) {
    hostedBy(process).forEach(this::update);
  }

  @Override
  public void uidIdle(int uid) {
    for (ServiceRecord service : all()) {
      if (service.info.applicationInfo.uid == uid
          && service.started
          && !service.owesForeground
          && ServiceRecord.isLimitedInBackground(service.info.applicationInfo)) {
        Slog.w(TAG, "Stopping service due to app idle: " + service.name().flattenToShortString());
        stop(service);
      }
    }
  }

  @Override
  public void crashed(ProcessRecord process) {
    hostedBy(process).forEach(service -> service.crashes++);
  }

  @Override
  public void died(ProcessRecord process) {
    // First, so that the process's connections to its own services are no reason to restart them.
    List<ServiceRecord> hosted = hostedBy(process);
    hosted.forEach(this::loseInstance);
    connections.callbacksOf(process).forEach(this::unbind);
    for (ServiceRecord service : hosted) {
      if (ServiceRestarts.isHopeless(service)) {
        Slog.w(TAG, "Service crashed " + service.crashes + " times, stopping: " + service);
        bringDown(service);
      } else {
        update(service);
      }
    }
  }

  private void loseInstance(ServiceRecord service) {
    service.process = null;
    service.created = false;
    service.unansweredCalls = 0;
    service.answer.cancel();
    service.bindings.values().forEach(ServiceBinding::loseInstance);
    foreground.releasePromise(service);
    foreground.leave(service, /* removeNotification= */ true);

    ServiceRestarts.reviewStarts(service);
    service.restartDelay = ServiceRestarts.nextDelay(service, loop.now());
    service.restart.setEvent(loop, service.restartDelay, () -> update(service));
    if (service.isWanted()) {
      Slog.w(
          TAG,
          "Scheduling restart of crashed service "
              + service.name().flattenToShortString()
              + " in "
              + service.restartDelay.toMillis()
              + "ms");
    }
  }

  @Override
  public void forceStopped(StoppedPackage stopped) {
    for (ServiceRecord service : all()) {
      if (stopped.covers(service.info.applicationInfo)) {
        service.created &= service.process != null && !service.process.isDead();
        service.answer.cancel();
        bringDown(service);
      }
    }
  }

  @Override
  public Importance importanceOf(ProcessRecord process) {
    return hostedBy(process).stream()
        .flatMap(this::reasonsToRun)
        .min(Comparator.naturalOrder())
        .orElse(Importance.CACHED);
  }

  @Override
  public boolean keepsRunning(ProcessRecord process) {
    return hostedBy(process).stream().anyMatch(service -> !service.connections().isEmpty());
  }

  /** A bound service is as important as its client, up to visible. */
  private Stream<Importance> reasonsToRun(ServiceRecord service) {
    Importance own =
        service.foregroundId != 0
            ? Importance.FOREGROUND_SERVICE
            : service.started ? Importance.SERVICE : Importance.CACHED;
    Stream<Importance> lent =
        service.connections().stream()
            .filter(Connection::lendsImportance)
            .map(connection -> processes.importanceOf(connection.client()))
            .map(Importance::lent);
    return Stream.concat(Stream.of(own), lent);
  }

  private List<ServiceRecord> hostedBy(ProcessRecord process) {
    return services.values().stream().filter(service -> service.process == process).toList();
  }
}
