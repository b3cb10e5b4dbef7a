package dev.morula.runtime.jdk.security;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.security.AndroidProviders;
import java.security.KeyStore;
import java.security.Provider;
import java.security.Security;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The list of providers, without the JDK's. */
@ServesApps({KeyStore.class, Security.class})
public final class AppProviders {
  private AppProviders() {}

  public static String getDefaultType() {
    return "BKS";
  }

  public static Provider[] getProviders() {
    return AndroidProviders.shown().stream().map(AndroidProviders::whole).toArray(Provider[]::new);
  }

  /** The JDK's providers list nothing as maps, so its search finds only Android's. */
  public static Provider @Nullable [] getProviders(String filter) {
    getProviders();
    return Security.getProviders(filter);
  }

  public static Provider @Nullable [] getProviders(Map<String, String> filter) {
    getProviders();
    return Security.getProviders(filter);
  }

  public static Set<String> getAlgorithms(String type) {
    getProviders();
    return Security.getAlgorithms(type);
  }

  public static @Nullable Provider getProvider(String name) {
    return AndroidProviders.shown().stream()
        .filter(it -> it.getName().equals(name))
        .findFirst()
        .map(AndroidProviders::whole)
        .orElse(null);
  }

  public static int addProvider(Provider provider) {
    return insertProviderAt(provider, 0);
  }

  public static int insertProviderAt(Provider provider, int position) {
    List<Provider> shown = AndroidProviders.shown();
    // The first goes before the JDK's too, so that the framework uses it. Zero stands for the end.
    int real =
        position > shown.size()
            ? 0
            : position <= 1
                ? position
                : indexOf(List.of(Security.getProviders()), shown.get(position - 1));
    return Security.insertProviderAt(provider, real) < 0
        ? -1
        : indexOf(AndroidProviders.shown(), provider);
  }

  /** Counted from 1. Providers are maps, and so are equal when they are empty. */
  private static int indexOf(List<Provider> providers, Provider provider) {
    return providers.stream().map(Provider::getName).toList().indexOf(provider.getName()) + 1;
  }
}
