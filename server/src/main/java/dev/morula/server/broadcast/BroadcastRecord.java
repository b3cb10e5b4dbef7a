package dev.morula.server.broadcast;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A broadcast on its way. */
final class BroadcastRecord {
  final Broadcast broadcast;

  /** Whether this repeats a sticky broadcast for a receiver that has just registered. */
  final boolean initialSticky;

  /** The receivers whose deliveries have not joined a queue yet. */
  final Deque<Receiver> waiting;

  int queued;
  BroadcastResult result;

  BroadcastRecord(Broadcast broadcast, List<Receiver> receivers, boolean initialSticky) {
    this.broadcast = broadcast;
    this.initialSticky = initialSticky;
    waiting = new ArrayDeque<>(receivers);
    result = broadcast.initialResult();
  }
}
