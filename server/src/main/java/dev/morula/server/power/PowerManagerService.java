package dev.morula.server.power;

import android.content.ContentResolver;
import android.content.Context;
import android.content.Intent;
import android.provider.Settings;
import android.util.Slog;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.battery.Battery;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.config.SettingsWatch;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.display.Displays;

/** Publishes {@code power}, and {@code thermalservice}, without which there is no PowerManager. */
public final class PowerManagerService extends SystemService {
  public PowerManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    var wakeLocks = new WakeLocks(system.localServices());
    var screen = new Wakefulness();
    screen.addListener(() -> announce(screen.isAwake()));
    publishLocalService(Wakefulness.class, screen);
    publishBinderService(Context.POWER_SERVICE, new PowerManagerFacade(system, wakeLocks, screen));
    publishShellCommand(
        Context.POWER_SERVICE,
        line -> {
          String command = line.getNextArgRequired();
          switch (command) {
            case "sleep", "wakeup" ->
                system.loop().run(() -> screen.setAwake(command.equals("wakeup")));
            case "set-mode" -> {
              boolean saves = Integer.parseInt(line.getNextArgRequired()) == 1;
              system.loop().run(() -> getLocalService(BatterySaver.class).set(saves));
            }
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
                  + "\n");
          wakeLocks.dump(out);
          out.println("\nDisplay Power: state=" + (screen.isAwake() ? "ON" : "OFF"));
        });
  }

  @Override
  public void onBootPhase(int phase) {
    ContentResolver settings = system.context().getContentResolver();
    if (phase == PHASE_SYSTEM_SERVICES_READY) {
      Battery battery = getLocalService(Battery.class);
      var saver = new BatterySaver(settings, battery, getLocalService(Broadcasts.class)::send);
      publishLocalService(BatterySaver.class, saver);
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
    Displays displays = getLocalService(Displays.class);
    displays.all().forEach(display -> displays.update(display.withPower(on)));
    var intent =
        new Intent(on ? Intent.ACTION_SCREEN_ON : Intent.ACTION_SCREEN_OFF)
            .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY | Intent.FLAG_RECEIVER_FOREGROUND);
    getLocalService(Broadcasts.class).send(Broadcast.fromSystem(intent));
  }
}
