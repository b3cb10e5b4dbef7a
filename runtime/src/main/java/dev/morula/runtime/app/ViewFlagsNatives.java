package dev.morula.runtime.app;

import dev.morula.runtime.link.Serves;

@Serves(name = "android.view.flags.Flags")
public final class ViewFlagsNatives {
  private ViewFlagsNatives() {}

  /** It hides passwords while the screen is shared, which it never is. */
  public static boolean sensitiveContentAppProtection() {
    return false;
  }
}
