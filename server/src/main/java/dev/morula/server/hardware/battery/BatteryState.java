package dev.morula.server.hardware.battery;

import android.content.Intent;
import android.os.BatteryManager;

/**
 * What the battery reports. The level is a percentage, and the temperature in tenths of a degree
 * Celsius.
 */
public record BatteryState(boolean ac, boolean usb, int level, int temperature) {
  static final BatteryState ON_MAINS = new BatteryState(true, false, 100, 250);

  // As an emulator's battery has them.
  static final int MILLIVOLTS = 5000;
  static final int FULL_MICROAMPERE_HOURS = 3_000_000;
  static final int MICROAMPERES = 900_000;

  /** AOSP's {@code config_lowBatteryWarningLevel}. */
  private static final int LOW_LEVEL = 15;

  public BatteryState {
    if (level < 0 || level > 100) {
      throw new IllegalArgumentException("Bad value: " + level);
    }
  }

  public boolean isPlugged() {
    return ac || usb;
  }

  public boolean isLow() {
    return !isPlugged() && level <= LOW_LEVEL;
  }

  int status() {
    if (!isPlugged()) {
      return BatteryManager.BATTERY_STATUS_DISCHARGING;
    }
    return level == 100
        ? BatteryManager.BATTERY_STATUS_FULL
        : BatteryManager.BATTERY_STATUS_CHARGING;
  }

  int chargeCounter() {
    return FULL_MICROAMPERE_HOURS / 100 * level;
  }

  Intent toIntent() {
    int plug =
        ac ? BatteryManager.BATTERY_PLUGGED_AC : usb ? BatteryManager.BATTERY_PLUGGED_USB : 0;
    return new Intent(Intent.ACTION_BATTERY_CHANGED)
        .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY)
        .putExtra(BatteryManager.EXTRA_PRESENT, true)
        .putExtra(BatteryManager.EXTRA_HEALTH, BatteryManager.BATTERY_HEALTH_GOOD)
        .putExtra(BatteryManager.EXTRA_STATUS, status())
        .putExtra(BatteryManager.EXTRA_PLUGGED, plug)
        .putExtra(BatteryManager.EXTRA_LEVEL, level)
        .putExtra(BatteryManager.EXTRA_SCALE, 100)
        .putExtra(BatteryManager.EXTRA_TEMPERATURE, temperature)
        .putExtra(BatteryManager.EXTRA_VOLTAGE, MILLIVOLTS)
        .putExtra(BatteryManager.EXTRA_TECHNOLOGY, "Li-ion")
        .putExtra(BatteryManager.EXTRA_CHARGE_COUNTER, chargeCounter())
        .putExtra(BatteryManager.EXTRA_CYCLE_COUNT, 0)
        .putExtra(BatteryManager.EXTRA_ICON_SMALL, com.android.internal.R.drawable.stat_sys_battery)
        .putExtra(BatteryManager.EXTRA_BATTERY_LOW, isLow());
  }
}
