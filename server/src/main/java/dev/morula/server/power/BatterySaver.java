package dev.morula.server.power;

import android.content.ContentResolver;
import android.content.Intent;
import android.os.PowerManager;
import android.provider.Settings;
import dev.morula.server.battery.Battery;
import dev.morula.server.broadcast.Broadcast;
import java.util.function.Consumer;

/** Battery saver, which is kept in the global setting {@code low_power} and is off on mains. */
public final class BatterySaver {
  private final ContentResolver settings;
  private final Battery battery;
  private final Consumer<Broadcast> broadcasts;
  private volatile boolean on;

  BatterySaver(ContentResolver settings, Battery battery, Consumer<Broadcast> broadcasts) {
    this.settings = settings;
    this.battery = battery;
    this.broadcasts = broadcasts;
  }

  boolean isOn() {
    return on;
  }

  /** Returns whether it is now as asked. On the loop. */
  boolean set(boolean wanted) {
    Settings.Global.putInt(settings, Settings.Global.LOW_POWER_MODE, wanted ? 1 : 0);
    update();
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
