package dev.morula.runtime.app;

import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Serves;

@Serves(android.os.StrictMode.class)
@Lacks(
    feature = "StrictMode's reports of unsafe and blocked starts",
    methods = "registerBackgroundActivityLaunchCallback")
final class StrictModeNatives {
  private StrictModeNatives() {}
}
