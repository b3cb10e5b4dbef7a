package dev.morula.server.hardware.location;

import android.app.PendingIntent;
import android.content.Intent;
import android.location.Geofence;
import android.location.Location;
import android.location.LocationManager;
import dev.morula.server.core.Callbacks;

/** Sends an intent when a fix has entered a circle, or left it. */
final class ProximityAlert implements Providers.Sink {
  /** What an alert is registered under, apart from the same intent's location updates. */
  record Key(PendingIntent intent) {}

  private final Geofence fence;
  private final PendingIntent intent;
  private boolean inside;

  ProximityAlert(Geofence fence, PendingIntent intent) {
    this.fence = fence;
    this.intent = intent;
  }

  @Override
  public boolean located(Location fix) {
    var meters = new float[1];
    Location.distanceBetween(
        fix.getLatitude(), fix.getLongitude(), fence.getLatitude(), fence.getLongitude(), meters);
    boolean was = inside;
    inside = meters[0] <= Math.max(fence.getRadius(), fix.getAccuracy());
    return !fence.isExpired()
        && (was == inside
            || Callbacks.send(
                intent, 0, new Intent().putExtra(LocationManager.KEY_PROXIMITY_ENTERING, inside)));
  }
}
