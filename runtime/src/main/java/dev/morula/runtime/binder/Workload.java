package dev.morula.runtime.binder;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a process is doing at one moment. The driver answers for any of the process's objects.
 *
 * @param busyWith a thread that has work, or null
 * @param nextWake the uptime, in nanoseconds, at which a delayed message is due
 * @param callsServed how many calls from other processes have ended
 * @param onewaysSent how many one-way calls have gone to each live peer, by pid
 */
public record Workload(
    @Nullable String busyWith,
    long nextWake,
    long callsServed,
    Map<Integer, Long> onewaysSent,
    Map<Integer, Long> onewaysReceived) {
  /** Beside libbinder's own codes, such as {@code _PNG}. */
  static final int TRANSACTION = ('_' << 24) | ('I' << 16) | ('D' << 8) | 'L';

  /**
   * Asks the process that owns an object.
   *
   * @param lookahead how soon a delayed message must be due to count as work
   */
  public static Workload of(IBinder object, Duration lookahead) throws RemoteException {
    if (object instanceof Binder) {
      return BinderDriver.get().workload(lookahead);
    }
    Parcel data = Parcel.obtain();
    Parcel reply = Parcel.obtain();
    try {
      data.writeLong(lookahead.toMillis());
      object.transact(TRANSACTION, data, reply, 0);
      return new Workload(
          reply.readString(),
          reply.readLong(),
          reply.readLong(),
          readCounts(reply),
          readCounts(reply));
    } finally {
      data.recycle();
      reply.recycle();
    }
  }

  static void answer(Parcel data, Parcel reply) {
    Workload own = BinderDriver.get().workload(Duration.ofMillis(data.readLong()));
    reply.writeString(own.busyWith());
    reply.writeLong(own.nextWake());
    reply.writeLong(own.callsServed());
    for (Map<Integer, Long> counts : List.of(own.onewaysSent(), own.onewaysReceived())) {
      reply.writeInt(counts.size());
      counts.forEach(
          (pid, count) -> {
            reply.writeInt(pid);
            reply.writeLong(count);
          });
    }
  }

  private static Map<Integer, Long> readCounts(Parcel in) {
    Map<Integer, Long> counts = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      counts.put(in.readInt(), in.readLong());
    }
    return counts;
  }
}
