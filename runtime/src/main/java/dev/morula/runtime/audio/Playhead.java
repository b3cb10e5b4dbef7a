package dev.morula.runtime.audio;

import dev.morula.runtime.sys.DeviceClock;

/** A position that moves at a rate on the device's clock. Its unit is its owner's. */
final class Playhead {
  private double origin;
  private long since;
  private double perSecond;

  double position() {
    return origin + (DeviceClock.uptimeNanos() - since) / 1e9 * perSecond;
  }

  void set(double position, double perSecond) {
    origin = position;
    since = DeviceClock.uptimeNanos();
    this.perSecond = perSecond;
  }

  void setRate(double perSecond) {
    set(position(), perSecond);
  }

  boolean isMoving() {
    return perSecond > 0;
  }

  /** Infinite if it stands still. */
  double secondsUntil(double target) {
    return isMoving() ? (target - position()) / perSecond : Double.POSITIVE_INFINITY;
  }

  /**
   * Waits on {@code lock} for a notification, or for part of the way to {@code target}: the clock
   * may jump meanwhile. Returns false if the thread is interrupted.
   */
  @SuppressWarnings("WaitNotInLoop")
  boolean waitToward(double target, Object lock) {
    try {
      lock.wait(Math.clamp((long) (secondsUntil(target) * 1000), 1, 50));
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
