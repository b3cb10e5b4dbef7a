package dev.morula.server.services.alarm;

import android.content.Intent;
import android.os.Handler;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Tells apps of each new minute, day and zone. A local service; it belongs to the loop. */
public final class ClockBroadcasts {
  private final Loop loop;
  private final Broadcasts broadcasts;
  private final Handler handler;
  private Loop.@Nullable Timer midnight;

  ClockBroadcasts(Loop loop, Broadcasts broadcasts, Handler handler) {
    this.loop = loop;
    this.broadcasts = broadcasts;
    this.handler = handler;
  }

  void start() {
    awaitMinute();
    awaitMidnight();
  }

  void zoneChanged() {
    if (midnight != null) {
      midnight.cancel();
    }
    awaitMidnight();
    broadcasts.send(
        Broadcast.fromSystem(
            new Intent(Intent.ACTION_TIMEZONE_CHANGED)
                .putExtra(Intent.EXTRA_TIMEZONE, TimeZone.getDefault().getID())
                .addFlags(
                    Intent.FLAG_RECEIVER_REPLACE_PENDING
                        | Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND)));
  }

  /** The uptime of the next tick, if an app listens for it. */
  public @Nullable Duration nextAwaitedTick() {
    return broadcasts.isAwaited(tick()) ? loop.now().plus(untilNextMinute()) : null;
  }

  /** No event of the loop's: as on a phone that sleeps, the ticks that a jump passes become one. */
  private void awaitMinute() {
    Runnable announce =
        () -> {
          broadcasts.send(tick());
          awaitMinute();
        };
    handler.postDelayed(() -> loop.post(announce), untilNextMinute().toMillis());
  }

  private void awaitMidnight() {
    ZonedDateTime now = now();
    LocalDate today = now.toLocalDate();
    midnight =
        loop.scheduleEvent(
            Duration.between(now, today.plusDays(1).atStartOfDay(now.getZone())).plusMillis(1),
            () -> {
              if (!now().toLocalDate().equals(today)) {
                broadcasts.send(
                    Broadcast.fromSystem(
                        new Intent(Intent.ACTION_DATE_CHANGED)
                            .addFlags(Intent.FLAG_RECEIVER_REPLACE_PENDING)));
              }
              awaitMidnight();
            });
  }

  private static Broadcast tick() {
    return Broadcast.fromSystem(
        new Intent(Intent.ACTION_TIME_TICK)
            .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY | Intent.FLAG_RECEIVER_FOREGROUND));
  }

  /** With two milliseconds more, since the uptime and the date round at different moments. */
  private static Duration untilNextMinute() {
    ZonedDateTime now = now();
    return Duration.between(now, now.truncatedTo(ChronoUnit.MINUTES).plusMinutes(1)).plusMillis(2);
  }

  private static ZonedDateTime now() {
    return Instant.ofEpochMilli(DeviceClock.currentTimeMillis()).atZone(ZoneId.systemDefault());
  }
}
