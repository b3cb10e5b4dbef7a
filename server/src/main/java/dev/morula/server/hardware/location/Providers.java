package dev.morula.server.hardware.location;

import android.location.Location;
import android.location.LocationManager;
import android.location.LocationRequest;
import android.location.provider.ProviderProperties;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The providers, their last fixes, and who listens. It belongs to the loop. */
final class Providers {
  private static final List<String> BUILT_IN =
      List.of(
          LocationManager.PASSIVE_PROVIDER,
          LocationManager.NETWORK_PROVIDER,
          LocationManager.FUSED_PROVIDER,
          LocationManager.GPS_PROVIDER);

  /** Where a registration's news go. */
  interface Sink {
    /** Returns false if the other side is gone for good. */
    boolean located(Location fix);

    default void enabledChanged(String provider, boolean enabled) {}
  }

  private static final class Provider {
    final ProviderProperties properties;
    final boolean test;
    boolean enabled;
    @Nullable Location last;

    Provider(ProviderProperties properties, boolean test) {
      this.properties = properties;
      this.test = test;
      enabled = !test;
    }
  }

  private static final class Registration {
    final String provider;
    final LocationRequest request;
    final Sink sink;
    @Nullable Location last;
    int delivered;

    Registration(String provider, LocationRequest request, Sink sink) {
      this.provider = provider;
      this.request = request;
      this.sink = sink;
    }

    /** Returns whether it wants more. */
    boolean offer(Location fix) {
      if (last != null
          && (fix.getElapsedRealtimeMillis() - last.getElapsedRealtimeMillis()
                  < request.getMinUpdateIntervalMillis()
              || (request.getMinUpdateDistanceMeters() > 0
                  && fix.distanceTo(last) <= request.getMinUpdateDistanceMeters()))) {
        return true;
      }
      last = fix;
      return sink.located(fix) && ++delivered < request.getMaxUpdates();
    }
  }

  private final Map<String, Provider> providers = new LinkedHashMap<>();
  private final Map<Object, Registration> registrations = new LinkedHashMap<>();
  private final BiConsumer<String, Boolean> announce;
  private boolean switchedOn;

  /** {@code announce} hears when a provider is enabled or disabled. */
  Providers(boolean switchedOn, BiConsumer<String, Boolean> announce) {
    this.switchedOn = switchedOn;
    this.announce = announce;
    BUILT_IN.forEach(name -> providers.put(name, builtIn(name)));
  }

  private static Provider builtIn(String name) {
    boolean gps = name.equals(LocationManager.GPS_PROVIDER);
    boolean fine = gps || name.equals(LocationManager.FUSED_PROVIDER);
    return new Provider(
        new ProviderProperties.Builder()
            .setHasSatelliteRequirement(gps)
            .setAccuracy(
                fine ? ProviderProperties.ACCURACY_FINE : ProviderProperties.ACCURACY_COARSE)
            .setPowerUsage(
                gps ? ProviderProperties.POWER_USAGE_HIGH : ProviderProperties.POWER_USAGE_LOW)
            .build(),
        false);
  }

  List<String> names() {
    return List.copyOf(providers.keySet());
  }

  ProviderProperties properties(String name) {
    return get(name).properties;
  }

  boolean isSwitchedOn() {
    return switchedOn;
  }

  boolean isEnabled(String name) {
    return switchedOn && providers.containsKey(name) && get(name).enabled;
  }

  @Nullable Location last(String name) {
    return isEnabled(name) ? get(name).last : null;
  }

  void switchOn(boolean on) {
    change(() -> switchedOn = on);
  }

  void addTest(String name, ProviderProperties properties) {
    if (name.equals(LocationManager.PASSIVE_PROVIDER)) {
      throw new IllegalArgumentException("Cannot mock the passive provider");
    }
    change(() -> providers.put(name, new Provider(properties, true)));
  }

  void removeTest(String name) {
    change(() -> providers.compute(name, (_, _) -> BUILT_IN.contains(name) ? builtIn(name) : null));
  }

  void enableTest(String name, boolean enabled) {
    change(() -> test(name).enabled = enabled);
  }

  void report(String name, Location reported) {
    if (!test(name).enabled || !switchedOn) {
      return;
    }
    var fix = new Location(reported);
    fix.setMock(true);
    deliver(name, fix);
  }

  /** A fix of the real GPS provider, which a test provider of its name hides. */
  void reportGps(Location fix) {
    if (switchedOn && !get(LocationManager.GPS_PROVIDER).test) {
      deliver(LocationManager.GPS_PROVIDER, fix);
    }
  }

  private void deliver(String name, Location fix) {
    for (String hearer :
        new LinkedHashSet<>(
            List.of(name, LocationManager.FUSED_PROVIDER, LocationManager.PASSIVE_PROVIDER))) {
      if (hearer.equals(name) || !get(hearer).test) {
        get(hearer).last = fix;
        registrations.values().removeIf(it -> it.provider.equals(hearer) && !it.offer(fix));
      }
    }
  }

  /** It replaces the registration with the same key. */
  void register(Object key, String name, LocationRequest request, Sink sink) {
    if (!get(name).enabled || !switchedOn) {
      sink.enabledChanged(name, false);
    }
    registrations.put(key, new Registration(name, request, sink));
  }

  boolean unregister(Object key) {
    return registrations.remove(key) != null;
  }

  String describe() {
    var text =
        new StringBuilder("Location Manager State:\n  Location Setting: " + switchedOn + "\n");
    providers.forEach(
        (name, it) ->
            text.append(
                "  %s provider%s:\n    enabled=%s\n    last location=%s\n    listeners=%d\n"
                    .formatted(
                        name,
                        it.test ? " [mock]" : "",
                        isEnabled(name),
                        it.last,
                        registrations.values().stream()
                            .filter(each -> each.provider.equals(name))
                            .count())));
    return text.toString();
  }

  private void change(Runnable change) {
    List<String> before = names().stream().filter(this::isEnabled).toList();
    change.run();
    Stream.concat(before.stream(), names().stream())
        .distinct()
        .filter(name -> before.contains(name) != isEnabled(name))
        .forEach(
            name -> {
              announce.accept(name, isEnabled(name));
              registrations.values().stream()
                  .filter(it -> it.provider.equals(name))
                  .forEach(it -> it.sink.enabledChanged(name, isEnabled(name)));
            });
  }

  private Provider get(String name) {
    Provider provider = providers.get(name);
    if (provider == null) {
      throw new IllegalArgumentException("provider \"" + name + "\" does not exist");
    }
    return provider;
  }

  private Provider test(String name) {
    if (!get(name).test) {
      throw new IllegalArgumentException(name + " provider is not a test provider");
    }
    return get(name);
  }
}
