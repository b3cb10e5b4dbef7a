package dev.morula.runtime.jdk;

import dev.morula.runtime.libcore.DeviceEnvironment;
import dev.morula.runtime.libcore.JavaProperties;
import dev.morula.runtime.link.ServesApps;
import java.io.Console;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** An app sees the device's variables and properties, and has no console. */
@ServesApps(System.class)
public final class AppEnvironment {
  private AppEnvironment() {}

  public static @Nullable String getenv(String name) {
    return DeviceEnvironment.get(name);
  }

  public static Map<String, String> getenv() {
    return Map.copyOf(DeviceEnvironment.variables());
  }

  public static void setProperties(@Nullable Properties properties) {
    JavaProperties.replace(properties);
  }

  public static @Nullable Console console() {
    return null;
  }
}
