package dev.morula.runtime.audio;

import android.os.Handler;
import android.os.HandlerThread;

/** A timer on the device's clock, for one thing at a time. */
final class Alarm {
  private static final class Holder {
    static final Handler HANDLER = start();

    private static Handler start() {
      var thread = new HandlerThread("AudioClock");
      thread.start();
      return thread.getThreadHandler();
    }
  }

  private final Runnable action;
  private volatile boolean used;

  /** The action may still run just after a cancellation, so it must look at the state. */
  Alarm(Runnable action) {
    this.action = action;
  }

  /** An infinite delay cancels. */
  void setIn(double seconds) {
    cancel();
    if (Double.isFinite(seconds)) {
      used = true;
      Holder.HANDLER.postDelayed(action, this, (long) (Math.max(seconds, 0) * 1000) + 1);
    }
  }

  void cancel() {
    if (used) {
      Holder.HANDLER.removeCallbacksAndMessages(this);
    }
  }
}
