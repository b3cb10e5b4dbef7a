package dev.morula.runtime.jdk;

import dev.morula.runtime.libcore.DeviceEnvironment;
import dev.morula.runtime.link.ServesApps;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An app sees the device's variables, and none of the host's. */
@ServesApps(System.class)
public final class AppEnvironment {
  private AppEnvironment() {}

  public static @Nullable String getenv(String name) {
    return DeviceEnvironment.get(name);
  }

  public static Map<String, String> getenv() {
    return Map.copyOf(DeviceEnvironment.variables());
  }
}
