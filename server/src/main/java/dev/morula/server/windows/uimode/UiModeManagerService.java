package dev.morula.server.windows.uimode;

import android.Manifest;
import android.app.IUiModeManager;
import android.app.UiModeManager;
import android.content.ContentResolver;
import android.content.Context;
import android.content.res.Configuration;
import android.os.Binder;
import android.os.UserHandle;
import android.provider.Settings;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Refuses;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.locale.AppLocales;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.config.GlobalConfiguration;
import dev.morula.server.windows.config.SettingsWatch;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Night mode. It is kept in the secure setting {@code ui_night_mode}. */
public final class UiModeManagerService extends SystemService {
  /** The shell's names, each at the index of its {@code UiModeManager.MODE_NIGHT_*}. */
  private static final List<String> MODES = List.of("auto", "no", "yes");

  private final ContentResolver settings;
  private final GlobalConfiguration configuration;
  private final PackageRegistry registry;
  private final AppLocales apps;

  public UiModeManagerService(SystemContext system) {
    super(system);
    apps = getLocalService(AppLocales.class);
    registry = getLocalService(PackageRegistry.class);
    configuration = getLocalService(GlobalConfiguration.class);
    settings = system.context().getContentResolver();
  }

  @Override
  public void onStart() {
    publishBinderService(Context.UI_MODE_SERVICE, new UiModeFacade());
    publishShellCommand(Context.UI_MODE_SERVICE, this::runCommand);
    publishDump(
        Context.UI_MODE_SERVICE,
        (out, args) ->
            out.println("  mNightMode=" + nightMode() + " (" + MODES.get(nightMode()) + ")"));
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_SYSTEM_SERVICES_READY) {
      SettingsWatch.follow(
          system, this::apply, Settings.Secure.getUriFor(Settings.Secure.UI_NIGHT_MODE));
    }
  }

  private int nightMode() {
    int mode =
        Binder.withCleanCallingIdentity(
            () -> Settings.Secure.getInt(settings, Settings.Secure.UI_NIGHT_MODE, -1));
    return mode >= 0 && mode < MODES.size() ? mode : UiModeManager.MODE_NIGHT_NO;
  }

  private void storeNightMode(int mode) {
    Binder.withCleanCallingIdentity(
        () -> Settings.Secure.putInt(settings, Settings.Secure.UI_NIGHT_MODE, mode));
    system.loop().run(this::apply);
  }

  /** With no location there is no twilight, so automatic means day. */
  private void apply() {
    int night =
        nightMode() == UiModeManager.MODE_NIGHT_YES
            ? Configuration.UI_MODE_NIGHT_YES
            : Configuration.UI_MODE_NIGHT_NO;
    configuration.update(
        next -> next.uiMode = (next.uiMode & ~Configuration.UI_MODE_NIGHT_MASK) | night);
  }

  private int runCommand(CommandLine line) {
    String command = line.getNextArg();
    if (!"night".equals(command)) {
      throw Unsupported.of("cmd uimode " + command);
    }
    String mode = line.getNextArg();
    if (mode != null) {
      if (!MODES.contains(mode)) {
        throw new IllegalArgumentException("mode must be 'yes', 'no', or 'auto'");
      }
      storeNightMode(MODES.indexOf(mode));
    }
    line.getOutPrintWriter().println("Night mode: " + MODES.get(nightMode()));
    return 0;
  }

  @Facade
  @Ignores(
      reason = "Contrast, inversion and projection are never turned on, so nothing changes",
      methods = {"addCallback", "getContrast", "getForceInvertState", "getActiveProjectionTypes"})
  @Ignores(
      reason = "Car mode is never on",
      methods = {"disableCarMode", "disableCarModeByCallingPackage"})
  @Refuses(
      reason = "This needs android.permission.MODIFY_DAY_NIGHT_MODE",
      unless = Manifest.permission.MODIFY_DAY_NIGHT_MODE,
      methods = {"setCustomNightModeStart", "setCustomNightModeEnd"})
  private final class UiModeFacade extends IUiModeManager.Default {
    @Override
    public int getCurrentModeType() {
      return Configuration.UI_MODE_TYPE_NORMAL;
    }

    @Override
    public int getNightMode() {
      return nightMode();
    }

    @Override
    public void setNightMode(int mode) {
      if (mode < 0 || mode >= MODES.size()) {
        throw new IllegalArgumentException("Unknown mode: " + mode);
      }
      // A phone's night mode is locked: an ordinary app's request is dropped.
      if (UserHandle.isCore(Binder.getCallingUid())) {
        storeNightMode(mode);
      }
    }

    @Override
    public boolean isNightModeLocked() {
      return true;
    }

    @Override
    public boolean isUiModeLocked() {
      return true;
    }

    @Override
    public void setApplicationNightMode(int mode) {
      int night =
          switch (mode) {
            case UiModeManager.MODE_NIGHT_YES -> Configuration.UI_MODE_NIGHT_YES;
            case UiModeManager.MODE_NIGHT_NO -> Configuration.UI_MODE_NIGHT_NO;
            case UiModeManager.MODE_NIGHT_AUTO, UiModeManager.MODE_NIGHT_CUSTOM ->
                Configuration.UI_MODE_NIGHT_UNDEFINED;
            default -> throw new IllegalArgumentException("Unknown mode: " + mode);
          };
      registry
          .snapshot()
          .namesForUid(Binder.getCallingUid())
          .forEach(name -> apps.set(name, AppLocales.Choice.NIGHT_MODE, night));
    }

    /** In microseconds of the day, as Android's default is. */
    @Override
    public long getCustomNightModeStart() {
      return TimeUnit.HOURS.toMicros(22);
    }

    @Override
    public long getCustomNightModeEnd() {
      return TimeUnit.HOURS.toMicros(6);
    }

    /** As on a device whose mode is locked, the request is dropped. */
    @Override
    public void enableCarMode(int flags, int priority, String packageName) {
      Unsupported.report("car mode");
    }
  }
}
