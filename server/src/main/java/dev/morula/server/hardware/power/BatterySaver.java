package dev.morula.server.hardware.power;

import android.content.ContentResolver;
import android.content.Intent;
import android.os.Binder;
import android.os.PowerManager;
import android.provider.Settings;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.core.Loop;
import dev.morula.server.hardware.battery.Battery;
import java.util.function.Consumer;

/** Battery saver, which is kept in the global setting {@code low_power} and is off on mains. */
public final class BatterySaver {
  private final ContentResolver settings;
  private final Loop loop;
  private final Battery battery;
  private final Consumer<Broadcast> broadcasts;
  private volatile boolean on;

  BatterySaver(
      Loop loop, ContentResolver settings, Battery battery, Consumer<Broadcast> broadcasts) {
    this.loop = loop;
    this.settings = settings;
    this.battery = battery;
    this.broadcasts = broadcasts;
  }

  boolean isOn() {
    return on;
  }

  /** Returns whether it is now as asked. It waits for the disk. */
  boolean set(boolean wanted) {
    Binder.withCleanCallingIdentity(
        () -> Settings.Global.putInt(settings, Settings.Global.LOW_POWER_MODE, wanted ? 1 : 0));
    loop.run(this::update);
    return on == wanted;
  }

  /** Follows the setting and the charger. On the loop. */
  void update() {
    boolean next =
        !battery.state().isPlugged()
            && Settings.Global.getInt(settings, Settings.Global.LOW_POWER_MODE, 0) != 0;
    if (next != on) {
      on = next;
      broadcasts.accept(
          Broadcast.fromSystem(
              new Intent(PowerManager.ACTION_POWER_SAVE_MODE_CHANGED)
                  .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY)));
    }
  }
}
