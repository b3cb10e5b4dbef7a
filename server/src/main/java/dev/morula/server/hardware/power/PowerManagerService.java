package dev.morula.server.hardware.power;

import android.content.ContentResolver;
import android.content.Context;
import android.content.Intent;
import android.provider.Settings;
import android.util.Slog;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.hardware.battery.Battery;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.tools.stats.WakeLockStats;
import dev.morula.server.windows.config.SettingsWatch;
import dev.morula.server.windows.display.Displays;

/** Publishes {@code power}, and {@code thermalservice}, without which there is no PowerManager. */
public final class PowerManagerService extends SystemService {
  private final Displays displays;
  private final Broadcasts broadcasts;
  private final Battery battery;
  private final BatterySaver saver;

  public PowerManagerService(SystemContext system) {
    super(system);
    battery = getLocalService(Battery.class);
    broadcasts = getLocalService(Broadcasts.class);
    displays = getLocalService(Displays.class);
    saver =
        new BatterySaver(
            system.loop(), system.context().getContentResolver(), battery, broadcasts::send);
  }

  @Override
  public void onStart() {
    var stats = new WakeLockStats(system.loop());
    var wakeLocks = new WakeLocks(stats);
    var idle = new DeviceIdle(new StateFile(system.folder(), "deviceidle"));
    var screen = new Wakefulness();
    screen.addListener(() -> announce(screen.isAwake()));
    publishLocalService(Wakefulness.class, screen);
    publishLocalService(WakeLockStats.class, stats);
    publishLocalService(DeviceIdle.class, idle);
    publishBinderService(
        Context.POWER_SERVICE,
        new PowerManagerFacade(
            system.loop(), getLocalService(PackageRegistry.class), wakeLocks, screen, saver, idle));
    publishShellCommand(
        Context.POWER_SERVICE,
        line -> {
          String command = line.getNextArgRequired();
          switch (command) {
            case "sleep", "wakeup" ->
                system.loop().run(() -> screen.setAwake(command.equals("wakeup")));
            case "set-mode" -> saver.set(Integer.parseInt(line.getNextArgRequired()) == 1);
            default -> throw Unsupported.of("cmd power " + command);
          }
          return 0;
        });
    publishBinderService(Context.THERMAL_SERVICE, new ThermalFacade());
    publishDump(
        "power",
        (out, args) -> {
          out.println(
              "POWER MANAGER (dumpsys power)\n\nPower Manager State:\n  mWakefulness="
                  + (screen.isAwake() ? "Awake" : "Asleep")
                  + "\n  mHoldingDisplaySuspendBlocker="
                  + screen.isAwake()
                  + "\n");
          wakeLocks.dump(out);
          out.println("\nDisplay Power: state=" + (screen.isAwake() ? "ON" : "OFF"));
        });
  }

  @Override
  public void onBootPhase(int phase) {
    ContentResolver settings = system.context().getContentResolver();
    if (phase == PHASE_SYSTEM_SERVICES_READY) {

      battery.addListener(saver::update);
      SettingsWatch.follow(
          system, saver::update, Settings.Global.getUriFor(Settings.Global.LOW_POWER_MODE));
    } else if (phase == PHASE_THIRD_PARTY_APPS_CAN_START) {
      int boots = Settings.Global.getInt(settings, Settings.Global.BOOT_COUNT, 0);
      try {
        Settings.Global.putInt(settings, Settings.Global.BOOT_COUNT, boots + 1);
      } catch (RuntimeException diskIsFull) {
        Slog.w("PowerManagerService", "Cannot count this boot", diskIsFull);
      }
    }
  }

  private void announce(boolean on) {
    displays.all().forEach(display -> displays.update(display.withPower(on)));
    var intent =
        new Intent(on ? Intent.ACTION_SCREEN_ON : Intent.ACTION_SCREEN_OFF)
            .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY | Intent.FLAG_RECEIVER_FOREGROUND);
    broadcasts.send(Broadcast.fromSystem(intent));
  }
}
