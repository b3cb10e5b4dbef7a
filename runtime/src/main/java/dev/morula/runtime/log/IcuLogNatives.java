package dev.morula.runtime.log;

import dev.morula.runtime.link.Serves;
import org.jspecify.annotations.Nullable;

@Serves(com.android.i18n.util.Log.class)
public final class IcuLogNatives {
  private IcuLogNatives() {}

  public static void log(int priority, String message, @Nullable Throwable cause) {
    android.util.Log.println(priority, "ICU", message + (cause == null ? "" : ": " + cause));
  }
}
