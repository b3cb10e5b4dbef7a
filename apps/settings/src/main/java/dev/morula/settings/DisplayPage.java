package dev.morula.settings;

import android.app.UiModeManager;
import android.content.ContentResolver;
import android.provider.Settings;
import com.android.settings.R;

/** The theme, rotation and the font's size. */
public final class DisplayPage extends Page {
  private static final float[] FONT_SCALES = {0.85f, 1, 1.15f, 1.3f, 1.5f, 2};

  @Override
  void fill() {
    ContentResolver settings = getContentResolver();
    group(0);
    row(R.string.dark_theme)
        .toggle(
            getResources().getConfiguration().isNightModeActive(),
            on ->
                Settings.Secure.putInt(
                    settings,
                    Settings.Secure.UI_NIGHT_MODE,
                    on ? UiModeManager.MODE_NIGHT_YES : UiModeManager.MODE_NIGHT_NO));
    row(R.string.auto_rotate)
        .toggle(
            Settings.System.getInt(settings, Settings.System.ACCELEROMETER_ROTATION, 0) != 0,
            on ->
                Settings.System.putInt(
                    settings, Settings.System.ACCELEROMETER_ROTATION, on ? 1 : 0));
    group(R.string.font_size);
    float current = Settings.System.getFloat(settings, Settings.System.FONT_SCALE, 1);
    for (float scale : FONT_SCALES) {
      row(java.text.NumberFormat.getPercentInstance().format(scale))
          .choice(
              scale == current,
              () -> Settings.System.putFloat(settings, Settings.System.FONT_SCALE, scale));
    }
  }
}
