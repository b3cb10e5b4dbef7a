package dev.morula.server.hardware.battery;

import android.content.Context;
import android.os.BatteryManager;
import android.os.BatteryProperty;
import android.os.Bundle;
import android.os.IBatteryPropertiesRegistrar;
import android.os.ResultReceiver;
import android.os.health.HealthStatsParceler;
import android.os.health.HealthStatsWriter;
import android.os.health.UidHealthStats;
import android.system.OsConstants;
import com.android.internal.app.IBatteryStats;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Publishes what {@code BatteryManager} asks for, and the shell's {@code battery}. */
public final class BatteryService extends SystemService {
  private final Battery battery;

  public BatteryService(SystemContext system) {
    super(system);
    battery = new Battery(getLocalService(Broadcasts.class)::send);
  }

  @Override
  public void onStart() {

    publishLocalService(Battery.class, battery);
    publishBinderService("batteryproperties", new PropertiesFacade(battery));
    publishBinderService(Context.BATTERY_STATS_SERVICE, new StatsFacade(battery));
    publishShellCommand(
        "battery",
        line -> {
          change(Arrays.asList(line.getAllArgs()));
          return 0;
        });
    // Android takes the same commands after "dumpsys battery".
    publishDump(
        "battery",
        (out, args) -> {
          if (args.isEmpty() || args.contains("-a")) {
            dump(out);
          } else {
            change(args);
          }
        });
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_WAIT_FOR_SENSOR_SERVICE) {
      system.loop().run(() -> battery.set(BatteryState.ON_MAINS));
    }
  }

  private void change(List<String> args) {
    List<String> words = args.stream().filter(word -> !word.equals("-f")).toList();
    system.loop().run(() -> battery.set(changed(battery.state(), words)));
  }

  private static BatteryState changed(BatteryState now, List<String> words) {
    if (words.size() == 3 && words.getFirst().equals("set")) {
      int value = Integer.parseInt(words.get(2));
      return switch (words.get(1)) {
        case "ac" -> new BatteryState(value != 0, now.usb(), now.level(), now.temperature());
        case "usb" -> new BatteryState(now.ac(), value != 0, now.level(), now.temperature());
        case "level" -> new BatteryState(now.ac(), now.usb(), value, now.temperature());
        case "temp" -> new BatteryState(now.ac(), now.usb(), now.level(), value);
        default -> throw Unsupported.of("cmd battery set " + words.get(1));
      };
    }
    return switch (String.join(" ", words)) {
      case "unplug" -> new BatteryState(false, false, now.level(), now.temperature());
      case "reset" -> BatteryState.ON_MAINS;
      default ->
          throw new IllegalArgumentException(
              "usage: battery unplug | reset | set (ac|usb|level|temp) VALUE");
    };
  }

  private void dump(PrintWriter out) {
    BatteryState state = battery.state();
    out.println("Current Battery Service state:");
    out.println("  AC powered: " + state.ac());
    out.println("  USB powered: " + state.usb());
    out.println("  status: " + state.status());
    out.println("  present: true");
    out.println("  level: " + state.level());
    out.println("  scale: 100");
    out.println("  voltage: " + BatteryState.MILLIVOLTS);
    out.println("  temperature: " + state.temperature());
    out.println("  technology: Li-ion");
  }

  @Facade
  static final class PropertiesFacade extends IBatteryPropertiesRegistrar.Default {
    private final Battery battery;

    PropertiesFacade(Battery battery) {
      this.battery = battery;
    }

    /**
     * A property that the battery does not measure is an error, which {@code BatteryManager}
     * expects.
     */
    @Override
    public int getProperty(int id, BatteryProperty property) {
      switch (id) {
        case BatteryManager.BATTERY_PROPERTY_CAPACITY -> property.setLong(battery.state().level());
        case BatteryManager.BATTERY_PROPERTY_STATUS -> property.setLong(battery.state().status());
        case BatteryManager.BATTERY_PROPERTY_CHARGE_COUNTER ->
            property.setLong(battery.state().chargeCounter());
        case BatteryManager.BATTERY_PROPERTY_CURRENT_NOW,
            BatteryManager.BATTERY_PROPERTY_CURRENT_AVERAGE ->
            property.setLong(
                battery.state().isPlugged()
                    ? BatteryState.MICROAMPERES
                    : -BatteryState.MICROAMPERES);
        default -> {
          return -OsConstants.ENOENT;
        }
      }
      return 0;
    }
  }

  @Facade
  static final class StatsFacade extends IBatteryStats.Default {
    private static final long UNKNOWN = -1;

    private final Battery battery;

    StatsFacade(Battery battery) {
      this.battery = battery;
    }

    @Override
    public boolean isCharging() {
      return battery.state().isPlugged();
    }

    @Override
    public long computeChargeTimeRemaining() {
      return UNKNOWN;
    }

    /** The battery does not drain, so nothing is measured. */
    @Override
    public HealthStatsParceler takeUidSnapshot(int uid) {
      return new HealthStatsParceler(new HealthStatsWriter(UidHealthStats.CONSTANTS));
    }

    @Override
    public HealthStatsParceler[] takeUidSnapshots(int[] uids) {
      return IntStream.of(uids).mapToObj(this::takeUidSnapshot).toArray(HealthStatsParceler[]::new);
    }

    @Override
    public void takeUidSnapshotsAsync(int[] uids, ResultReceiver receiver) {
      var result = new Bundle();
      result.putParcelableArray(IBatteryStats.KEY_UID_SNAPSHOTS, takeUidSnapshots(uids));
      receiver.send(IBatteryStats.RESULT_OK, result);
    }
  }
}
