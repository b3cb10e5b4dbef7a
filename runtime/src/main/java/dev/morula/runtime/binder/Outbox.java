package dev.morula.runtime.binder;

import android.system.ErrnoException;
import dev.morula.runtime.sys.Daemons;
import dev.morula.runtime.sys.Descriptors;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The sending side of a pair's ordered connection. A stopped peer never makes a sender wait. */
final class Outbox {
  @SuppressWarnings("ArrayRecordComponent")
  private record Pending(byte[] bytes, int offset, int[] descriptors) {}

  private final Connection connection;
  private final Queue<Pending> backlog = new ArrayDeque<>();
  private int backlogSize;

  Outbox(Connection connection) {
    this.connection = connection;
  }

  /** Whether the peer has left so much unread that a call of this size must fail. */
  synchronized boolean isTooFullFor(int size) {
    return backlogSize + size > Frame.ONEWAY_LIMIT;
  }

  synchronized void send(Frame frame) throws ErrnoException {
    byte[] bytes = frame.encode();
    int[] descriptors = frame.descriptors();
    int sent = backlog.isEmpty() ? connection.write(bytes, 0, descriptors, false) : 0;
    if (sent == bytes.length) {
      return;
    }
    // The caller is about to close its own descriptors.
    backlog.add(
        new Pending(bytes, sent, Arrays.stream(descriptors).map(Descriptors::dup).toArray()));
    backlogSize += bytes.length;
    if (backlog.size() == 1) {
      Daemons.start("binder:backlog", this::drain);
    }
  }

  private void drain() {
    for (Pending next = first(); next != null; next = removeFirst()) {
      try {
        connection.write(next.bytes(), next.offset(), next.descriptors(), true);
      } catch (ErrnoException peerIsGone) {
        // The rest fails in the same way, which closes its descriptors.
      }
      Arrays.stream(next.descriptors()).forEach(Descriptors::close);
    }
  }

  private synchronized @Nullable Pending first() {
    return backlog.peek();
  }

  /** Returns the new first entry. */
  private synchronized @Nullable Pending removeFirst() {
    backlogSize -= backlog.remove().bytes().length;
    return backlog.peek();
  }
}
