package dev.morula.server.hardware.battery;

import android.content.Intent;
import android.os.BatteryManager;
import dev.morula.server.apps.broadcast.Broadcast;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The battery's state, and who hears of its changes. A local service; it changes on the loop. */
public final class Battery {
  private final Consumer<Broadcast> broadcasts;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile BatteryState state = BatteryState.ON_MAINS;

  Battery(Consumer<Broadcast> broadcasts) {
    this.broadcasts = broadcasts;
  }

  public BatteryState state() {
    return state;
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  void set(BatteryState next) {
    BatteryState last = state;
    state = next;
    broadcasts.accept(Broadcast.stickyFromSystem(next.toIntent()));
    if (next.isPlugged() != last.isPlugged()) {
      send(next.isPlugged() ? Intent.ACTION_POWER_CONNECTED : Intent.ACTION_POWER_DISCONNECTED);
      send(next.isPlugged() ? BatteryManager.ACTION_CHARGING : BatteryManager.ACTION_DISCHARGING);
    }
    if (next.isLow() != last.isLow()) {
      send(next.isLow() ? Intent.ACTION_BATTERY_LOW : Intent.ACTION_BATTERY_OKAY);
    }
    listeners.forEach(Runnable::run);
  }

  private void send(String action) {
    broadcasts.accept(Broadcast.fromSystem(new Intent(action)));
  }
}
