package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import android.location.Location;
import android.location.LocationListener;
import android.location.LocationManager;
import android.os.Build;
import java.util.HashSet;
import java.util.Set;

/**
 * Gives a page's documents the device's location, where the app allows. It belongs to the WebView's
 * thread.
 */
final class Geolocation implements LocationListener {
  // The web's codes.
  private static final int DENIED = 1;
  private static final int UNAVAILABLE = 2;

  private final Provider provider;

  /** Documents, by the engine's ids of their contexts. */
  private final Set<Integer> allowed = new HashSet<>();

  private final Set<Integer> asking = new HashSet<>();
  private final Set<Integer> listening = new HashSet<>();

  Geolocation(Provider provider) {
    this.provider = provider;
    provider.page.on("Runtime.executionContextsCleared", event -> provider.post(this::end));
  }

  /** A document has begun or ceased to wait for a position. */
  void receive(Json message, int document) {
    if (!message.flag("locate")) {
      leave(document);
      return;
    }
    String origin = LocationPermits.originOf(message.text("origin"));
    var permits = new LocationPermits(provider.engine.app);
    boolean secure =
        message.flag("secure")
            || provider.engine.app.getApplicationInfo().targetSdkVersion < Build.VERSION_CODES.N;
    if (!provider.settings.isGeolocationEnabled() || !secure) {
      fail(document, DENIED, "Geolocation is not allowed in this document");
    } else if (allowed.contains(document) || permits.knows(origin)) {
      decide(document, allowed.contains(document) || permits.allows(origin));
    } else if (provider.chromeClient == null) {
      decide(document, /* allow= */ false);
    } else if (asking.add(document)) {
      provider.chromeClient.onGeolocationPermissionsShowPrompt(
          origin,
          (named, allow, retain) ->
              provider.post(
                  () -> {
                    if (retain) {
                      permits.remember(origin, allow);
                    }
                    if (asking.remove(document)) {
                      decide(document, allow);
                    }
                  }));
    }
  }

  private void decide(int document, boolean allow) {
    if (!allow) {
      fail(document, DENIED, "User denied Geolocation");
      return;
    }
    allowed.add(document);
    LocationManager locations = locations();
    try {
      for (String source : locations.getProviders(/* enabledOnly= */ true)) {
        listening.add(document);
        locations.requestLocationUpdates(source, 0, 0, this, provider.handler.getLooper());
      }
    } catch (SecurityException e) {
      leave(document);
    }
    if (listening.contains(document)) {
      tell(document, Json.of("allowed", true));
    } else {
      fail(document, UNAVAILABLE, "application does not have sufficient geolocation permissions.");
    }
  }

  private LocationManager locations() {
    return requireNonNull(provider.engine.app.getSystemService(LocationManager.class));
  }

  @Override
  public void onLocationChanged(Location at) {
    Json coordinates =
        Json.of(
            "latitude",
            at.getLatitude(),
            "longitude",
            at.getLongitude(),
            "accuracy",
            (double) at.getAccuracy(),
            "altitude",
            at.hasAltitude() ? (Object) at.getAltitude() : null,
            "heading",
            at.hasBearing() ? (Object) (double) at.getBearing() : null,
            "speed",
            at.hasSpeed() ? (Object) (double) at.getSpeed() : null);
    listening.forEach(
        document -> tell(document, Json.of("coords", coordinates, "timestamp", at.getTime())));
  }

  private void fail(int document, int code, String cause) {
    tell(document, Json.of("code", code, "message", cause));
  }

  private void tell(int document, Json news) {
    provider.page.send(
        "Runtime.evaluate",
        "contextId",
        document,
        "expression",
        provider.channel.own + ".located(" + news + ")");
  }

  private void leave(int document) {
    if (listening.remove(document) && listening.isEmpty()) {
      locations().removeUpdates(this);
    }
  }

  /** The documents are gone. */
  void end() {
    Set.copyOf(listening).forEach(this::leave);
    allowed.clear();
    if (!asking.isEmpty()) {
      asking.clear();
      provider.chrome().onGeolocationPermissionsHidePrompt();
    }
  }
}
