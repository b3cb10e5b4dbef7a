package dev.morula.server.packages.pm;

import android.Manifest;
import android.app.ActivityTaskManager;
import android.content.pm.ActivityInfo;
import android.content.pm.ServiceInfo;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.packages.parsing.Component;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.parsing.ParsedApk;
import java.util.Map;
import java.util.Optional;

/** Counts, at an install, what a manifest declares and the device does not act on. */
final class ManifestLimits {
  /** Services that only the system binds, by the permission that says so. */
  private static final Map<String, String> NEVER_BOUND =
      Map.of(
          Manifest.permission.BIND_AUTOFILL_SERVICE, "an autofill service",
          Manifest.permission.BIND_DREAM_SERVICE, "a dream",
          Manifest.permission.BIND_INCALL_SERVICE, "an in-call service",
          Manifest.permission.BIND_PRINT_SERVICE, "a print service",
          Manifest.permission.BIND_QUICK_SETTINGS_TILE, "an app's quick settings tile",
          Manifest.permission.BIND_SCREENING_SERVICE, "a call screening service",
          Manifest.permission.BIND_VOICE_INTERACTION, "a voice interaction service",
          Manifest.permission.BIND_VR_LISTENER_SERVICE, "a VR listener",
          Manifest.permission.BIND_WALLPAPER, "a live wallpaper");

  private ManifestLimits() {}

  static void count(ParsedApk apk) {
    for (Component service : apk.components(ComponentKind.SERVICE)) {
      Optional.ofNullable(((ServiceInfo) service.template()).permission)
          .map(NEVER_BOUND::get)
          .ifPresent(Unsupported::report);
    }
    for (Component activity : apk.components(ComponentKind.ACTIVITY)) {
      var info = (ActivityInfo) activity.template();
      if (info.documentLaunchMode != ActivityInfo.DOCUMENT_LAUNCH_NONE
          && info.maxRecents < ActivityTaskManager.getDefaultAppRecentsLimitStatic()) {
        Unsupported.report("an activity's maxRecents");
      }
    }
    if (apk.manifest().getUsesLibraries().contains("org.apache.http.legacy")
        || apk.manifest().getUsesOptionalLibraries().contains("org.apache.http.legacy")) {
      Unsupported.report("network rules for org.apache.http.legacy");
    }
  }
}
