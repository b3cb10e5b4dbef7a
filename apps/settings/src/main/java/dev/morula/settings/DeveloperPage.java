package dev.morula.settings;

import android.Manifest;
import android.app.AppOpsManager;
import android.content.pm.ApplicationInfo;
import android.provider.Settings;
import com.android.settings.R;
import java.util.stream.Stream;

/** The developer options that change how apps run. */
public final class DeveloperPage extends Page {
  @Override
  void fill() {
    group(0);
    addSwitch(R.string.finish_activities, 0, Settings.Global.ALWAYS_FINISH_ACTIVITIES);
    addSwitch(
        R.string.animations,
        1,
        Settings.Global.ANIMATOR_DURATION_SCALE,
        Settings.Global.WINDOW_ANIMATION_SCALE,
        Settings.Global.TRANSITION_ANIMATION_SCALE);
    AppOpsManager ops = getSystemService(AppOpsManager.class);
    group(R.string.mock_location);
    for (ApplicationInfo app :
        apps(app -> SpecialAccess.requests(this, app, Manifest.permission.ACCESS_MOCK_LOCATION))) {
      row(app)
          .toggle(
              ops.checkOpNoThrow(AppOpsManager.OP_MOCK_LOCATION, app.uid, app.packageName)
                  == AppOpsManager.MODE_ALLOWED,
              on ->
                  ops.setMode(
                      AppOpsManager.OP_MOCK_LOCATION,
                      app.uid,
                      app.packageName,
                      on ? AppOpsManager.MODE_ALLOWED : AppOpsManager.MODE_ERRORED));
    }
    orElse(R.string.no_app_asks);
  }

  private void addSwitch(int title, int initial, String... settings) {
    row(title)
        .toggle(
            Settings.Global.getFloat(getContentResolver(), settings[0], initial) != 0,
            on ->
                Stream.of(settings)
                    .forEach(
                        setting ->
                            Settings.Global.putInt(getContentResolver(), setting, on ? 1 : 0)));
  }
}
