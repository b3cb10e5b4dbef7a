package dev.morula.runtime.app;

import android.app.Activity;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(Activity.class)
@Ignores(
    reason = "It reports on an app's native libraries, and none is loaded",
    methods = "getDlWarning")
@Ignores(
    reason = "The device has no assistant",
    methods = "notifyVoiceInteractionManagerServiceActivityEvent")
final class ActivityNatives {
  private ActivityNatives() {}
}
