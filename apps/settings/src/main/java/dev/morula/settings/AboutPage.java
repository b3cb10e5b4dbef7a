package dev.morula.settings;

import android.os.Build;
import com.android.settings.R;

/** What the device is. */
public final class AboutPage extends Page {
  @Override
  void fill() {
    group(0);
    row(R.string.model).summary(Build.MODEL).show();
    row(R.string.android_version).summary(Build.VERSION.RELEASE).show();
    row(R.string.build).summary(Build.DISPLAY).show();
  }
}
