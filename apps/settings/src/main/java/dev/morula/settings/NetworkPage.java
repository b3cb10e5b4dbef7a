package dev.morula.settings;

import android.content.ContentResolver;
import android.location.LocationManager;
import android.provider.Settings;
import com.android.settings.R;

/** Airplane mode and location. */
public final class NetworkPage extends Page {
  @Override
  void fill() {
    ContentResolver settings = getContentResolver();
    LocationManager location = getSystemService(LocationManager.class);
    group(0);
    row(R.string.airplane)
        .toggle(
            Settings.Global.getInt(settings, Settings.Global.AIRPLANE_MODE_ON, 0) != 0,
            on -> Settings.Global.putInt(settings, Settings.Global.AIRPLANE_MODE_ON, on ? 1 : 0));
    row(R.string.location)
        .toggle(
            location.isLocationEnabled(), on -> location.setLocationEnabledForUser(on, getUser()));
  }
}
