package dev.morula.server.automation;

import android.util.TimeUtils;
import dev.morula.runtime.os.Loopers;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.alarm.ClockBroadcasts;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.job.RunningJobs;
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

  /** How long a job or a receiver that works on a thread of its own holds the journey up. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final Duration LOOK_INTERVAL = Duration.ofMillis(2);

  private final Loop loop;
  private final LocalServices services;
  private final IdleWait idle;

  TimeTravel(SystemContext system, IdleWait idle) {
    this.loop = system.loop();
    this.services = system.localServices();
    this.idle = idle;
  }

  /** Throws, having gone part of the way, if the device does not come to rest. */
  synchronized void advance(Duration distance) throws InterruptedException {
    Duration left = distance;
    int stopsForMessages = STOPS_FOR_MESSAGES;
    Duration nextMessage = rest(distance, left);
    while (left.isPositive()) {
      Duration hop = nearer(left, loop.nextEvent());
      Duration tick =
          loop.<@Nullable Duration>call(services.get(ClockBroadcasts.class)::nextAwaitedTick);
      Duration shorter = nearer(nearer(hop, nextMessage), tick);
      if (shorter.compareTo(hop) < 0 && stopsForMessages-- > 0) {
        hop = shorter;
      }
      int jobs = runningJobs();
      DeviceClock.advance(hop);
      // Other processes notice when they are asked whether they are idle.
      Loopers.noticeTheClock();
      left = left.minus(hop);
      nextMessage = rest(distance, left);
      if (awaitWorkBeyond(jobs)) {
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
    loop.run(() -> services.get(Broadcasts.class).whenIdle(() -> delivered.set(true)));
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    boolean waited = false;
    while ((!delivered.get() || runningJobs() > jobsBefore) && System.nanoTime() < deadline) {
      Thread.sleep(LOOK_INTERVAL);
      waited = true;
    }
    return waited;
  }

  private int runningJobs() {
    return loop.call(services.get(RunningJobs.class)::count);
  }
}
