package dev.morula.runtime.binder;

import android.os.Binder;
import android.os.IBinder;
import android.system.ErrnoException;
import dev.morula.protocol.ProcessTable;
import dev.morula.protocol.folder.RunFolder;
import dev.morula.runtime.os.Loopers;
import dev.morula.runtime.sys.Daemons;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.ThisProcess;
import dev.morula.runtime.sys.UnixSocket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** This process's end of Binder: it accepts connections, and knows its peers and their deaths. */
public final class BinderDriver {
  /** The uid of a caller that zygote did not start: AID_NOBODY. */
  private static final int NOBODY = 9999;

  private final RunFolder run = ThisProcess.run();
  private final ProcessTable processes = new ProcessTable(run);
  private final Map<Integer, Peer> peers = new HashMap<>();
  private final LocalNodes nodes = new LocalNodes();
  private final Transactor transactor;
  private final Dispatcher dispatcher;

  private static final class Holder {
    static final BinderDriver INSTANCE = new BinderDriver();
  }

  private BinderDriver() {
    Map<Long, Waiter> waiters = new ConcurrentHashMap<>();
    var marshaller = new Marshaller(this, nodes);
    transactor = new Transactor(marshaller, waiters);
    dispatcher = new Dispatcher(nodes, marshaller, waiters);
    try {
      Path address = run.binderSocket(ThisProcess.pid());
      Files.deleteIfExists(address);
      UnixSocket listener = UnixSocket.listen(address);
      Daemons.start("binder:accept", () -> accept(listener));
    } catch (IOException | ErrnoException e) {
      throw new IllegalStateException("Cannot open Binder in " + run.root(), e);
    }
  }

  /** The driver, which starts to listen at its first use. */
  public static BinderDriver get() {
    return Holder.INSTANCE;
  }

  /** Keeps {@code binder} reachable for good, and returns its node id. */
  public long publish(Binder binder) {
    return nodes.export(binder, LocalNodes.SERVICE_MANAGER);
  }

  /** The object with that address: itself if it is ours, else its one proxy. */
  public @Nullable IBinder resolve(int owner, long id) {
    if (owner != ThisProcess.pid()) {
      return peer(owner).proxyFor(id);
    }
    LocalNodes.Node node = nodes.find(id);
    return node == null ? null : node.binder;
  }

  public static int proxyCount() {
    return Handles.all(RemoteNode.class).size();
  }

  public static int deathRecipientCount() {
    return Handles.all(RemoteNode.class).stream().mapToInt(RemoteNode::recipientCount).sum();
  }

  /** How many of this process's objects other processes hold. */
  public int localObjectCount() {
    return nodes.size();
  }

  /** Work moves from a socket to a call and from there to a looper, so it is read in that order. */
  Workload workload(Duration lookahead) {
    Map<Integer, Long> sent = new HashMap<>();
    Map<Integer, Long> received = new HashMap<>();
    synchronized (this) {
      peers.forEach((pid, peer) -> received.put(pid, peer.onewaysReceived.get()));
    }
    long ended = dispatcher.ended.get();
    boolean serving = dispatcher.arrived.get() > ended;
    String thread = Loopers.busyThread(lookahead);
    synchronized (this) {
      peers.forEach((pid, peer) -> sent.put(pid, peer.onewaysSent.get()));
    }
    return new Workload(serving ? "binder" : thread, Loopers.nextWake(), ended, sent, received);
  }

  Transactor transactor() {
    return transactor;
  }

  /** The peer with that pid. It is dead if there is no such process. */
  synchronized Peer peer(int pid) {
    Peer peer = peers.get(pid);
    if (peer != null) {
      return peer;
    }
    var opened = new Peer(pid, run.binderSocket(pid));
    try {
      Connection connection = opened.connect();
      greet(connection);
      opened.addOrdered(connection);
      peers.put(pid, opened);
      Daemons.start("binder:from_" + pid, () -> serveOrdered(connection, opened));
    } catch (ErrnoException noSuchProcess) {
      opened.die();
    }
    return opened;
  }

  private static void greet(Connection connection) throws ErrnoException {
    try {
      connection.write(Frame.empty(Frame.Kind.HELLO, 0, 0, 0));
    } catch (ErrnoException e) {
      connection.close();
      throw e;
    }
  }

  private void accept(UnixSocket listener) {
    while (true) {
      try {
        UnixSocket socket = listener.accept();
        int pid = socket.peerPid();
        Daemons.start(OnewayQueue.nextThreadName(), () -> serve(new Connection(socket), pid));
      } catch (ErrnoException e) {
        throw new IllegalStateException("Cannot accept a Binder connection", e);
      }
    }
  }

  private void serve(Connection connection, int pid) {
    Frame first = connection.read();
    if (first != null && first.kind() == Frame.Kind.HELLO) {
      serveOrdered(connection, greeted(connection, pid));
      return;
    }
    try (connection) {
      if (first != null) {
        dispatcher.serveCalls(connection, first, peer(pid), uidOf(pid));
      }
    }
  }

  private synchronized Peer greeted(Connection connection, int pid) {
    Peer peer = peers.computeIfAbsent(pid, key -> new Peer(pid, run.binderSocket(pid)));
    peer.addOrdered(connection);
    return peer;
  }

  private void serveOrdered(Connection connection, Peer peer) {
    try (connection) {
      dispatcher.serveOrdered(connection, peer, uidOf(peer.pid()));
    }
    List<RemoteNode> orphans;
    synchronized (this) {
      if (!peer.removeOrdered()) {
        return;
      }
      peers.remove(peer.pid(), peer);
      orphans = peer.die();
    }
    nodes.dropHolder(peer.pid());
    orphans.forEach(RemoteNode::reportDeath);
  }

  private int uidOf(int pid) {
    ProcessTable.Entry entry = processes.find(pid);
    return entry == null ? NOBODY : entry.uid();
  }
}
