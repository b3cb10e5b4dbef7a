package dev.morula.server.hardware.vibrator;

import android.content.Context;
import android.os.CombinedVibration;
import android.os.VibrationEffect;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;

/** Publishes {@code vibrator_manager}. */
public final class VibratorManagerService extends SystemService {
  private final Vibrations vibrations = new Vibrations();

  public VibratorManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(
        Context.VIBRATOR_MANAGER_SERVICE,
        new VibratorManagerFacade(getLocalService(PackageRegistry.class), vibrations));
    publishDump("vibrator_manager", (out, _) -> vibrations.dump(out));
    publishShellCommand("vibrator_manager", this::run);
  }

  private int run(CommandLine line) {
    String command = line.getNextArgRequired();
    if (command.equals("list")) {
      line.getOutPrintWriter().println(0);
    } else if (command.equals("synced") && "oneshot".equals(line.getNextArg())) {
      vibrations.add(
          Packages.SHELL,
          CombinedVibration.createParallel(
              VibrationEffect.createOneShot(
                  Long.parseLong(line.getNextArgRequired()), VibrationEffect.DEFAULT_AMPLITUDE)));
    } else {
      throw new IllegalArgumentException("usage: vibrator_manager list | synced oneshot MILLIS");
    }
    return 0;
  }
}
