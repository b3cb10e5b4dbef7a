package dev.morula.server.apps.am;

import android.Manifest;
import android.app.ActivityThread;
import android.app.IActivityManager;
import android.content.ContentResolver;
import android.content.Context;
import android.content.res.Configuration;
import android.os.Binder;
import android.provider.Settings;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Permissions;
import dev.morula.server.windows.config.GlobalConfiguration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls on the configuration, permissions and the monkey. */
final class DeviceCalls extends IActivityManager.Default {
  private final PackageRegistry registry;
  private final GlobalConfiguration configuration;
  private final BooleanSupplier monkeyRuns;

  DeviceCalls(
      PackageRegistry registry, GlobalConfiguration configuration, BooleanSupplier monkeyRuns) {
    this.registry = registry;
    this.configuration = configuration;
    this.monkeyRuns = monkeyRuns;
  }

  @Override
  public Configuration getConfiguration() {
    return configuration.get();
  }

  @Override
  public int checkPermission(String permission, int pid, int uid) {
    return permissions().check(permission, uid);
  }

  @Override
  public int checkPermissionForDevice(String permission, int pid, int uid, int deviceId) {
    return permissions().check(permission, uid);
  }

  @Override
  public boolean isUserAMonkey() {
    return monkeyRuns.getAsBoolean();
  }

  /** Of the configuration, the locales and the font scale are the user's to set. */
  @Override
  public boolean updateConfiguration(@Nullable Configuration wanted) {
    permissions()
        .enforce(
            Manifest.permission.CHANGE_CONFIGURATION, Caller.current(), "updateConfiguration()");
    Context context = ActivityThread.currentActivityThread().getSystemContext();
    ContentResolver settings = context.getContentResolver();
    Binder.withCleanCallingIdentity(
        () -> {
          if (wanted != null && !wanted.getLocales().isEmpty()) {
            Settings.System.putString(
                settings, Settings.System.SYSTEM_LOCALES, wanted.getLocales().toLanguageTags());
          }
          if (wanted != null && wanted.fontScale > 0) {
            Settings.System.putFloat(settings, Settings.System.FONT_SCALE, wanted.fontScale);
          }
        });
    return true;
  }

  @Override
  public void updatePersistentConfiguration(Configuration wanted) {
    updateConfiguration(wanted);
  }

  @Override
  public void updatePersistentConfigurationWithAttribution(
      Configuration wanted, String callingPackage, @Nullable String tag) {
    updateConfiguration(wanted);
  }

  private Permissions permissions() {
    return registry.snapshot().permissions();
  }
}
