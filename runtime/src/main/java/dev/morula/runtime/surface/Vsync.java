package dev.morula.runtime.surface;

import android.view.DisplayEventReceiver;
import dev.morula.runtime.os.Loopers;
import dev.morula.runtime.os.NativeLooper;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.Handles;
import java.lang.ref.WeakReference;

/**
 * One receiver's vsync. It ticks only when asked to: at once if it has been still, else at 60 Hz.
 */
public final class Vsync implements Handles.Owner {
  public static final long PERIOD_NANOS = 1_000_000_000 / 60;

  private final WeakReference<DisplayEventReceiver> receiver;
  private final WeakReference<DisplayEventReceiver.VsyncEventData> data;
  private final NativeLooper looper;
  private long lastTickNanos = DeviceClock.uptimeNanos() - PERIOD_NANOS;
  private int ticks;
  private boolean scheduled;
  private volatile boolean disposed;

  Vsync(
      WeakReference<DisplayEventReceiver> receiver,
      WeakReference<DisplayEventReceiver.VsyncEventData> data,
      NativeLooper looper) {
    this.receiver = receiver;
    this.data = data;
    this.looper = looper;
  }

  synchronized void schedule() {
    if (!scheduled) {
      scheduled = true;
      lastTickNanos = Math.max(lastTickNanos + PERIOD_NANOS, DeviceClock.uptimeNanos());
      looper.postAt(lastTickNanos, this::tick);
    }
  }

  /** Describes the frame that starts at {@code nanos}. */
  static DisplayEventReceiver.VsyncEventData describe(
      DisplayEventReceiver.VsyncEventData data, long nanos) {
    data.frameInterval = PERIOD_NANOS;
    data.frameTimelines[0].vsyncId = nanos / PERIOD_NANOS;
    data.frameTimelines[0].deadline = nanos + PERIOD_NANOS;
    data.frameTimelines[0].expectedPresentationTime = nanos + PERIOD_NANOS;
    return data;
  }

  @Override
  public void onHandleFreed() {
    disposed = true;
  }

  private void tick() {
    long nanos;
    synchronized (this) {
      scheduled = false;
      nanos = lastTickNanos;
    }
    Loopers.noteFrame();
    DisplayEventReceiver target = receiver.get();
    DisplayEventReceiver.VsyncEventData frame = data.get();
    if (target != null && frame != null && !disposed) {
      target.onVsync(nanos, 0, ++ticks, describe(frame, nanos));
    }
  }
}
