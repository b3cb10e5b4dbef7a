package dev.morula.server.hardware.location;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentResolver;
import android.content.Context;
import android.content.Intent;
import android.database.ContentObserver;
import android.location.Location;
import android.location.LocationManager;
import android.location.provider.ProviderProperties;
import android.os.Binder;
import android.os.SystemClock;
import android.provider.Settings;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.state.PackageRegistry;

/** Publishes the {@code location} service. The switch is the setting {@code location_mode}. */
@SuppressWarnings("deprecation")
public final class LocationManagerService extends SystemService {
  private static final float DEFAULT_ACCURACY = 100;

  private final Loop loop;
  private final ContentResolver settings;
  private final Providers providers;
  private final GpsReceiver gps;
  private final Broadcasts broadcasts;

  public LocationManagerService(SystemContext system) {
    super(system);
    broadcasts = getLocalService(Broadcasts.class);
    loop = system.loop();
    settings = system.context().getContentResolver();
    providers =
        new Providers(
            isSetOn(),
            (name, enabled) ->
                announce(
                    new Intent(LocationManager.PROVIDERS_CHANGED_ACTION)
                        .putExtra(LocationManager.EXTRA_PROVIDER_NAME, name)
                        .putExtra(LocationManager.EXTRA_PROVIDER_ENABLED, enabled)));
    gps = new GpsReceiver(loop, providers);
  }

  @Override
  public void onStart() {
    settings.registerContentObserver(
        Settings.Secure.getUriFor(Settings.Secure.LOCATION_MODE),
        false,
        new ContentObserver(null) {
          @Override
          public void onChange(boolean selfChange) {
            followSetting();
          }
        });
    publishBinderService(
        Context.LOCATION_SERVICE,
        new LocationFacade(
            loop,
            providers,
            getLocalService(PackageRegistry.class),
            getLocalService(AppOps.class),
            getLocalService(ProcessList.class)));
    publishShellCommand("location", this::run);
    publishDump("location", (out, _) -> out.print(loop.call(providers::describe)));
  }

  private boolean isSetOn() {
    return Settings.Secure.getInt(
            settings, Settings.Secure.LOCATION_MODE, Settings.Secure.LOCATION_MODE_ON)
        != Settings.Secure.LOCATION_MODE_OFF;
  }

  private void followSetting() {
    boolean on = Binder.withCleanCallingIdentity(this::isSetOn);
    loop.run(
        () -> {
          if (on != providers.isSwitchedOn()) {
            providers.switchOn(on);
            announce(
                new Intent(LocationManager.MODE_CHANGED_ACTION)
                    .putExtra(LocationManager.EXTRA_LOCATION_ENABLED, on));
          }
        });
  }

  private void announce(Intent intent) {
    broadcasts.send(Broadcast.fromSystem(intent.addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY)));
  }

  private int run(CommandLine line) {
    String command = line.getNextArgRequired();
    switch (command) {
      case "is-location-enabled" ->
          line.getOutPrintWriter().println(loop.call(providers::isSwitchedOn));
      case "set-location-enabled" -> {
        int mode =
            Boolean.parseBoolean(line.getNextArgRequired())
                ? Settings.Secure.LOCATION_MODE_ON
                : Settings.Secure.LOCATION_MODE_OFF;
        Binder.withCleanCallingIdentity(
            () -> {
              Settings.Secure.putInt(settings, Settings.Secure.LOCATION_MODE, mode);
            });
        followSetting();
      }
      case "set-gps-fix" -> {
        var position =
            new GpsReceiver.Position(
                Double.parseDouble(line.getNextArgRequired()),
                Double.parseDouble(line.getNextArgRequired()),
                Double.parseDouble(requireNonNullElse(line.getNextArg(), "0")),
                Float.parseFloat(requireNonNullElse(line.getNextArg(), "0")));
        loop.run(() -> gps.moveTo(position));
      }
      case "providers" ->
          loop.run(
              () -> changeProvider(line.getNextArgRequired(), line.getNextArgRequired(), line));
      default -> throw Unsupported.of("cmd location " + command);
    }
    return 0;
  }

  private void changeProvider(String command, String name, CommandLine line) {
    switch (command) {
      case "add-test-provider" ->
          providers.addTest(
              name,
              new ProviderProperties.Builder()
                  .setAccuracy(ProviderProperties.ACCURACY_FINE)
                  .setPowerUsage(ProviderProperties.POWER_USAGE_LOW)
                  .build());
      case "remove-test-provider" -> providers.removeTest(name);
      case "set-test-provider-enabled" ->
          providers.enableTest(name, Boolean.parseBoolean(line.getNextArgRequired()));
      case "set-test-provider-location" -> providers.report(name, fix(name, line));
      default -> throw Unsupported.of("cmd location providers " + command);
    }
  }

  private static Location fix(String provider, CommandLine line) {
    var fix = new Location(provider);
    fix.setAccuracy(DEFAULT_ACCURACY);
    fix.setTime(DeviceClock.currentTimeMillis());
    fix.setElapsedRealtimeNanos(SystemClock.elapsedRealtimeNanos());
    String[] place = {};
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "--location" -> place = line.getNextArgRequired().split(",", -1);
        case "--accuracy" -> fix.setAccuracy(Float.parseFloat(line.getNextArgRequired()));
        case "--time" -> fix.setTime(Long.parseLong(line.getNextArgRequired()));
        default -> throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    if (place.length != 2) {
      throw new IllegalArgumentException("Option \"--location LATITUDE,LONGITUDE\" is required");
    }
    fix.setLatitude(Double.parseDouble(place[0]));
    fix.setLongitude(Double.parseDouble(place[1]));
    return fix;
  }
}
