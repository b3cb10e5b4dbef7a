package dev.morula.settings;

import android.content.Intent;
import com.android.settings.R;

/** How much room the device has. */
public final class StoragePage extends Page {
  @Override
  void fill() {
    group(0);
    row(R.string.free)
        .summary(android.text.format.Formatter.formatFileSize(this, getDataDir().getUsableSpace()))
        .show();
    row(R.string.total)
        .summary(android.text.format.Formatter.formatFileSize(this, getDataDir().getTotalSpace()))
        .show();
    row(R.string.apps).opens(new Intent(this, AppsPage.class));
  }
}
