package dev.morula.runtime.app;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(android.os.StrictMode.class)
@Ignores(
    reason = "A blocked start from the background is in the log, and no violation",
    methods = "registerBackgroundActivityLaunchCallback")
final class StrictModeNatives {
  private StrictModeNatives() {}
}
