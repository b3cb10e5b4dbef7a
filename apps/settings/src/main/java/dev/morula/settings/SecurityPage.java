package dev.morula.settings;

import android.app.KeyguardManager;
import android.content.Intent;
import com.android.settings.R;

/** The screen lock, which is set from the shell. */
public final class SecurityPage extends Page {
  @Override
  void fill() {
    group(0);
    row(R.string.screen_lock)
        .summary(
            getText(
                getSystemService(KeyguardManager.class).isDeviceSecure()
                    ? R.string.pin
                    : R.string.no_pin))
        .show();
    row(R.string.biometrics).summary(getText(R.string.absent)).show();
    row(R.string.special_access).opens(new Intent(this, SpecialAccessPage.class));
  }
}
