package dev.morula.server.power;

import android.content.Context;
import android.content.Intent;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.Broadcasts;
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
          if (!command.equals("sleep") && !command.equals("wakeup")) {
            throw Unsupported.of("cmd power " + command);
          }
          system.loop().run(() -> screen.setAwake(command.equals("wakeup")));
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

  private void announce(boolean on) {
    Displays displays = getLocalService(Displays.class);
    displays.all().forEach(display -> displays.update(display.withPower(on)));
    var intent =
        new Intent(on ? Intent.ACTION_SCREEN_ON : Intent.ACTION_SCREEN_OFF)
            .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY | Intent.FLAG_RECEIVER_FOREGROUND);
    getLocalService(Broadcasts.class).send(Broadcast.fromSystem(intent));
  }
}
