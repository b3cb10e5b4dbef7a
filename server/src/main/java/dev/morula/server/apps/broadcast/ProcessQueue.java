package dev.morula.server.apps.broadcast;

import android.content.Intent;
import dev.morula.server.core.Loop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One process's deliveries. It exists while it has any, and may outlive a process. */
final class ProcessQueue {
  /** AOSP's {@code BroadcastConstants}: how often a lane is overtaken before it gets a turn. */
  private static final int MAX_CONSECUTIVE_URGENT = 3;

  private static final int MAX_CONSECUTIVE_NORMAL = 10;

  private final Deque<Delivery> urgent = new ArrayDeque<>();
  private final Deque<Delivery> normal = new ArrayDeque<>();
  private final Deque<Delivery> offload = new ArrayDeque<>();
  private int urgentInARow;
  private int normalInARow;

  /** Those that wait for the process to be no longer cached. */
  final Deque<Delivery> deferred = new ArrayDeque<>();

  /** The delivery that the process is handling, or is being started for. */
  @Nullable Delivery active;

  Loop.@Nullable Timer timeout;

  void add(Delivery delivery) {
    Broadcast broadcast = delivery.record().broadcast;
    (broadcast.isUrgent()
            ? urgent
            : broadcast.hasFlag(Intent.FLAG_RECEIVER_OFFLOAD) ? offload : normal)
        .add(delivery);
  }

  @Nullable Delivery poll() {
    if (!urgent.isEmpty()
        && (urgentInARow < MAX_CONSECUTIVE_URGENT || (normal.isEmpty() && offload.isEmpty()))) {
      urgentInARow++;
      return urgent.poll();
    }
    urgentInARow = 0;
    if (!normal.isEmpty() && (normalInARow < MAX_CONSECUTIVE_NORMAL || offload.isEmpty())) {
      normalInARow++;
      return normal.poll();
    }
    normalInARow = 0;
    return offload.poll();
  }

  /** Takes out the waiting deliveries that pass a test. */
  List<Delivery> drop(Predicate<Delivery> test) {
    List<Delivery> dropped = new ArrayList<>();
    for (Deque<Delivery> lane : List.of(urgent, normal, offload, deferred)) {
      lane.removeIf(delivery -> test.test(delivery) && dropped.add(delivery));
    }
    return dropped;
  }

  boolean isBusy() {
    return active != null || !urgent.isEmpty() || !normal.isEmpty() || !offload.isEmpty();
  }

  @Override
  public String toString() {
    return "active="
        + (active == null ? null : active.record().broadcast.intent())
        + " urgent="
        + urgent.size()
        + " normal="
        + normal.size()
        + " offload="
        + offload.size()
        + " deferred="
        + deferred.size();
  }
}
