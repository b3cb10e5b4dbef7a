package dev.morula.server.apps.am;

import android.content.pm.ApplicationInfo;
import android.content.res.CompatibilityInfo;
import android.content.res.Configuration;
import dev.morula.server.core.StateFile;
import dev.morula.server.windows.config.GlobalConfiguration;

/** Which apps run as on the small, low-density screen that their manifests were written for. */
record ScreenCompatibility(StateFile forced, GlobalConfiguration configuration) {
  CompatibilityInfo of(ApplicationInfo app) {
    Configuration screen = configuration.get();
    return new CompatibilityInfo(
        app,
        screen.screenLayout,
        screen.smallestScreenWidthDp,
        forced.values().containsKey(app.packageName));
  }

  /** The user's switch, which holds from the app's next start, if its manifest leaves a choice. */
  void force(String packageName, boolean on) {
    forced.edit(values -> values.compute(packageName, (_, _) -> on ? "on" : null));
  }
}
