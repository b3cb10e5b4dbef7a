package dev.morula.server.hardware.location;

import android.Manifest;
import android.app.AppOpsManager;
import android.app.PendingIntent;
import android.content.Intent;
import android.location.Criteria;
import android.location.Geofence;
import android.location.GnssCapabilities;
import android.location.ILocationCallback;
import android.location.ILocationListener;
import android.location.ILocationManager;
import android.location.LastLocationRequest;
import android.location.Location;
import android.location.LocationManager;
import android.location.LocationProvider;
import android.location.LocationRequest;
import android.location.provider.ForwardGeocodeRequest;
import android.location.provider.IGeocodeCallback;
import android.location.provider.ProviderProperties;
import android.location.provider.ReverseGeocodeRequest;
import android.os.Build;
import android.os.CancellationSignal;
import android.os.IBinder;
import android.os.ICancellationSignal;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code location} service. */
@Facade
@Ignores(
    reason = "There is no geocoder, and no satellite is ever heard",
    methods = {
      "isGeocodeAvailable",
      "getGnssYearOfHardware",
      "getGnssHardwareModelName",
      "getGnssAntennaInfos",
      "addGnssAntennaInfoListener",
      "removeGnssAntennaInfoListener",
      "unregisterGnssStatusCallback",
      "unregisterGnssNmeaCallback",
      "removeGnssMeasurementsListener",
      "sendExtraCommand",
      "isProviderPackage"
    })
@Lacks(
    feature = "satellites' status and measurements",
    methods = {
      "registerGnssStatusCallback",
      "registerGnssNmeaCallback",
      "addGnssMeasurementsListener"
    })
@SuppressWarnings("deprecation")
@Ignores(reason = "No satellite gives the time", methods = "getGnssTimeMillis")
final class LocationFacade extends ILocationManager.Default {
  // AOSP's LocationProviderManager and LocationFudger have these.
  private static final Duration MAX_CURRENT_AGE = Duration.ofSeconds(30);
  private static final Duration MAX_CURRENT_WAIT = Duration.ofSeconds(30);
  private static final float COARSE_METERS = 2000;

  private static final double COARSE_DEGREES = COARSE_METERS / 111_000.0;

  private final PackageRegistry registry;
  private final AppOps appOps;
  private final Loop loop;
  private final Providers providers;
  private final ProcessList processes;

  LocationFacade(
      Loop loop,
      Providers providers,
      PackageRegistry registry,
      AppOps appOps,
      ProcessList processes) {
    this.processes = processes;
    this.loop = loop;
    this.registry = registry;
    this.appOps = appOps;
    this.providers = providers;
  }

  @Override
  public @Nullable Location getLastLocation(
      String provider, LastLocationRequest request, String packageName, @Nullable String tag) {
    UnaryOperator<Location> permitted = permitted();
    int uid = Caller.current().uid();
    Location last =
        loop.<@Nullable Location>call(() -> mayLocateNow(uid) ? providers.last(provider) : null);
    return last == null ? null : permitted.apply(last);
  }

  @Override
  public ICancellationSignal getCurrentLocation(
      String provider,
      LocationRequest request,
      ILocationCallback callback,
      String packageName,
      @Nullable String tag,
      String id) {
    UnaryOperator<Location> permitted = permitted();
    IBinder key = callback.asBinder();
    int uid = Caller.current().uid();
    Providers.Sink once =
        fix -> {
          Location told = mayLocateNow(uid) ? permitted.apply(fix) : null;
          Callbacks.tell(callback, app -> app.onLocation(told));
          return false;
        };
    loop.run(
        () -> {
          Location last = providers.last(provider);
          if (last != null && last.getElapsedRealtimeAgeMillis() <= MAX_CURRENT_AGE.toMillis()) {
            once.located(last);
            return;
          }
          providers.register(key, provider, request, once);
          long wait =
              providers.isEnabled(provider)
                  ? Math.min(request.getDurationMillis(), MAX_CURRENT_WAIT.toMillis())
                  : 0;
          loop.schedule(
              Duration.ofMillis(wait),
              () -> {
                if (providers.unregister(key)) {
                  Callbacks.tell(callback, app -> app.onLocation(null));
                }
              });
        });
    ICancellationSignal transport = CancellationSignal.createTransport();
    CancellationSignal.fromTransport(transport)
        .setOnCancelListener(() -> loop.post(() -> providers.unregister(key)));
    return transport;
  }

  @Override
  public void registerLocationListener(
      String provider,
      LocationRequest request,
      ILocationListener listener,
      String packageName,
      @Nullable String tag,
      String id) {
    UnaryOperator<Location> permitted = permitted();
    int uid = Caller.current().uid();
    var sink =
        new Providers.Sink() {
          @Override
          public boolean located(Location fix) {
            if (!mayLocateNow(uid)) {
              return true;
            }
            Callbacks.tell(
                listener, app -> app.onLocationChanged(List.of(permitted.apply(fix)), null));
            return listener.asBinder().isBinderAlive();
          }

          @Override
          public void enabledChanged(String name, boolean enabled) {
            Callbacks.tell(listener, app -> app.onProviderEnabledChanged(name, enabled));
          }
        };
    loop.run(() -> providers.register(listener.asBinder(), provider, request, sink));
  }

  @Override
  public void unregisterLocationListener(ILocationListener listener) {
    loop.run(() -> providers.unregister(listener.asBinder()));
  }

  @Override
  public void registerLocationPendingIntent(
      String provider,
      LocationRequest request,
      PendingIntent intent,
      String packageName,
      @Nullable String tag) {
    UnaryOperator<Location> permitted = permitted();
    int uid = Caller.current().uid();
    loop.run(
        () ->
            providers.register(
                intent,
                provider,
                request,
                fix ->
                    !mayLocateNow(uid)
                        || Callbacks.send(
                            intent,
                            0,
                            new Intent()
                                .putExtra(
                                    LocationManager.KEY_LOCATION_CHANGED, permitted.apply(fix)))));
  }

  @Override
  public void requestPendingIntentFlush(String provider, PendingIntent intent, int code) {
    Callbacks.send(intent, 0, new Intent().putExtra(LocationManager.KEY_FLUSH_COMPLETE, code));
  }

  @Override
  public void requestGeofence(
      Geofence fence, PendingIntent intent, String packageName, @Nullable String tag) {
    if (!holds(Manifest.permission.ACCESS_FINE_LOCATION)) {
      throw new SecurityException(
          "uid "
              + Caller.current().uid()
              + " does not have "
              + Manifest.permission.ACCESS_FINE_LOCATION
              + ".");
    }
    loop.run(
        () ->
            providers.register(
                new ProximityAlert.Key(intent),
                LocationManager.PASSIVE_PROVIDER,
                new LocationRequest.Builder(0).build(),
                new ProximityAlert(fence, intent)));
  }

  @Override
  public void removeGeofence(PendingIntent intent) {
    loop.run(() -> providers.unregister(new ProximityAlert.Key(intent)));
  }

  @Override
  public void reverseGeocode(ReverseGeocodeRequest request, IGeocodeCallback callback) {
    Callbacks.tell(callback, app -> app.onError("Service not Available"));
  }

  @Override
  public void forwardGeocode(ForwardGeocodeRequest request, IGeocodeCallback callback) {
    Callbacks.tell(callback, app -> app.onError("Service not Available"));
  }

  @Override
  public void unregisterLocationPendingIntent(PendingIntent intent) {
    loop.run(() -> providers.unregister(intent));
  }

  @Override
  public void requestListenerFlush(String provider, ILocationListener listener, int code) {
    Callbacks.tell(listener, app -> app.onFlushComplete(code));
  }

  @Override
  public GnssCapabilities getGnssCapabilities() {
    return new GnssCapabilities.Builder().build();
  }

  @Override
  public boolean hasProvider(String provider) {
    return getAllProviders().contains(provider);
  }

  @Override
  public List<String> getAllProviders() {
    return loop.call(providers::names);
  }

  @Override
  public List<String> getProviders(@Nullable Criteria criteria, boolean enabledOnly) {
    if (!holds(Manifest.permission.ACCESS_COARSE_LOCATION)
        && !holds(Manifest.permission.ACCESS_FINE_LOCATION)) {
      return List.of();
    }
    return loop.call(
        () ->
            providers.names().stream()
                .filter(name -> !enabledOnly || providers.isEnabled(name))
                .filter(
                    name ->
                        criteria == null
                            || LocationProvider.propertiesMeetCriteria(
                                name, providers.properties(name), criteria))
                .toList());
  }

  @Override
  public @Nullable String getBestProvider(Criteria criteria, boolean enabledOnly) {
    List<String> meeting = getProviders(criteria, enabledOnly);
    List<String> found = meeting.isEmpty() ? getProviders(null, enabledOnly) : meeting;
    return Stream.concat(
            Stream.of(
                LocationManager.FUSED_PROVIDER,
                LocationManager.GPS_PROVIDER,
                LocationManager.NETWORK_PROVIDER),
            found.stream())
        .filter(found::contains)
        .findFirst()
        .orElse(null);
  }

  @Override
  public ProviderProperties getProviderProperties(String provider) {
    return loop.call(() -> providers.properties(provider));
  }

  @Override
  public boolean isProviderEnabledForUser(String provider, int userId) {
    return loop.call(() -> providers.isEnabled(provider));
  }

  @Override
  public boolean isLocationEnabledForUser(int userId) {
    return loop.call(providers::isSwitchedOn);
  }

  @Override
  public void addTestProvider(
      String provider,
      ProviderProperties properties,
      List<String> tags,
      String packageName,
      @Nullable String tag) {
    mock(packageName, () -> providers.addTest(provider, properties));
  }

  @Override
  public void removeTestProvider(String provider, String packageName, @Nullable String tag) {
    mock(packageName, () -> providers.removeTest(provider));
  }

  @Override
  public void setTestProviderLocation(
      String provider, Location fix, String packageName, @Nullable String tag) {
    mock(packageName, () -> providers.report(provider, fix));
  }

  @Override
  public void setTestProviderEnabled(
      String provider, boolean enabled, String packageName, @Nullable String tag) {
    mock(packageName, () -> providers.enableTest(provider, enabled));
  }

  private void mock(String packageName, Runnable change) {
    int uid = Caller.current().uid();
    if (appOps.mode(AppOpsManager.OP_MOCK_LOCATION, uid, packageName)
        != AppOpsManager.MODE_ALLOWED) {
      throw new SecurityException(
          packageName + " from uid " + uid + " not allowed to perform MOCK_LOCATION");
    }
    loop.run(change);
  }

  /**
   * An app without background location gets fixes only on the screen or in a foreground service.
   */
  private boolean mayLocateNow(int uid) {
    Packages packages = registry.snapshot();
    return processes.importanceOfUid(uid).compareTo(Importance.PERCEPTIBLE) <= 0
        || !packages.targetsAtLeast(uid, Build.VERSION_CODES.Q)
        || packages.permissions().isGranted(Manifest.permission.ACCESS_BACKGROUND_LOCATION, uid);
  }

  /** What the caller may know of a fix. */
  private UnaryOperator<Location> permitted() {
    if (holds(Manifest.permission.ACCESS_FINE_LOCATION)) {
      return fix -> fix;
    } else if (holds(Manifest.permission.ACCESS_COARSE_LOCATION)) {
      return LocationFacade::coarse;
    }
    throw new SecurityException(
        "uid "
            + Caller.current().uid()
            + " does not have android.permission.ACCESS_COARSE_LOCATION or android.permission.ACCESS_FINE_LOCATION.");
  }

  private boolean holds(String permission) {
    return registry.snapshot().permissions().isGranted(permission, Caller.current().uid());
  }

  private static Location coarse(Location fine) {
    var fix = new Location(fine);
    fix.setLatitude(Math.rint(fine.getLatitude() / COARSE_DEGREES) * COARSE_DEGREES);
    fix.setLongitude(Math.rint(fine.getLongitude() / COARSE_DEGREES) * COARSE_DEGREES);
    fix.setAccuracy(Math.max(COARSE_METERS, fine.getAccuracy()));
    fix.removeAltitude();
    fix.removeBearing();
    fix.removeSpeed();
    return fix;
  }
}
