package dev.morula.runtime.binder;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.system.ErrnoException;
import android.util.Log;
import dev.morula.protocol.trace.TraceEvent;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.parcel.ParcelData;
import dev.morula.runtime.sys.ThisProcess;
import dev.morula.runtime.sys.Tracing;
import dev.morula.runtime.testing.ViewTree;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;

/** Runs the calls that arrive, on the right thread and with the caller's identity. */
final class Dispatcher {
  private static final String TAG = "JavaBinder";

  /** The calls that have arrived, and those of them that have ended. */
  final AtomicLong arrived = new AtomicLong();

  final AtomicLong ended = new AtomicLong();

  private final LocalNodes nodes;
  private final Marshaller marshaller;

  /** The threads that wait for a reply, by their call chain. */
  private final Map<Long, Waiter> waiters;

  Dispatcher(LocalNodes nodes, Marshaller marshaller, Map<Long, Waiter> waiters) {
    this.nodes = nodes;
    this.marshaller = marshaller;
    this.waiters = waiters;
  }

  /** Serves a connection for two-way calls until it ends. */
  void serveCalls(Connection connection, Frame first, Peer peer, int uid) {
    for (Frame frame = first; frame != null; frame = connection.read()) {
      Frame call = frame;
      Waiter waiter = waiters.get(call.chain());
      if (waiter == null || !waiter.offer(() -> answer(connection, call, peer, uid))) {
        answer(connection, call, peer, uid);
      }
    }
  }

  /** Serves a pair's ordered connection until it ends. */
  void serveOrdered(Connection connection, Peer peer, int uid) {
    // When this runs out, the sender's outbox fills up, and then its calls fail.
    var room = new Semaphore(2 * Frame.ONEWAY_LIMIT);
    for (Frame frame = connection.read(); frame != null; frame = connection.read()) {
      switch (frame.kind()) {
        case ONEWAY -> {
          enqueue(frame, uid, room);
          peer.onewaysReceived.incrementAndGet();
        }
        case GRANT -> grant(frame);
        case RELEASE -> nodes.adjust(frame.node(), peer.pid(), -frame.flags());
        case HELLO, CALL, REPLY -> Log.e(TAG, "Unexpected " + frame.kind() + " from " + peer.pid());
      }
    }
  }

  private void grant(Frame frame) {
    int holder = frame.code();
    nodes.adjust(frame.node(), holder, 1);
    // Knowing the holder as a peer is what tells us of its death.
    if (holder != ThisProcess.pid() && !BinderDriver.get().peer(holder).isAlive()) {
      nodes.dropHolder(holder);
    }
  }

  private void enqueue(Frame frame, int uid, Semaphore room) {
    LocalNodes.Node node = nodes.find(frame.node());
    // Unpacked now, while the sender's references still keep the objects in it.
    Parcel data = Parcel.obtain();
    marshaller.unpack(frame, ParcelData.of(data));
    if (node == null) {
      data.recycle();
      return;
    }
    int size = Math.min(frame.size(), Frame.ONEWAY_LIMIT);
    arrived.incrementAndGet();
    room.acquireUninterruptibly(size);
    node.oneways.add(
        () -> {
          Parcel reply = Parcel.obtain();
          try {
            // As on Android, a one-way call has no calling pid.
            long identity = CallState.identityOf(0, uid);
            execute(node.binder, frame, data, reply, identity, CallState.current().chain);
          } finally {
            room.release(size);
            ended.incrementAndGet();
            data.recycle();
            reply.recycle();
          }
        });
  }

  private void answer(Connection connection, Frame call, Peer peer, int uid) {
    int counted = call.code() == Workload.TRANSACTION ? 0 : 1;
    arrived.addAndGet(counted);
    Parcel data = Parcel.obtain();
    Parcel reply = Parcel.obtain();
    try {
      marshaller.unpack(call, ParcelData.of(data));
      LocalNodes.Node node = nodes.find(call.node());
      long identity = CallState.identityOf(peer.pid(), uid);
      int status =
          node == null
              ? Status.DEAD_OBJECT
              : execute(node.binder, call, data, reply, identity, call.chain());
      if (status == Status.OK && !Marshaller.fits(ParcelData.of(reply), Frame.LIMIT)) {
        status = Status.REPLY_TOO_LARGE;
      }
      connection.write(
          status == Status.OK
              ? marshaller.pack(Frame.Kind.REPLY, 0, status, 0, ParcelData.of(reply), peer)
              : Frame.empty(Frame.Kind.REPLY, 0, status, 0));
    } catch (ErrnoException callerIsGone) {
      // The connection's thread sees its end next.
    } finally {
      ended.addAndGet(counted);
      data.recycle();
      reply.recycle();
    }
  }

  private static int execute(
      Binder binder, Frame call, Parcel data, Parcel reply, long identity, long chain) {
    if (call.code() == IBinder.PING_TRANSACTION) {
      return Status.OK;
    }
    if (call.code() == Workload.TRANSACTION) {
      Workload.answer(data, reply);
      return Status.OK;
    }
    // The uid is the upper half of an identity.
    if (call.code() == ViewTree.TRANSACTION
        && identity >>> Integer.SIZE == android.os.Process.SYSTEM_UID) {
      ViewTree.answer(data, reply);
      return Status.OK;
    }
    CallState state = CallState.current();
    long outerIdentity = state.identity();
    long outerChain = state.chain;
    boolean outerServing = state.serving;
    state.setIdentity(identity);
    state.chain = chain;
    state.serving = true;
    Tracing.begin("binder reply");
    Tracing.write(
        TraceEvent.Kind.RECEIVE, Frame.traceId(call.chain(), call.node(), call.code()), "");
    try {
      int uid = state.callingUid();
      return execTransactInternal(binder, call.code(), data, reply, call.flags(), uid)
          ? Status.OK
          : Status.UNKNOWN_TRANSACTION;
    } catch (RuntimeException e) {
      Log.e(
          TAG,
          "*** Uncaught remote exception! Exceptions are not yet supported across processes.",
          e);
      return Status.UNKNOWN_TRANSACTION;
    } catch (Error e) {
      // Android ends a process in which an Error escapes from a Binder call.
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
      return Status.DEAD_OBJECT;
    } finally {
      Tracing.end();
      state.setIdentity(outerIdentity);
      state.chain = outerChain;
      state.serving = outerServing;
    }
  }

  @Hidden(Binder.class)
  private static native boolean execTransactInternal(
      Binder binder, int code, Parcel data, Parcel reply, int flags, int callingUid);
}
