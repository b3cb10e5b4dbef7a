package dev.morula.settings;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Bundle;
import android.util.Log;
import com.android.internal.app.AlertActivity;
import com.android.settings.R;
import org.jspecify.annotations.Nullable;

/** The dialog in which an app asks to be exempt from battery optimisations. */
public final class BatteryExemptionRequest extends AlertActivity {
  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    ApplicationInfo app;
    try {
      app =
          getPackageManager()
              .getApplicationInfo(
                  requireNonNullElse(getIntent().getData(), Uri.EMPTY).getSchemeSpecificPart(), 0);
    } catch (PackageManager.NameNotFoundException e) {
      Log.w("Settings", "The request names no installed package", e);
      finish();
      return;
    }
    if (SpecialAccess.BATTERY.isHeld(this, app)
        || !SpecialAccess.requests(
            this, app, Manifest.permission.REQUEST_IGNORE_BATTERY_OPTIMIZATIONS)) {
      Log.w(
          "Settings",
          app.packageName + " is exempt already, or lacks REQUEST_IGNORE_BATTERY_OPTIMIZATIONS");
      finish();
      return;
    }
    mAlertParams.mTitle = getText(R.string.exemption_question);
    mAlertParams.mMessage =
        getString(R.string.exemption_warning, app.loadLabel(getPackageManager()));
    mAlertParams.mNegativeButtonText = getText(R.string.deny);
    mAlertParams.mPositiveButtonText = getText(R.string.allow);
    mAlertParams.mPositiveButtonListener =
        (dialog, button) -> {
          SpecialAccess.BATTERY.set(this, app, true);
          setResult(RESULT_OK);
        };
    setupAlert();
  }
}
