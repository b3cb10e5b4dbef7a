package dev.morula.runtime.os;

import android.os.SystemProperties;
import android.os.UserHandle;
import dev.morula.protocol.PropertyArea;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads init's property area, and writes through init. */
@Serves(SystemProperties.class)
@Ignores(
    reason = "They pass on only the changes that a process reports to itself, for tracing",
    methods = {"native_add_change_callback", "native_report_sysprop_change"})
public final class SystemPropertiesNatives {
  private static final Set<String> TRUE = Set.of("1", "y", "yes", "on", "true");
  private static final Set<String> FALSE = Set.of("0", "n", "no", "off", "false");

  private static final @Nullable PropertyArea AREA =
      ThisProcess.isOnDevice() ? ThisProcess.properties() : null;

  /** Without a device, a process has the image's properties for itself. */
  private static final Properties OWN = AREA == null ? buildProperties() : new Properties();

  private SystemPropertiesNatives() {}

  public static String native_get(String name, @Nullable String fallback) {
    String value = AREA != null ? AREA.get(name) : OWN.getProperty(name);
    return value != null && !value.isEmpty() ? value : fallback != null ? fallback : "";
  }

  public static long native_get_long(String name, long fallback) {
    String value = native_get(name, "");
    try {
      return value.isEmpty() ? fallback : Long.decode(value);
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  public static int native_get_int(String name, int fallback) {
    long value = native_get_long(name, fallback);
    return value == (int) value ? (int) value : fallback;
  }

  public static boolean native_get_boolean(String name, boolean fallback) {
    String value = native_get(name, "");
    return TRUE.contains(value) || (fallback && !FALSE.contains(value));
  }

  public static long native_find(String name) {
    return native_get(name, "").isEmpty() ? 0 : Handles.add(name);
  }

  public static String native_get(long handle) {
    return native_get(Handles.get(handle, String.class), "");
  }

  public static int native_get_int(long handle, int fallback) {
    return native_get_int(Handles.get(handle, String.class), fallback);
  }

  public static long native_get_long(long handle, long fallback) {
    return native_get_long(Handles.get(handle, String.class), fallback);
  }

  public static boolean native_get_boolean(long handle, boolean fallback) {
    return native_get_boolean(Handles.get(handle, String.class), fallback);
  }

  public static void native_set(String name, @Nullable String value) {
    String text = value == null ? "" : value;
    if (AREA == null) {
      OWN.setProperty(name, text);
    } else if (UserHandle.isApp(ThisProcess.uid())) {
      throw new RuntimeException("failed to set system property \"" + name + "\": an app may not");
    } else {
      ThisProcess.init().setProperty(name, text);
    }
  }

  private static Properties buildProperties() {
    var properties = new Properties();
    try (InputStream in = Files.newInputStream(ThisProcess.image().buildProp())) {
      properties.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}
