package dev.morula.server.packages.locale;

import android.Manifest;
import android.app.ILocaleManager;
import android.app.LocaleConfig;
import android.content.pm.ApplicationInfo;
import android.os.LocaleList;
import dev.morula.runtime.link.Facade;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.windows.config.GlobalConfiguration;
import org.jspecify.annotations.Nullable;

/** The {@code locale} service. */
@Facade
final class LocaleManagerFacade extends ILocaleManager.Default {
  private final AppLocales locales;
  private final PackageRegistry registry;
  private final GlobalConfiguration configuration;

  LocaleManagerFacade(
      AppLocales locales, PackageRegistry registry, GlobalConfiguration configuration) {
    this.locales = locales;
    this.registry = registry;
    this.configuration = configuration;
  }

  @Override
  public void setApplicationLocales(
      String packageName, int userId, LocaleList chosen, boolean fromDelegate) {
    enforceAccess(packageName, Manifest.permission.CHANGE_CONFIGURATION);
    locales.set(packageName, chosen);
  }

  @Override
  public LocaleList getApplicationLocales(String packageName, int userId) {
    enforceAccess(packageName, Manifest.permission.READ_APP_SPECIFIC_LOCALES);
    return locales.get(packageName);
  }

  @Override
  public LocaleList getSystemLocales() {
    return configuration.get().getLocales();
  }

  @Override
  public @Nullable LocaleConfig getOverrideLocaleConfig(String packageName, int userId) {
    return locales.offered(packageName);
  }

  @Override
  public void setOverrideLocaleConfig(
      String packageName, int userId, @Nullable LocaleConfig config) {
    enforceAccess(packageName, Manifest.permission.SET_APP_SPECIFIC_LOCALECONFIG);
    locales.offer(packageName, config == null ? null : config.getSupportedLocales());
  }

  private void enforceAccess(String packageName, String permissionForOthers) {
    Packages packages = registry.snapshot();
    ApplicationInfo app = packages.applicationInfo(packageName, 0);
    if (app == null) {
      throw new IllegalArgumentException("Unknown package: " + packageName + " for user 0");
    }
    if (app.uid != Caller.current().uid()) {
      packages
          .permissions()
          .enforce(permissionForOthers, Caller.current(), "the locales of " + packageName);
    }
  }
}
