package dev.morula.settings;

import android.content.ContentResolver;
import android.net.wifi.WifiManager;
import android.provider.Settings;
import com.android.settings.R;

/** Wi-Fi and airplane mode. */
public final class NetworkPage extends Page {
  @Override
  void fill() {
    ContentResolver settings = getContentResolver();
    WifiManager wifi = getSystemService(WifiManager.class);
    group(0);
    row(R.string.wifi)
        .summary(getText(R.string.no_access_point))
        .toggle(wifi.isWifiEnabled(), wifi::setWifiEnabled);
    row(R.string.airplane)
        .toggle(
            Settings.Global.getInt(settings, Settings.Global.AIRPLANE_MODE_ON, 0) != 0,
            on -> Settings.Global.putInt(settings, Settings.Global.AIRPLANE_MODE_ON, on ? 1 : 0));
    // Android's panels have this button.
    if (String.valueOf(getIntent().getAction()).contains(".panel.")) {
      group(0);
      row(R.string.done).onClick(this::finish);
    }
  }
}
