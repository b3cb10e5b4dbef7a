package dev.morula.settings;

import android.content.Intent;
import android.os.BatteryManager;
import android.os.PowerManager;
import com.android.settings.R;

/** The battery's level, and Battery Saver. */
public final class BatteryPage extends Page {
  @Override
  void fill() {
    PowerManager power = getSystemService(PowerManager.class);
    int percent =
        getSystemService(BatteryManager.class)
            .getIntProperty(BatteryManager.BATTERY_PROPERTY_CAPACITY);
    group(0);
    row(R.string.battery_level)
        .summary(java.text.NumberFormat.getPercentInstance().format(percent / 100.0))
        .show();
    row(R.string.battery_saver).toggle(power.isPowerSaveMode(), power::setPowerSaveModeEnabled);
    row(R.string.battery_use)
        .opens(new Intent(this, SpecialAccessPage.class).setAction(SpecialAccess.BATTERY.action));
  }
}
