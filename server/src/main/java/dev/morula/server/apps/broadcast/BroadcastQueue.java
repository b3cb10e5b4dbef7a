package dev.morula.server.apps.broadcast;

import static java.util.Objects.requireNonNull;

import android.content.Intent;
import android.os.UserHandle;
import dev.morula.server.apps.process.Exemptions;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.core.Loop;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The queues of all processes. */
final class BroadcastQueue implements ProcessListener {
  // AOSP's ActivityManagerService.BROADCAST_FG_TIMEOUT and BROADCAST_BG_TIMEOUT.
  static final Duration URGENT_TIMEOUT = Timeouts.ofSeconds(10);
  static final Duration NORMAL_TIMEOUT = Timeouts.ofSeconds(60);

  private record Key(String processName, int uid) {
    static Key of(ProcessRecord process) {
      return new Key(process.name(), process.uid());
    }
  }

  private final Loop loop;
  private final ProcessList processes;
  private final Predicate<Receiver> stillWanted;
  private final Map<Key, ProcessQueue> queues = new HashMap<>();
  private final Map<Integer, Integer> queuedBySender = new HashMap<>();
  private final List<Runnable> awaitingIdle = new ArrayList<>();

  /**
   * @param stillWanted asked just before a delivery, since a receiver may have gone meanwhile
   */
  BroadcastQueue(Loop loop, ProcessList processes, Predicate<Receiver> stillWanted) {
    this.loop = loop;
    this.processes = processes;
    this.stillWanted = stillWanted;
  }

  /** Queues the deliveries whose turn it is, or ends the broadcast if there are none. */
  void advance(BroadcastRecord record) {
    if (record.waiting.isEmpty() && record.queued == 0 && record.broadcast.onResult() != null) {
      record.broadcast.onResult().accept(record.result);
    }
    while (!record.waiting.isEmpty() && !(record.broadcast.ordered() && record.queued > 0)) {
      Receiver receiver = record.waiting.remove();
      var key = new Key(receiver.processName(), receiver.uid());
      ProcessQueue queue = queues.computeIfAbsent(key, _ -> new ProcessQueue());
      List<Delivery> superseded =
          record.broadcast.replacesPending()
              ? queue.drop(
                  old ->
                      old.receiver().isSameAs(receiver)
                          && record.broadcast.supersedes(old.record().broadcast))
              : List.of();
      var delivery = new Delivery(record, receiver);
      if (record.broadcast.isDeferrable() && isCached(receiver)) {
        queue.deferred.add(delivery);
      } else {
        queue.add(delivery);
      }
      record.queued++;
      queuedBySender.merge(record.broadcast.senderUid(), 1, Integer::sum);
      loop.post(() -> runNext(key));
      superseded.forEach(old -> retire(old.record()));
    }
  }

  /** The deliveries of a uid's broadcasts that have not ended. */
  int queuedBy(int uid) {
    return queuedBySender.getOrDefault(uid, 0);
  }

  /** Runs an action once nothing is left to deliver, but for what is deferred. */
  void whenIdle(Runnable action) {
    awaitingIdle.add(action);
    checkIdle();
  }

  private void checkIdle() {
    if (!awaitingIdle.isEmpty() && queues.values().stream().noneMatch(ProcessQueue::isBusy)) {
      awaitingIdle.forEach(loop::post);
      awaitingIdle.clear();
    }
  }

  private boolean isCached(Receiver receiver) {
    return receiver instanceof Receiver.Registered registered
        && !registered.process().isDead()
        && processes.importanceOf(registered.process()).oomAdj() >= Importance.CACHED.oomAdj();
  }

  @Override
  public void importanceChanged() {
    queues.forEach(
        (key, queue) -> {
          if (!queue.deferred.isEmpty() && !isCached(queue.deferred.getFirst().receiver())) {
            queue.deferred.forEach(queue::add);
            queue.deferred.clear();
            loop.post(() -> runNext(key));
          }
        });
  }

  private void runNext(Key key) {
    ProcessQueue queue = queues.get(key);
    if (queue == null || queue.active != null) {
      return;
    }
    Delivery delivery = queue.poll();
    if (delivery == null) {
      if (queue.deferred.isEmpty()) {
        queues.remove(key);
      }
      checkIdle();
      return;
    }
    queue.active = delivery;
    if (!stillWanted.test(delivery.receiver())) {
      end(key, queue);
      return;
    }
    ProcessRecord process =
        switch (delivery.receiver()) {
          case Receiver.Registered registered -> registered.process();
          case Receiver.Declared declared -> processes.obtain(declared.info(), "broadcast");
        };
    if (process.isAttached()) {
      deliver(queue, delivery, process);
    }
  }

  private void deliver(ProcessQueue queue, Delivery delivery, ProcessRecord process) {
    Broadcast broadcast = delivery.record().broadcast;
    Duration allowlisted = broadcast.allowlistTime();
    if (allowlisted.isPositive()) {
      processes.noteActive(process.uid());
      processes
          .exemptions()
          .allow(
              process.uid(),
              broadcast.isBoot() ? Exemptions.Reason.BOOT : Exemptions.Reason.ALLOWLIST,
              allowlisted);
    }
    int state = processes.importanceOf(process).processState();
    processes.send(process, thread -> delivery.sendTo(thread, state));
    if (delivery.isAssumedDelivered()) {
      end(Key.of(process), queue);
      return;
    }
    queue.timeout =
        loop.schedule(
            broadcast.isUrgent() ? URGENT_TIMEOUT : NORMAL_TIMEOUT,
            () -> {
              end(Key.of(process), queue);
              processes.notResponding(process, "Broadcast of " + broadcast.intent());
            });
  }

  void finish(ProcessRecord process, BroadcastResult result, boolean abort) {
    ProcessQueue queue = queues.get(Key.of(process));
    if (queue == null || queue.active == null || queue.timeout == null) {
      return;
    }
    BroadcastRecord record = queue.active.record();
    if (record.broadcast.ordered()) {
      record.result = result;
      if (abort && !record.broadcast.hasFlag(Intent.FLAG_RECEIVER_NO_ABORT)) {
        record.waiting.clear();
      }
    }
    boolean mayHaveStartedProcess = queue.active.receiver() instanceof Receiver.Declared;
    end(Key.of(process), queue);
    if (mayHaveStartedProcess) {
      processes.settled();
    }
  }

  private void end(Key key, ProcessQueue queue) {
    BroadcastRecord record = requireNonNull(queue.active).record();
    if (queue.timeout != null) {
      queue.timeout.cancel();
    }
    queue.timeout = null;
    queue.active = null;
    loop.post(() -> runNext(key));
    retire(record);
  }

  private void retire(BroadcastRecord record) {
    record.queued--;
    queuedBySender.computeIfPresent(
        record.broadcast.senderUid(), (_, count) -> count == 1 ? null : count - 1);
    advance(record);
  }

  @Override
  public void attached(ProcessRecord process) {
    ProcessQueue queue = queues.get(Key.of(process));
    if (queue != null && queue.active != null) {
      deliver(queue, queue.active, process);
    }
  }

  @Override
  public void died(ProcessRecord process) {
    importanceChanged();
    ProcessQueue queue = queues.get(Key.of(process));
    if (queue != null && queue.active != null) {
      end(Key.of(process), queue);
    }
  }

  /** Nothing that was sent before a force-stop may start the package again. */
  @Override
  public void forceStopped(StoppedPackage stopped) {
    List<Delivery> dropped = new ArrayList<>();
    for (ProcessQueue queue : queues.values()) {
      dropped.addAll(
          queue.drop(
              delivery ->
                  delivery.receiver() instanceof Receiver.Declared declared
                      && stopped.covers(declared.info().applicationInfo)));
    }
    dropped.forEach(delivery -> retire(delivery.record()));
  }

  @Override
  public Importance importanceOf(ProcessRecord process) {
    ProcessQueue queue = queues.get(Key.of(process));
    return queue != null && queue.active != null ? Importance.RECEIVING : Importance.CACHED;
  }

  void dump(PrintWriter out) {
    out.println("  Per-process queues:");
    queues.forEach(
        (key, queue) ->
            out.println(
                "  * " + key.processName() + "/" + UserHandle.formatUid(key.uid()) + " " + queue));
  }
}
