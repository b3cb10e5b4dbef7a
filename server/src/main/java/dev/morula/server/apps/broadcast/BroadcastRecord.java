package dev.morula.server.apps.broadcast;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A broadcast on its way. */
final class BroadcastRecord {
  final Broadcast broadcast;

  /** Whether this repeats a sticky broadcast for a receiver that has just registered. */
  final boolean initialSticky;

  /** The receivers whose deliveries have not joined a queue yet. */
  final Deque<Receiver> waiting;

  int queued;

  /** The sender's package, if it has chosen to make itself known. */
  @Nullable String disclosedSender;

  BroadcastResult result;

  BroadcastRecord(Broadcast broadcast, List<Receiver> receivers, boolean initialSticky) {
    this.broadcast = broadcast;
    this.initialSticky = initialSticky;
    waiting = new ArrayDeque<>(receivers);
    result = broadcast.initialResult();
  }
}
