package dev.morula.server.tools.rescue;

import android.os.Bundle;
import android.os.SystemProperties;
import android.os.UserHandle;
import android.provider.Settings;
import android.util.Slog;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Events;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.List;

/**
 * Runs {@link RescueParty}. It starts as soon as there are settings, before anything else reads
 * them.
 */
public final class RescuePartyService extends SystemService {
  private static final String TAG = "RescueParty";

  private final RescueParty party =
      new RescueParty(new PropertyCounters(), DeviceClock::currentTimeMillis, this::rescue);
  private final PackageRegistry registry;

  public RescuePartyService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
  }

  @Override
  public void onStart() {
    party.systemServerStarted();
    getLocalService(ProcessList.class)
        .addListener(
            new ProcessListener() {
              @Override
              public void crashed(ProcessRecord process) {
                if (process.isPersistent()) {
                  system
                      .context()
                      .getMainExecutor()
                      .execute(() -> party.crashed(process.info().packageName));
                }
              }
            });
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_BOOT_COMPLETED) {
      party.bootCompleted();
    }
  }

  private void rescue(RescueParty.Level level, String culprit) {
    if (SystemProperties.getBoolean("persist.sys.disable_rescue", false)) {
      Slog.w(TAG, "Disabled because of manual property");
      return;
    }
    Slog.w(TAG, "Attempting rescue level " + level + " for " + culprit);
    Events.log().write("rescue_level", level.name(), culprit);
    switch (level) {
      case RESET_SETTINGS_UNTRUSTED_DEFAULTS ->
          resetSettings(Settings.RESET_MODE_UNTRUSTED_DEFAULTS);
      case RESET_SETTINGS_UNTRUSTED_CHANGES -> resetSettings(Settings.RESET_MODE_UNTRUSTED_CHANGES);
      case RESET_SETTINGS_TRUSTED_DEFAULTS -> resetSettings(Settings.RESET_MODE_TRUSTED_DEFAULTS);
      case WARM_REBOOT -> SystemProperties.set("sys.powerctl", "reboot,RescueParty");
      case FACTORY_RESET ->
          Slog.e(
              TAG,
              culprit
                  + " keeps failing, and no reset has helped. 'morula up --wipe' would erase all apps and their data.");
    }
  }

  private void resetSettings(int mode) {
    for (int user : registry.users().all()) {
      var arguments = new Bundle();
      arguments.putInt(Settings.CALL_METHOD_USER_KEY, user);
      arguments.putInt(Settings.CALL_METHOD_RESET_MODE_KEY, mode);
      for (String table :
          user == UserHandle.USER_SYSTEM
              ? List.of("system", "secure", "global")
              : List.of("system", "secure")) {
        system
            .context()
            .getContentResolver()
            .call(Settings.AUTHORITY, "RESET_" + table, null, arguments);
      }
    }
  }

  private static final class PropertyCounters implements RescueParty.Counters {
    @Override
    public long get(String name) {
      return SystemProperties.getLong(name, 0);
    }

    @Override
    public void set(String name, long value) {
      SystemProperties.set(name, String.valueOf(value));
    }
  }
}
