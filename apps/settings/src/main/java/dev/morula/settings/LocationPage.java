package dev.morula.settings;

import android.location.LocationManager;
import com.android.settings.R;

/** The switch for location. */
public final class LocationPage extends Page {
  @Override
  void fill() {
    LocationManager location = getSystemService(LocationManager.class);
    group(0);
    row(R.string.use_location)
        .toggle(
            location.isLocationEnabled(), on -> location.setLocationEnabledForUser(on, getUser()));
  }
}
