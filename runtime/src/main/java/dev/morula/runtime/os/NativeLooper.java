package dev.morula.runtime.os;

import android.os.MessageQueue;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.Handles;
import java.util.PriorityQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link MessageQueue} sleeps in. As on a device, vsync and input arrive here, outside the
 * queue of messages, so that no sync barrier holds them up.
 */
public final class NativeLooper {
  private record Callback(long dueNanos, long order, Runnable action)
      implements Comparable<Callback> {
    @Override
    public int compareTo(Callback other) {
      int byTime = Long.compare(dueNanos, other.dueNanos);
      return byTime != 0 ? byTime : Long.compare(order, other.order);
    }
  }

  private static final long FOREVER = Long.MAX_VALUE;

  private final PriorityQueue<Callback> callbacks = new PriorityQueue<>();
  private long posted;
  private boolean woken;
  private volatile @Nullable Thread sleeper;

  /** The thread that has polled last, and when its sleep ends unless it is woken. */
  private @Nullable Thread owner;

  private long wakeNanos;

  /** Made only for a queue that watches file descriptors, which few do. */
  private volatile @Nullable DescriptorWatch watch;

  public static NativeLooper of(MessageQueue queue) {
    return Handles.get(mPtr(queue), NativeLooper.class);
  }

  @Hidden(MessageQueue.class)
  private static native long mPtr(MessageQueue queue);

  /** Runs {@code action} on the looper's thread. */
  public void post(Runnable action) {
    postAt(DeviceClock.uptimeNanos(), action);
  }

  public void postAt(long uptimeNanos, Runnable action) {
    synchronized (this) {
      callbacks.add(new Callback(uptimeNanos, posted++, action));
    }
    wake();
  }

  void wake() {
    synchronized (this) {
      woken = true;
    }
    DescriptorWatch descriptors = watch;
    if (descriptors != null) {
      descriptors.wake();
    }
    LockSupport.unpark(sleeper);
  }

  boolean isPolling() {
    return sleeper != null;
  }

  void watch(int descriptor, int events) {
    synchronized (this) {
      DescriptorWatch descriptors = watch != null ? watch : new DescriptorWatch();
      descriptors.set(descriptor, events);
      watch = descriptors;
    }
    wake();
  }

  /** Sleeps for at most the timeout, which is endless if negative, and runs what is due. */
  void pollOnce(MessageQueue queue, int timeoutMillis) {
    sleeper = Thread.currentThread();
    long nanos = timeToSleep(timeoutMillis < 0 ? FOREVER : timeoutMillis * 1_000_000L);
    DescriptorWatch descriptors = watch;
    if (descriptors != null) {
      descriptors.await(nanos == FOREVER ? -1 : (int) Math.ceilDiv(nanos, 1_000_000));
    } else if (nanos > 0) {
      park(nanos);
    }
    sleeper = null;
    synchronized (this) {
      woken = false;
    }
    if (descriptors != null) {
      descriptors.dispatch(queue);
    }
    long now = DeviceClock.uptimeNanos();
    for (Runnable due = takeDue(now); due != null; due = takeDue(now)) {
      due.run();
    }
  }

  /** The looper's thread, if it is awake or will be before {@code nanos}. */
  synchronized @Nullable Thread threadIfBusyBefore(long nanos) {
    return owner != null && owner.isAlive() && (woken || sleeper == null || wakeNanos < nanos)
        ? owner
        : null;
  }

  /** When the looper wakes by itself. */
  synchronized long nextWake() {
    return owner != null && owner.isAlive() ? wakeNanos : FOREVER;
  }

  void destroy() {
    synchronized (this) {
      owner = null;
    }
    DescriptorWatch descriptors = watch;
    if (descriptors != null) {
      descriptors.close();
    }
  }

  private synchronized long timeToSleep(long timeout) {
    Callback next = callbacks.peek();
    long now = DeviceClock.uptimeNanos();
    long nanos = woken ? 0 : next == null ? timeout : Math.clamp(next.dueNanos - now, 0, timeout);
    owner = sleeper;
    wakeNanos = nanos == FOREVER ? FOREVER : now + nanos;
    return nanos;
  }

  private synchronized @Nullable Runnable takeDue(long now) {
    Callback next = callbacks.peek();
    return next != null && next.dueNanos <= now ? callbacks.remove().action : null;
  }

  /** A looper is deaf to interrupts, and an interrupted thread would not park at all. */
  private static void park(long nanos) {
    boolean interrupted = Thread.interrupted();
    if (nanos == FOREVER) {
      LockSupport.park();
    } else {
      LockSupport.parkNanos(nanos);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
