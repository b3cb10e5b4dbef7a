package dev.morula.server.broadcast;

import static java.util.Objects.requireNonNull;

import android.content.Intent;
import android.os.UserHandle;
import dev.morula.server.core.Loop;
import dev.morula.server.process.Importance;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.ProcessListener;
import dev.morula.server.process.ProcessRecord;
import dev.morula.server.process.Timeouts;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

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

  /** It exists while it has deliveries, and may outlive a process. */
  private static final class ProcessQueue {
    final Deque<Delivery> urgent = new ArrayDeque<>();
    final Deque<Delivery> normal = new ArrayDeque<>();

    /** The delivery that the process is handling, or is being started for. */
    @Nullable Delivery active;

    Loop.@Nullable Timer timeout;
  }

  private final Loop loop;
  private final ProcessList processes;
  private final Predicate<Receiver> stillWanted;
  private final Map<Key, ProcessQueue> queues = new HashMap<>();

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
      (record.broadcast.isUrgent() ? queue.urgent : queue.normal)
          .add(new Delivery(record, receiver));
      record.queued++;
      loop.post(() -> runNext(key));
    }
  }

  private void runNext(Key key) {
    ProcessQueue queue = queues.get(key);
    if (queue == null || queue.active != null) {
      return;
    }
    Delivery delivery = queue.urgent.isEmpty() ? queue.normal.poll() : queue.urgent.poll();
    if (delivery == null) {
      queues.remove(key);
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
    if (delivery.record().broadcast.letsReceiversStartServices()) {
      processes.noteActive(process.uid());
    }
    int state = processes.importanceOf(process).processState();
    processes.send(process, thread -> delivery.sendTo(thread, state));
    if (delivery.isAssumedDelivered()) {
      end(Key.of(process), queue);
      return;
    }
    Broadcast broadcast = delivery.record().broadcast;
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
    record.queued--;
    loop.post(() -> runNext(key));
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
    ProcessQueue queue = queues.get(Key.of(process));
    if (queue != null && queue.active != null) {
      end(Key.of(process), queue);
    }
  }

  /** Nothing that was sent before a force-stop may start the package again. */
  @Override
  public void forceStopped(String packageName) {
    List<Delivery> dropped = new ArrayList<>();
    for (ProcessQueue queue : queues.values()) {
      for (Deque<Delivery> deliveries : List.of(queue.urgent, queue.normal)) {
        deliveries.removeIf(
            delivery ->
                delivery.receiver() instanceof Receiver.Declared declared
                    && declared.info().packageName.equals(packageName)
                    && dropped.add(delivery));
      }
    }
    for (Delivery delivery : dropped) {
      delivery.record().queued--;
      advance(delivery.record());
    }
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
                "  * "
                    + key.processName()
                    + "/"
                    + UserHandle.formatUid(key.uid())
                    + " active="
                    + (queue.active == null ? null : queue.active.record().broadcast.intent())
                    + " pending="
                    + (queue.urgent.size() + queue.normal.size())));
  }
}
