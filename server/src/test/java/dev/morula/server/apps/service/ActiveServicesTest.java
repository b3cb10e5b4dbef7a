package dev.morula.server.apps.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.app.ApplicationExitInfo;
import android.app.IServiceConnection;
import android.app.Notification;
import android.app.Service;
import android.app.ServiceStartArgs;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ParceledListSlice;
import android.content.pm.ServiceInfo;
import android.content.res.CompatibilityInfo;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import dev.morula.server.apps.process.FakeProcesses;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ActiveServicesTest implements ForegroundNotifier {
  private static final Intent INTENT = new Intent("work");

  private final FakeProcesses device = new FakeProcesses();
  private final ActiveServices services =
      new ActiveServices(device.loop, device.list, () -> this, _ -> {});
  private final ServiceInfo info =
      FakeProcesses.declare(new ServiceInfo(), "app", 10_001, "Worker");
  private final List<String> calls = new ArrayList<>();
  private int startMode = Service.START_STICKY;
  private boolean wantsRebind;
  private boolean hangs;

  @BeforeEach
  void boot() {
    device.list.addListener(services);
    device.threads = name -> new App();
  }

  @Test
  void aServiceLivesUntilItIsBothStoppedAndUnbound() {
    start();
    IBinder connection = bind(device.run("client", 10_000), Context.BIND_AUTO_CREATE);
    services.stop(record());
    assertThat(calls()).isEqualTo("create start(work,0) bind connected");
    services.unbind(connection);
    assertThat(calls()).isEqualTo("unbind destroy");
  }

  @Test
  void aConnectionWithoutAutoCreateWaitsForAStartAndDiesWithTheService() {
    bind(device.run("client", 10_000), 0);
    assertThat(calls()).isEmpty();
    start();
    assertThat(calls()).isEqualTo("create bind start(work,0) connected");
    services.stop(record());
    assertThat(calls()).isEqualTo("bindingDied unbind destroy");
  }

  @Test
  void onRebindIsCalledOnlyIfAskedFor() {
    ProcessRecord client = device.run("client", 10_000);
    wantsRebind = true;
    start();
    services.unbind(bind(client, 0));
    calls();
    wantsRebind = false;
    services.unbind(bind(client, 0));
    assertThat(calls()).isEqualTo("connected rebind unbind");
    bind(client, 0);
    assertThat(calls()).isEqualTo("connected");
  }

  @Test
  void aStickyServiceRestartsWithNoIntentAndEverMoreSlowly() {
    start();
    killAndWait(ServiceRestarts.FIRST_DELAY);
    assertThat(calls()).isEqualTo("create start(null,0)");
    killAndWait(ServiceRestarts.FIRST_DELAY);
    assertThat(calls()).isEmpty();
    device.loop.advance(ServiceRestarts.FIRST_DELAY.multipliedBy(3));
    assertThat(calls()).isEqualTo("create start(null,0)");
  }

  @Test
  void anIntentIsRedeliveredIfTheServiceAsks() {
    startMode = Service.START_REDELIVER_INTENT;
    start();
    killAndWait(ServiceRestarts.FIRST_DELAY);
    assertThat(calls()).isEqualTo("create start(work," + Service.START_FLAG_REDELIVERY + ")");
  }

  @Test
  void aServiceThatIsNotStickyStaysDead() {
    startMode = Service.START_NOT_STICKY;
    start();
    killAndWait(Duration.ofHours(1));
    assertThat(calls()).isEmpty();
    assertThat(services.all()).isEmpty();
  }

  @Test
  void stopSelfYieldsToALaterStart() {
    start();
    start();
    assertThat(services.stopSelf(record(), 1)).isFalse();
    assertThat(services.stopSelf(record(), 2)).isTrue();
  }

  @Test
  void stoppingBeforeStartForegroundCrashesTheAppAtOnce() {
    services.start(info, INTENT, true);
    calls();
    services.stop(record());
    assertThat(calls()).isEqualTo("crash destroy");
  }

  @Test
  void aKeptPromiseRaisesTheProcess() {
    info.mForegroundServiceType = ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC;
    services.start(info, INTENT, true);
    calls();
    services.foreground.enter(
        record(), 1, new Notification(), ServiceInfo.FOREGROUND_SERVICE_TYPE_MANIFEST, _ -> true);
    device.loop.advance(ForegroundServices.DEADLINE);
    assertThat(calls()).isEqualTo("notification");
    assertThat(device.list.importanceOf(record().process)).isEqualTo(Importance.FOREGROUND_SERVICE);
  }

  @Test
  void aShortServiceIsWarnedAndThenBlamed() {
    ProcessRecord process = enterForeground(ServiceInfo.FOREGROUND_SERVICE_TYPE_SHORT_SERVICE);
    device.loop.advance(ForegroundTimeLimits.SHORT_SERVICE);
    assertThat(calls()).isEqualTo("timeout");
    device.loop.advance(ForegroundTimeLimits.GRACE.plus(ProcessList.TIME_FOR_STACKS));
    assertThat(process.isDead()).isTrue();
  }

  @Test
  void dataSyncHasABudgetForEachDay() {
    int type = ServiceInfo.FOREGROUND_SERVICE_TYPE_DATA_SYNC;
    enterForeground(type);
    device.loop.advance(ForegroundTimeLimits.DAILY_BUDGET.plus(ForegroundTimeLimits.GRACE));
    assertThat(calls()).isEqualTo("timeout crash");
    services.stop(record());
    assertThatThrownBy(() -> enterForeground(type)).hasMessageContaining("already exhausted");
    device.loop.advance(Duration.ofDays(1));
    assertThat(device.list.importanceOf(enterForeground(type)))
        .isEqualTo(Importance.FOREGROUND_SERVICE);
  }

  private ProcessRecord enterForeground(int type) {
    info.mForegroundServiceType = type;
    start();
    services.foreground.enter(record(), 1, new Notification(), type, _ -> true);
    calls();
    return record().process;
  }

  @Test
  void aServiceThatHangsIsKilled() {
    hangs = true;
    start();
    ProcessRecord process = record().process;
    device.loop.advance(ServiceClients.ANSWER_TIMEOUT.plus(ProcessList.TIME_FOR_STACKS));
    assertThat(process.isDead()).isTrue();
  }

  @Test
  void anIsolatedServiceHasAProcessOfItsOwnThatEndsWithIt() {
    info.flags = ServiceInfo.FLAG_ISOLATED_PROCESS;
    ProcessRecord app = device.run("app", 10_001);
    start();
    ProcessRecord isolated = record().process;
    assertThat(isolated.uid()).isEqualTo(android.os.Process.FIRST_ISOLATED_UID);
    services.stop(record());
    assertThat(calls()).endsWith("destroy");
    assertThat(device.list.all()).containsExactly(app);
  }

  @Test
  void anIdleAppLosesItsBackgroundServices() {
    start();
    services.uidIdle(info.applicationInfo.uid);
    assertThat(calls()).endsWith("destroy");
  }

  @Test
  void nothingOutlivesItsProcessWhateverDiesWhen() {
    var random = new Random(1);
    List<IBinder> connections = new ArrayList<>();
    for (int step = 0; step < 10_000; step++) {
      List<ProcessRecord> running = device.list.all();
      switch (random.nextInt(7)) {
        case 0 -> services.start(info, INTENT, random.nextInt(10) == 0);
        case 1 -> services.all().forEach(services::stop);
        case 2 ->
            connections.add(
                bind(
                    device.run(random.nextBoolean() ? "client" : "app", 10_001),
                    random.nextBoolean() ? Context.BIND_AUTO_CREATE : 0));
        case 3 ->
            services.unbind(
                connections.isEmpty()
                    ? new Binder()
                    : connections.remove(random.nextInt(connections.size())));
        case 4 ->
            running.stream()
                .skip(random.nextInt(2))
                .limit(1)
                .forEach(process -> device.list.exited(process.pid(), 137));
        case 5 -> startMode = random.nextInt(4);
        default -> device.loop.advance(Duration.ofMillis(random.nextInt(3000)));
      }
      for (ServiceRecord service : services.all()) {
        assertThat(service.connections()).noneMatch(connection -> connection.client().isDead());
        assertThat(service.process == null || !service.process.isDead()).isTrue();
        assertThat(!service.isWanted() || service.process != null || service.restart.isSet())
            .isTrue();
      }
    }
    device.list.forceStop("client", ApplicationExitInfo.REASON_USER_REQUESTED, "the end");
    device.list.forceStop("app", ApplicationExitInfo.REASON_USER_REQUESTED, "the end");
    device.loop.advance(Duration.ofMinutes(1));
    assertThat(services.all()).isEmpty();
    assertThat(device.list.all()).isEmpty();
    assertThat(device.loop.pendingCount()).isZero();
  }

  private ServiceRecord record() {
    return services.find(info);
  }

  private void start() {
    services.start(info, INTENT, false);
    device.loop.runUntilIdle();
  }

  private IBinder bind(ProcessRecord client, long flags) {
    var token = new Binder();
    var callback =
        new IServiceConnection.Default() {
          @Override
          public void connected(ComponentName name, IBinder service, boolean dead) {
            calls.add(dead ? "bindingDied" : "connected");
          }

          @Override
          public IBinder asBinder() {
            return token;
          }
        };
    services.bind(info, null, INTENT, client, callback, flags);
    device.loop.runUntilIdle();
    return token;
  }

  private void killAndWait(Duration wait) {
    calls.clear();
    device.list.kill(record().process, ApplicationExitInfo.REASON_OTHER, "test");
    device.loop.advance(wait);
  }

  private String calls() {
    device.loop.runUntilIdle();
    String heard = String.join(" ", calls);
    calls.clear();
    return heard;
  }

  @Override
  public boolean post(ServiceInfo service, int pid, int id, Notification notification) {
    return calls.add("notification");
  }

  @Override
  public void end(ServiceInfo service, int id, boolean remove) {
    calls.add("notificationEnded");
  }

  /** Hosts the service, and answers each call when the loop next runs. */
  private final class App extends FakeProcesses.SilentApp {
    @Override
    public void scheduleCreateService(
        IBinder token, ServiceInfo created, CompatibilityInfo compat, int state) {
      answer("create", token, services::answered);
    }

    @Override
    @SuppressWarnings("rawtypes") // The interface's own type.
    public void scheduleServiceArgs(IBinder token, ParceledListSlice slice) {
      var start = (ServiceStartArgs) slice.getList().getFirst();
      answer(
          "start(" + (start.args == null ? null : start.args.getAction()) + "," + start.flags + ")",
          token,
          service -> services.startAnswered(service, start.startId, startMode));
    }

    @Override
    public void scheduleBindService(
        IBinder token, Intent intent, boolean rebind, int state, long sequence) {
      answer(
          rebind ? "rebind" : "bind",
          token,
          rebind
              ? services::answered
              : service -> services.published(service, intent, new Binder()));
    }

    @Override
    public void scheduleUnbindService(IBinder token, Intent intent) {
      answer(
          "unbind",
          token,
          wantsRebind ? service -> services.wantsRebind(service, intent) : services::answered);
    }

    @Override
    public void scheduleStopService(IBinder token) {
      answer("destroy", token, services::answered);
    }

    @Override
    public void scheduleCrash(String message, int type, Bundle extras) {
      calls.add("crash");
    }

    @Override
    public void scheduleTimeoutService(IBinder token, int startId) {
      calls.add("timeout");
    }

    @Override
    public void scheduleTimeoutServiceForType(IBinder token, int startId, int type) {
      calls.add("timeout");
    }

    private void answer(String call, IBinder token, Consumer<ServiceRecord> answer) {
      calls.add(call);
      var service = (ServiceRecord) token;
      ProcessRecord process = service.process;
      device.loop.post(
          () -> {
            if (!hangs && !process.isDead()) {
              answer.accept(service);
            }
          });
    }
  }
}
