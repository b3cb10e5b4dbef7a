package dev.morula.runtime.graphics;

import android.animation.ValueAnimator;
import android.graphics.animation.RenderNodeAnimator;
import android.os.SystemClock;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Ripples and reveals move by themselves on a device's render thread. The host's has no vsync, so
 * while one runs, each frame asks for the next.
 */
@Serves(value = RenderNodeAnimator.class, bound = true)
public final class RenderNodeAnimatorNatives {
  /**
   * An animator whose node is never drawn never ends, so each is given up this long after its time.
   */
  private static final long SLACK_MILLIS = 500;

  private static final Map<RenderNodeAnimator, Long> DEADLINES = new WeakHashMap<>();

  private RenderNodeAnimatorNatives() {}

  public static void moveToRunningState(RenderNodeAnimator animator) {
    long duration = (long) (animator.getTotalDuration() * ValueAnimator.getDurationScale());
    synchronized (DEADLINES) {
      DEADLINES.put(animator, SystemClock.uptimeMillis() + duration + SLACK_MILLIS);
    }
    start(animator);
  }

  static boolean isAnyRunning() {
    long now = SystemClock.uptimeMillis();
    synchronized (DEADLINES) {
      DEADLINES.entrySet().removeIf(entry -> !entry.getKey().isRunning() || entry.getValue() < now);
      return !DEADLINES.isEmpty();
    }
  }

  @Hidden(value = RenderNodeAnimator.class, member = "moveToRunningState")
  private static native void start(RenderNodeAnimator animator);
}
