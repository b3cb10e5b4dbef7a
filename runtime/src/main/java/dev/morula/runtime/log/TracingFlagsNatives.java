package dev.morula.runtime.log;

import dev.morula.runtime.link.Serves;

/** There is no Perfetto, so input methods keep to their older tracing, which is off. */
@Serves(name = "android.tracing.Flags")
public final class TracingFlagsNatives {
  private TracingFlagsNatives() {}

  public static boolean perfettoIme() {
    return false;
  }
}
