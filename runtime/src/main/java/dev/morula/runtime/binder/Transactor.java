package dev.morula.runtime.binder;

import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.os.TransactionTooLargeException;
import android.system.ErrnoException;
import android.util.Log;
import dev.morula.protocol.host.BlockingCalls;
import dev.morula.protocol.trace.TraceEvent;
import dev.morula.runtime.parcel.ParcelData;
import dev.morula.runtime.sys.Tracing;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes calls to other processes. */
final class Transactor {
  /** Up to this size, libbinder blames a failed transaction on the peer and not on the parcel. */
  private static final int SMALL_PARCEL = 200 * 1024;

  private final Marshaller marshaller;
  private final Map<Long, Waiter> waiters;

  Transactor(Marshaller marshaller, Map<Long, Waiter> waiters) {
    this.marshaller = marshaller;
    this.waiters = waiters;
  }

  boolean transact(RemoteNode target, int code, Parcel data, @Nullable Parcel reply, int flags)
      throws RemoteException {
    if (!Tracing.isOn()) {
      return send(target, code, data, reply, flags);
    }
    Tracing.begin(
        (flags & IBinder.FLAG_ONEWAY) == 0 ? "binder transaction" : "binder transaction async");
    try {
      long id = Frame.traceId(CallState.current().chain, target.id(), code);
      Tracing.write(TraceEvent.Kind.SEND, id, "");
      return send(target, code, data, reply, flags);
    } finally {
      Tracing.end();
    }
  }

  private boolean send(RemoteNode target, int code, Parcel data, @Nullable Parcel reply, int flags)
      throws RemoteException {
    Peer peer = target.owner();
    ParcelData request = ParcelData.of(data);
    if (!peer.isAlive()) {
      throw new DeadObjectException();
    }
    if ((flags & IBinder.FLAG_ONEWAY) != 0) {
      if (!Marshaller.fits(request, Frame.ONEWAY_LIMIT) || peer.isTooFullFor(request.size())) {
        throw failed(request.size());
      }
      if (!peer.post(marshaller.pack(Frame.Kind.ONEWAY, target.id(), code, flags, request, peer))) {
        throw new DeadObjectException();
      }
      peer.onewaysSent.incrementAndGet();
      return true;
    }
    if (!Marshaller.fits(request, Frame.LIMIT)) {
      throw failed(request.size());
    }
    BlockingCalls.note("another process");
    Frame answer =
        call(peer, marshaller.pack(Frame.Kind.CALL, target.id(), code, flags, request, peer));
    Parcel into = reply != null ? reply : Parcel.obtain();
    marshaller.unpack(answer, ParcelData.of(into));
    if (reply == null) {
      into.recycle();
    }
    return switch (answer.code()) {
      case Status.OK -> true;
      case Status.UNKNOWN_TRANSACTION -> false;
      case Status.REPLY_TOO_LARGE -> throw failed(request.size());
      default -> throw new DeadObjectException();
    };
  }

  private Frame call(Peer peer, Frame call) throws DeadObjectException {
    Connection connection = null;
    try {
      connection = peer.borrow();
      Frame answer = exchange(peer, connection, call);
      if (answer != null) {
        peer.giveBack(connection);
        connection = null;
        return answer;
      }
    } catch (ErrnoException peerIsGone) {
      // The same as an end without a reply.
    } finally {
      if (connection != null) {
        connection.close();
      }
    }
    throw new DeadObjectException();
  }

  private @Nullable Frame exchange(Peer peer, Connection connection, Frame call)
      throws ErrnoException {
    var waiter = new Waiter(connection.wakeup());
    Waiter outer = waiters.put(call.chain(), waiter);
    try {
      connection.write(call);
      while (!connection.awaitFrame()) {
        if (!waiter.runNested()) {
          SlowCalls.report(peer);
        }
      }
      return connection.read();
    } finally {
      if (outer == null) {
        waiters.remove(call.chain());
      } else {
        waiters.put(call.chain(), outer);
      }
      waiter.finish();
    }
  }

  private static RemoteException failed(int size) {
    Log.e("JavaBinder", "!!! FAILED BINDER TRANSACTION !!!  (parcel size = " + size + ")");
    return size > SMALL_PARCEL
        ? new TransactionTooLargeException("data parcel size " + size + " bytes")
        : new DeadObjectException(
            "Transaction failed on small parcel; remote process probably died, but this could also"
                + " be caused by running out of binder buffer space");
  }
}
