package dev.morula.server.apps.broadcast;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.ApplicationExitInfo;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.res.CompatibilityInfo;
import android.os.Bundle;
import dev.morula.server.apps.process.FakeProcesses;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BroadcastQueueTest {
  private final FakeProcesses device = new FakeProcesses();
  private final BroadcastQueue queue =
      new BroadcastQueue(device.loop, device.list, receiver -> true);
  private final List<String> heard = new ArrayList<>();

  @BeforeEach
  void listen() {
    device.list.addListener(queue);
    device.threads =
        name ->
            new FakeProcesses.SilentApp() {
              @Override
              public void scheduleReceiver(
                  Intent intent,
                  ActivityInfo info,
                  CompatibilityInfo compat,
                  int code,
                  String data,
                  Bundle extras,
                  boolean ordered,
                  boolean assumeDelivered,
                  int user,
                  int state,
                  int uid,
                  String sender) {
                heard.add(name + " " + intent.getAction() + " " + code);
              }
            };
  }

  @Test
  void anOrderedBroadcastCarriesItsResultAlong() {
    send(new Intent("ping"), true, "a", "b");
    assertThat(heard).containsExactly("a ping 0");
    finish("a", 1, false);
    finish("b", 2, false);
    assertThat(heard).containsExactly("a ping 0", "b ping 1", "result 2");
  }

  @Test
  void anAbortSkipsTheRest() {
    send(new Intent("ping"), true, "a", "b");
    finish("a", 1, true);
    assertThat(heard).containsExactly("a ping 0", "result 1");
  }

  @Test
  void aSlowReceiverHoldsUpOnlyItsOwnProcess() {
    send(new Intent("first"), false, "slow", "b");
    finish("b", 0, false);
    send(new Intent("second"), false, "slow", "b");
    assertThat(heard).containsExactly("slow first 0", "b first 0", "b second 0");
  }

  @Test
  void urgentBroadcastsOvertake() {
    send(new Intent("first"), false, "a");
    send(new Intent("normal"), false, "a");
    send(new Intent("urgent").addFlags(Intent.FLAG_RECEIVER_FOREGROUND), false, "a");
    finish("a", 0, false);
    assertThat(heard).endsWith("a urgent 0");
  }

  @Test
  void anOffloadedBroadcastWaitsAndAReplacedOneIsDropped() {
    send(new Intent("first"), false, "a");
    send(new Intent("offloaded").addFlags(Intent.FLAG_RECEIVER_OFFLOAD), false, "a");
    send(new Intent("state"), false, "a");
    send(new Intent("state").addFlags(Intent.FLAG_RECEIVER_REPLACE_PENDING), false, "a");
    IntStream.range(0, 3).forEach(_ -> finish("a", 0, false));
    assertThat(heard)
        .filteredOn(event -> event.startsWith("a "))
        .containsExactly("a first 0", "a state 0", "a offloaded 0");
  }

  @Test
  void aReceiverThatHangsIsKilledAndTheBroadcastGoesOn() {
    send(new Intent("ping"), true, "hangs", "b");
    device.loop.advance(BroadcastQueue.NORMAL_TIMEOUT.plus(ProcessList.TIME_FOR_STACKS));
    assertThat(device.list.find("hangs", 10_000)).isNull();
    assertThat(heard).endsWith("b ping 0");
  }

  @Test
  void aReceiverThatDiesDoesNotStallTheBroadcast() {
    send(new Intent("ping"), true, "a");
    device.list.kill(device.list.find("a", 10_000), ApplicationExitInfo.REASON_OTHER, "test");
    assertThat(heard).containsExactly("a ping 0", "result 0");
  }

  @Test
  void everyBroadcastEndsOnceWhateverDiesWhen() {
    var random = new Random(1);
    List<String> apps = List.of("a", "b", "c");
    int sent = 0;
    for (int step = 0; step < 10_000; step++) {
      String app = apps.get(random.nextInt(apps.size()));
      ProcessRecord process = device.list.find(app, 10_000);
      int choice = random.nextInt(20);
      if (choice < 4 || process == null) {
        sent++;
        send(
            new Intent("ping").addFlags(random.nextBoolean() ? Intent.FLAG_RECEIVER_FOREGROUND : 0),
            random.nextBoolean(),
            apps.stream().filter(any -> random.nextBoolean()).toArray(String[]::new));
      } else if (choice < 17) {
        queue.finish(process, BroadcastResult.NONE, random.nextInt(10) == 0);
      } else if (choice == 17) {
        device.list.exited(process.pid(), 137);
      } else if (choice == 18) {
        device.list.forceStop(app, ApplicationExitInfo.REASON_USER_REQUESTED, "test");
      }
      device.loop.advance(Duration.ofMillis(random.nextInt(3) * 700L));
    }
    device.loop.advance(Duration.ofDays(30));
    assertThat(heard).filteredOn(event -> event.startsWith("result")).hasSize(sent);
    assertThat(device.loop.pendingCount()).isZero();
  }

  private void send(Intent intent, boolean ordered, String... packages) {
    var broadcast =
        new Broadcast(
            intent,
            null,
            1000,
            List.of(),
            ordered,
            false,
            BroadcastResult.NONE,
            result -> heard.add("result " + result.code()));
    List<Receiver> receivers =
        Stream.of(packages)
            .<Receiver>map(
                name ->
                    new Receiver.Declared(
                        FakeProcesses.declare(new ActivityInfo(), name, 10_000, "Receiver"), 0))
            .toList();
    queue.advance(new BroadcastRecord(broadcast, receivers, false));
    device.loop.runUntilIdle();
  }

  private void finish(String process, int code, boolean abort) {
    queue.finish(device.list.find(process, 10_000), new BroadcastResult(code, null, null), abort);
    device.loop.runUntilIdle();
  }
}
