package dev.morula.server.hardware.power;

import android.os.IBinder;
import android.os.PowerManager;
import android.os.RemoteException;
import com.android.internal.annotations.GuardedBy;
import dev.morula.server.core.Caller;
import dev.morula.server.tools.stats.WakeLockStats;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The wake locks that are held. One ends with its process. Thread-safe. */
final class WakeLocks {
  private record WakeLock(int flags, String tag, Caller owner, IBinder.DeathRecipient onDeath) {}

  @GuardedBy("this")
  private final Map<IBinder, WakeLock> held = new LinkedHashMap<>();

  private final WakeLockStats stats;

  WakeLocks(WakeLockStats stats) {
    this.stats = stats;
  }

  synchronized void acquire(IBinder token, int flags, String tag, Caller owner) {
    release(token);
    var lock = new WakeLock(flags, tag, owner, () -> release(token));
    try {
      token.linkToDeath(lock.onDeath(), 0);
    } catch (RemoteException e) {
      throw new IllegalArgumentException("Wake lock is already dead.", e);
    }
    held.put(token, lock);
    stats.acquired(owner.uid(), tag);
  }

  synchronized void release(IBinder token) {
    WakeLock lock = held.remove(token);
    if (lock != null) {
      token.unlinkToDeath(lock.onDeath(), 0);
      stats.released(lock.owner().uid(), lock.tag());
    }
  }

  void dump(PrintWriter out) {
    List<WakeLock> locks;
    synchronized (this) {
      locks = List.copyOf(held.values());
    }
    out.println("Wake Locks: size=" + locks.size());
    for (WakeLock lock : locks) {
      out.printf(
          "  %-32s '%s' (uid=%d pid=%d)%n",
          levelName(lock.flags()), lock.tag(), lock.owner().uid(), lock.owner().pid());
    }
  }

  private static String levelName(int flags) {
    return switch (flags & PowerManager.WAKE_LOCK_LEVEL_MASK) {
      case PowerManager.PARTIAL_WAKE_LOCK -> "PARTIAL_WAKE_LOCK";
      case PowerManager.SCREEN_DIM_WAKE_LOCK -> "SCREEN_DIM_WAKE_LOCK";
      case PowerManager.SCREEN_BRIGHT_WAKE_LOCK -> "SCREEN_BRIGHT_WAKE_LOCK";
      case PowerManager.FULL_WAKE_LOCK -> "FULL_WAKE_LOCK";
      default -> "???";
    };
  }
}
