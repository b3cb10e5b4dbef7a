package dev.morula.runtime.binder;

import android.os.BinderProxy;
import android.system.ErrnoException;
import dev.morula.runtime.sys.UnixSocket;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Another process: the connections to it, and the proxies for its objects. */
final class Peer {
  /** Each idle connection keeps a thread in the peer. */
  private static final int IDLE_CONNECTIONS = 4;

  final AtomicLong onewaysSent = new AtomicLong();
  final AtomicLong onewaysReceived = new AtomicLong();

  private final int pid;
  private final Path address;
  private final Deque<Connection> idle = new ArrayDeque<>();
  private final Map<Long, RemoteNode> nodes = new HashMap<>();
  private @Nullable Outbox outbox;
  private int orderedConnections;
  private volatile boolean alive = true;

  Peer(int pid, Path address) {
    this.pid = pid;
    this.address = address;
  }

  int pid() {
    return pid;
  }

  boolean isAlive() {
    return alive;
  }

  Connection connect() throws ErrnoException {
    return new Connection(UnixSocket.connect(address));
  }

  /** Counts an ordered connection. Both ends may have opened one; each sends on its first. */
  synchronized void addOrdered(Connection connection) {
    orderedConnections++;
    if (outbox == null) {
      outbox = new Outbox(connection);
    }
  }

  /** Tells whether that was the last, so that everything the peer sent has been read. */
  synchronized boolean removeOrdered() {
    return --orderedConnections == 0;
  }

  synchronized boolean isTooFullFor(int size) {
    return outbox != null && outbox.isTooFullFor(size);
  }

  /** Sends on the ordered connection, and tells whether the peer was there to send to. */
  boolean post(Frame frame) {
    Outbox current;
    synchronized (this) {
      current = outbox;
    }
    try {
      if (current == null || !alive) {
        return false;
      }
      current.send(frame);
      return true;
    } catch (ErrnoException peerIsGone) {
      return false;
    }
  }

  Connection borrow() throws ErrnoException {
    synchronized (this) {
      if (!idle.isEmpty()) {
        return idle.removeFirst();
      }
    }
    return connect();
  }

  synchronized void giveBack(Connection connection) {
    if (alive && idle.size() < IDLE_CONNECTIONS) {
      idle.addFirst(connection);
    } else {
      connection.close();
    }
  }

  /** The one proxy for an object of this peer, which takes over one reference to it. */
  synchronized BinderProxy proxyFor(long id) {
    RemoteNode node = nodes.get(id);
    BinderProxy proxy = node == null ? null : node.acquire();
    if (proxy == null) {
      node = new RemoteNode(this, id);
      nodes.put(id, node);
      proxy = node.createProxy();
    }
    return proxy;
  }

  /** Gives back the references of a proxy that has been collected. */
  void release(RemoteNode node, int references) {
    synchronized (this) {
      nodes.remove(node.id(), node);
    }
    post(Frame.empty(Frame.Kind.RELEASE, node.id(), 0, references));
  }

  /** Marks the peer dead, and returns the objects whose death recipients are to be told. */
  synchronized List<RemoteNode> die() {
    alive = false;
    idle.forEach(Connection::close);
    idle.clear();
    return List.copyOf(nodes.values());
  }
}
