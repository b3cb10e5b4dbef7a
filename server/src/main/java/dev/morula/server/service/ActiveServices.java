package dev.morula.server.service;

import static java.util.Objects.requireNonNull;

import android.app.ApplicationExitInfo;
import android.app.IServiceConnection;
import android.app.Service;
import android.app.ServiceStartArgs;
import android.content.Intent;
import android.content.pm.ParceledListSlice;
import android.content.pm.ServiceInfo;
import android.content.res.CompatibilityInfo;
import android.os.IBinder;
import android.util.Slog;
import dev.morula.server.core.Loop;
import dev.morula.server.process.Importance;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.ProcessListener;
import dev.morula.server.process.ProcessRecord;
import dev.morula.server.process.StoppedPackage;
import dev.morula.server.process.Timeouts;
import dev.morula.server.service.ServiceBinding.State;
import dev.morula.server.service.ServiceRecord.Start;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The life cycle of services. */
final class ActiveServices implements ProcessListener {
  private static final String TAG = "ActivityManager";

  // AOSP's ActivityManagerConstants and ServiceRecord have these.
  static final Duration ANSWER_TIMEOUT = Timeouts.ofSeconds(20);
  static final Duration FIRST_RESTART = Duration.ofSeconds(1);
  private static final int RESTART_FACTOR = 4;
  private static final Duration RAN_LONG_ENOUGH = Duration.ofMinutes(1);
  private static final int MAX_CRASHES_OF_STARTED = 2;
  private static final int MAX_CRASHES_OF_BOUND = 16;
  private static final int MAX_DELIVERIES = 3;
  private static final int MAX_COMPLETIONS = 6;
  static final int MAX_CONNECTIONS_PER_PROCESS = 3000;

  final ForegroundServices foreground;

  private final Loop loop;
  private final ProcessList processes;
  private final Consumer<IBinder> onDestroyed;
  private final Map<ProcessRecord, Integer> connectionCounts = new HashMap<>();
  private final Map<ServiceRecord.Key, ServiceRecord> services = new LinkedHashMap<>();
  private final Map<IBinder, List<Connection>> connections = new HashMap<>();

  ActiveServices(
      Loop loop,
      ProcessList processes,
      ForegroundServices.Notifier notifier,
      Consumer<IBinder> onDestroyed) {
    this.onDestroyed = onDestroyed;
    this.loop = loop;
    this.processes = processes;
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
    if (connectionCounts.getOrDefault(client, 0) >= MAX_CONNECTIONS_PER_PROCESS) {
      Slog.w(
          TAG,
          "bindService exceeded max service connection number per process, callerApp:"
              + client.name());
      return false;
    }
    connectionCounts.merge(client, 1, Integer::sum);
    ServiceRecord service = recordOf(info, instanceName);
    ServiceBinding binding =
        service.bindings.computeIfAbsent(
            new Intent.FilterComparison(intent), _ -> new ServiceBinding(service, intent));
    var connection = new Connection(binding, client, callback, flags);
    binding.connections.add(connection);
    connections.computeIfAbsent(callback.asBinder(), _ -> new ArrayList<>()).add(connection);
    if (binding.published) {
      tell(connection, binding.binder, /* dead= */ false);
    }
    if (connection.autoCreates()) {
      service.restart.cancel();
    }
    update(service);
    return true;
  }

  boolean unbind(IBinder callback) {
    List<Connection> ended = connections.remove(callback);
    if (ended == null) {
      return false;
    }
    for (Connection connection : ended) {
      connection.binding().connections.remove(connection);
      connectionCounts.computeIfPresent(
          connection.client(), (_, count) -> count == 1 ? null : count - 1);
    }
    ended.forEach(connection -> update(connection.binding().service));
    return true;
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
      int state = processes.importanceOf(process).processState();
      call(
          service,
          thread ->
              thread.scheduleCreateService(
                  service, service.info, CompatibilityInfo.DEFAULT_COMPATIBILITY_INFO, state));
      if (service.started
          && service.pendingStarts.isEmpty()
          && service.startMode == Service.START_STICKY) {
        service.pendingStarts.add(new Start(++service.lastStartId, null));
      }
    }
  }

  private void updateBinding(ServiceBinding binding) {
    ServiceRecord service = binding.service;
    if (binding.connections.isEmpty()) {
      release(binding);
    } else if (binding.state == State.NEW || binding.state == State.WANTS_REBIND) {
      boolean rebind = binding.state == State.WANTS_REBIND;
      binding.state = State.BOUND;
      int state = processes.importanceOf(requireNonNull(service.process)).processState();
      call(
          service,
          thread ->
              thread.scheduleBindService(service, binding.intent, rebind, state, /* bindSeq= */ 0));
    }
  }

  private void release(ServiceBinding binding) {
    if (binding.state == State.BOUND) {
      binding.state = State.UNBOUND;
      call(
          binding.service, thread -> thread.scheduleUnbindService(binding.service, binding.intent));
    }
  }

  private void deliverStarts(ServiceRecord service) {
    for (Start start = service.pendingStarts.poll();
        start != null;
        start = service.pendingStarts.poll()) {
      int flags =
          (start.deliveries > 0 ? Service.START_FLAG_RETRY : 0)
              | (start.completions > 0 ? Service.START_FLAG_REDELIVERY : 0);
      start.deliveries++;
      service.deliveredStarts.add(start);
      var arguments =
          new ParceledListSlice<>(
              List.of(
                  new ServiceStartArgs(/* taskRemoved= */ false, start.id, flags, start.intent)));
      call(service, thread -> thread.scheduleServiceArgs(service, arguments));
    }
    foreground.awaitPromise(service, () -> stop(service));
  }

  private void bringDown(ServiceRecord service) {
    services.remove(service.key);
    onDestroyed.accept(service);
    service.restart.cancel();
    foreground.enforcePromise(service);
    foreground.leave(service, /* removeNotification= */ true);
    service.connections().forEach(connection -> tell(connection, null, /* dead= */ true));
    if (service.created) {
      service.bindings.values().forEach(this::release);
      call(service, thread -> thread.scheduleStopService(service));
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
        var arguments =
            new ParceledListSlice<>(
                List.of(
                    new ServiceStartArgs(
                        /* taskRemoved= */ true, service.lastStartId, 0, rootIntent)));
        call(service, thread -> thread.scheduleServiceArgs(service, arguments));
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
      binding.connections.forEach(connection -> tell(connection, binder, /* dead= */ false));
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
    service.answer.cancel();
    if (service.unansweredCalls > 0 && --service.unansweredCalls > 0) {
      awaitAnswer(service);
    } else {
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

  private void call(ServiceRecord service, ProcessList.AppCall call) {
    processes.send(requireNonNull(service.process), call);
    if (service.unansweredCalls++ == 0) {
      awaitAnswer(service);
    }
  }

  private void awaitAnswer(ServiceRecord service) {
    ProcessRecord process = requireNonNull(service.process);
    service.answer.set(
        loop,
        ANSWER_TIMEOUT,
        () ->
            processes.notResponding(
                process, "executing service " + service.name().flattenToShortString()));
  }

  private void tell(Connection connection, @Nullable IBinder binder, boolean dead) {
    processes.send(
        connection.client(),
        thread ->
            connection.callback().connected(connection.binding().service.name(), binder, dead));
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
    connections.entrySet().stream()
        .filter(entry -> entry.getValue().getFirst().client() == process)
        .map(Map.Entry::getKey)
        .toList()
        .forEach(this::unbind);
    for (ServiceRecord service : hosted) {
      if (service.crashes >= MAX_CRASHES_OF_BOUND) {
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

    boolean ranLongEnough = loop.now().minus(service.createTime).compareTo(RAN_LONG_ENOUGH) > 0;
    service.restartDelay =
        service.restartDelay.isZero() || ranLongEnough
            ? FIRST_RESTART
            : service.restartDelay.multipliedBy(RESTART_FACTOR);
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
