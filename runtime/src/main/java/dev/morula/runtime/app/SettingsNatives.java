package dev.morula.runtime.app;

import android.provider.Settings;
import android.util.ArrayMap;
import dev.morula.runtime.link.Serves;
import java.io.IOException;
import java.util.Set;

@Serves(Settings.class)
public final class SettingsNatives {
  private SettingsNatives() {}

  public static void getPublicSettingsForClass(
      Class<?> table,
      Set<String> all,
      Set<String> readable,
      ArrayMap<String, Integer> maxTargetSdks)
      throws IOException {
    SettingsKeys.read(table, all, readable, maxTargetSdks);
  }
}
