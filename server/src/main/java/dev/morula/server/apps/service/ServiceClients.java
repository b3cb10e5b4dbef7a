package dev.morula.server.apps.service;

import static java.util.Objects.requireNonNull;

import android.app.Service;
import android.app.ServiceStartArgs;
import android.content.Intent;
import android.content.pm.ParceledListSlice;
import android.content.res.CompatibilityInfo;
import android.os.IBinder;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.apps.service.ServiceRecord.Start;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calls into a service's process, each of which must be answered in time, and to its clients.
 */
record ServiceClients(Loop loop, ProcessList processes) {
  /** AOSP's {@code ActivityManagerConstants.DEFAULT_SERVICE_TIMEOUT}. */
  static final Duration ANSWER_TIMEOUT = Timeouts.ofSeconds(20);

  void create(ServiceRecord service) {
    int state = processStateOf(service);
    call(
        service,
        thread ->
            thread.scheduleCreateService(
                service, service.info, CompatibilityInfo.DEFAULT_COMPATIBILITY_INFO, state));
  }

  void start(ServiceRecord service, Start start) {
    int flags =
        (start.deliveries > 0 ? Service.START_FLAG_RETRY : 0)
            | (start.completions > 0 ? Service.START_FLAG_REDELIVERY : 0);
    deliver(service, new ServiceStartArgs(/* taskRemoved= */ false, start.id, flags, start.intent));
  }

  void taskRemoved(ServiceRecord service, Intent rootIntent) {
    deliver(
        service, new ServiceStartArgs(/* taskRemoved= */ true, service.lastStartId, 0, rootIntent));
  }

  void bind(ServiceBinding binding, boolean rebind) {
    ServiceRecord service = binding.service;
    int state = processStateOf(service);
    call(
        service,
        thread ->
            thread.scheduleBindService(service, binding.intent, rebind, state, /* bindSeq= */ 0));
  }

  void unbind(ServiceBinding binding) {
    call(binding.service, thread -> thread.scheduleUnbindService(binding.service, binding.intent));
  }

  void stop(ServiceRecord service) {
    call(service, thread -> thread.scheduleStopService(service));
  }

  void tell(Connection connection, @Nullable IBinder binder, boolean dead) {
    processes.send(
        connection.client(),
        _ -> connection.callback().connected(connection.binding().service.name(), binder, dead));
  }

  /** Takes an answer, and tells whether it was the last one owed. */
  boolean answered(ServiceRecord service) {
    service.answer.cancel();
    if (service.unansweredCalls > 0 && --service.unansweredCalls > 0) {
      awaitAnswer(service);
      return false;
    }
    return true;
  }

  private void deliver(ServiceRecord service, ServiceStartArgs start) {
    var arguments = new ParceledListSlice<>(List.of(start));
    call(service, thread -> thread.scheduleServiceArgs(service, arguments));
  }

  private int processStateOf(ServiceRecord service) {
    return processes.importanceOf(requireNonNull(service.process)).processState();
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
}
