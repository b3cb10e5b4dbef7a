package dev.morula.server.tools.automation;

import android.util.TimeUtils;
import dev.morula.runtime.os.Loopers;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.core.Loop;
import dev.morula.server.services.alarm.ClockBroadcasts;
import dev.morula.server.services.job.RunningJobs;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Moves the device's time on in hops, each to the next thing that is due, and lets the device come
 * to rest after each. So things happen in the order of their times.
 */
final class TimeTravel {
  /** A handler that posts itself again every second would make a day's journey take minutes. */
  private static final int STOPS_FOR_MESSAGES = 100;

  /** A skim stops for so many things, and then makes this many hops at most. */
  private static final int STOPS_OF_A_SKIM = 5;

  /** How long a job or a receiver that works on a thread of its own holds the journey up. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final Duration LOOK_INTERVAL = Duration.ofMillis(2);

  private final Loop loop;
  private final IdleWait idle;
  private final ClockBroadcasts ticks;
  private final Broadcasts broadcasts;
  private final RunningJobs jobs;

  TimeTravel(
      Loop loop, IdleWait idle, ClockBroadcasts ticks, Broadcasts broadcasts, RunningJobs jobs) {
    this.loop = loop;
    this.idle = idle;
    this.ticks = ticks;
    this.broadcasts = broadcasts;
    this.jobs = jobs;
  }

  /** Throws, having gone part of the way, if the device does not come to rest. */
  void advance(Duration distance) throws InterruptedException {
    advance(distance, Duration.ZERO);
  }

  /** The same in a few hops, however often a sensor or a timer ticks. */
  void skim(Duration distance) throws InterruptedException {
    advance(distance, distance.dividedBy(STOPS_OF_A_SKIM));
  }

  private synchronized void advance(Duration distance, Duration stride)
      throws InterruptedException {
    Duration left = distance;
    int stopsForMessages = STOPS_FOR_MESSAGES;
    Duration nextMessage = rest(distance, left);
    for (int stops = 0; left.isPositive(); stops++) {
      Duration hop = nearer(left, loop.nextEvent());
      Duration tick = loop.<@Nullable Duration>call(ticks::nextAwaitedTick);
      Duration shorter = nearer(nearer(hop, nextMessage), tick);
      if (shorter.compareTo(hop) < 0 && stopsForMessages-- > 0) {
        hop = shorter;
      }
      if (stops >= STOPS_OF_A_SKIM && hop.compareTo(stride) < 0) {
        hop = stride.compareTo(left) < 0 ? stride : left;
      }
      int jobsBefore = runningJobs();
      DeviceClock.advance(hop);
      // Other processes notice when they are asked whether they are idle.
      Loopers.noticeTheClock();
      left = left.minus(hop);
      nextMessage = rest(distance, left);
      if (awaitWorkBeyond(jobsBefore)) {
        nextMessage = rest(distance, left);
      }
    }
  }

  private Duration nearer(Duration hop, @Nullable Duration uptime) {
    if (uptime == null) {
      return hop;
    }
    Duration way = uptime.minus(loop.now());
    return way.compareTo(hop) >= 0 ? hop : way.isNegative() ? Duration.ZERO : way;
  }

  /** Returns when the next message is due. */
  private Duration rest(Duration distance, Duration left) throws InterruptedException {
    IdleWait.Outcome outcome = idle.await(Duration.ZERO);
    if (outcome.busyWith() != null) {
      throw new IllegalStateException(
          "The clock stopped after %s, for the device is still busy with %s"
              .formatted(
                  TimeUtils.formatDuration(distance.minus(left).toMillis()), outcome.busyWith()));
    }
    return outcome.nextMessage();
  }

  /** Waits for the jobs and broadcasts that a hop has begun, and tells whether there were any. */
  private boolean awaitWorkBeyond(int jobsBefore) throws InterruptedException {
    var delivered = new AtomicBoolean();
    loop.run(() -> broadcasts.whenIdle(() -> delivered.set(true)));
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    boolean waited = false;
    while ((!delivered.get() || runningJobs() > jobsBefore) && System.nanoTime() < deadline) {
      Thread.sleep(LOOK_INTERVAL);
      waited = true;
    }
    return waited;
  }

  private int runningJobs() {
    return loop.call(jobs::count);
  }
}
