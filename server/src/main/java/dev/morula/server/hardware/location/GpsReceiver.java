package dev.morula.server.hardware.location;

import android.location.Location;
import android.location.LocationManager;
import android.os.SystemClock;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.core.Loop;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Once it has been put somewhere, it says so every second, as an emulator's does. */
final class GpsReceiver {
  private static final Duration INTERVAL = Duration.ofSeconds(1);
  private static final float ACCURACY_METERS = 5;

  /** In degrees, meters, and meters a second. */
  record Position(double latitude, double longitude, double altitude, float speed) {
    Position {
      if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
        throw new IllegalArgumentException(
            "No place has latitude " + latitude + " and longitude " + longitude);
      }
    }
  }

  private final Loop loop;
  private final Providers providers;
  private Loop.@Nullable Timer next;

  GpsReceiver(Loop loop, Providers providers) {
    this.loop = loop;
    this.providers = providers;
  }

  void moveTo(Position position) {
    if (next != null) {
      next.cancel();
    }
    var fix = new Location(LocationManager.GPS_PROVIDER);
    fix.setLatitude(position.latitude());
    fix.setLongitude(position.longitude());
    fix.setAltitude(position.altitude());
    fix.setSpeed(position.speed());
    fix.setAccuracy(ACCURACY_METERS);
    fix.setTime(DeviceClock.currentTimeMillis());
    fix.setElapsedRealtimeNanos(SystemClock.elapsedRealtimeNanos());
    providers.reportGps(fix);
    next = loop.schedule(INTERVAL, () -> moveTo(position));
  }
}
