package dev.morula.settings;

import com.android.settings.R;

/** Says that the device lacks something. The alias through which it was started names the thing. */
public final class AbsentPage extends Page {
  @Override
  void fill() {
    group(0);
    row(R.string.absent).show();
  }
}
