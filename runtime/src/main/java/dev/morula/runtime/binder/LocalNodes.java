package dev.morula.runtime.binder;

import android.os.Binder;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** This process's objects that others hold, and how many references each holder has. */
final class LocalNodes {
  /** The holder that stands for servicemanager, which never lets go. */
  static final int SERVICE_MANAGER = -1;

  /** A published object. */
  static final class Node {
    final long id;
    final Binder binder;
    final OnewayQueue oneways = new OnewayQueue();
    private final Map<Integer, Integer> references = new HashMap<>();

    private Node(long id, Binder binder) {
      this.id = id;
      this.binder = binder;
    }
  }

  private final Map<Long, Node> byId = new HashMap<>();
  private final IdentityHashMap<Binder, Node> byBinder = new IdentityHashMap<>();

  /** Starts at the time, so that a process which reuses a pid does not reuse its node ids. */
  private long nextId = System.nanoTime();

  /** Gives {@code holder} a reference, and returns the object's id. */
  synchronized long export(Binder binder, int holder) {
    Node node = byBinder.get(binder);
    if (node == null) {
      node = new Node(nextId++, binder);
      byBinder.put(binder, node);
      byId.put(node.id, node);
    }
    adjust(node.id, holder, 1);
    return node.id;
  }

  synchronized @Nullable Node find(long id) {
    return byId.get(id);
  }

  synchronized void adjust(long id, int holder, int change) {
    Node node = byId.get(id);
    // Proxies from servicemanager are released without having been counted.
    if (node != null && !node.references.containsKey(SERVICE_MANAGER)) {
      if (node.references.merge(holder, change, Integer::sum) == 0) {
        forget(node, holder);
      }
    }
  }

  synchronized void dropHolder(int holder) {
    List.copyOf(byId.values()).forEach(node -> forget(node, holder));
  }

  synchronized int size() {
    return byId.size();
  }

  private void forget(Node node, int holder) {
    if (node.references.remove(holder) != null && node.references.isEmpty()) {
      byId.remove(node.id);
      byBinder.remove(node.binder);
    }
  }
}
