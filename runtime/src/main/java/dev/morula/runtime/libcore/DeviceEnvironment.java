package dev.morula.runtime.libcore;

import android.system.ErrnoException;
import android.system.OsConstants;
import dev.morula.runtime.sys.ThisProcess;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The environment that Android's init would give this process, with host paths in it. */
public final class DeviceEnvironment {
  private static final Map<String, String> VARIABLES = new ConcurrentHashMap<>();

  static {
    String system = ThisProcess.image().system().toString();
    for (String name : List.of("ANDROID_ROOT", "ANDROID_I18N_ROOT", "ANDROID_TZDATA_ROOT")) {
      VARIABLES.put(name, system);
    }
    VARIABLES.put("PATH", "/product/bin:/system_ext/bin:/system/bin:/system/xbin:/vendor/bin");
    if (ThisProcess.isOnDevice()) {
      VARIABLES.put("ANDROID_DATA", ThisProcess.folder().data().toString());
      VARIABLES.put("EXTERNAL_STORAGE", ThisProcess.folder().sdcard().toString());
    }
  }

  private DeviceEnvironment() {}

  public static @Nullable String get(String name) {
    return VARIABLES.get(name);
  }

  public static Map<String, String> variables() {
    return VARIABLES;
  }

  /** The host's name for a path that may be one of Android's own. */
  public static String toHost(String path) throws ErrnoException {
    if (!ThisProcess.isOnDevice()
        || path.startsWith(ThisProcess.folder().root() + "/")
        || path.startsWith(ThisProcess.image().root() + "/")) {
      return path;
    }
    if (path.equals("/system") || path.startsWith("/system/")) {
      return ThisProcess.image().root() + path;
    }
    // Apps look there for signs of a rooted phone, and the host's programs are none of theirs.
    if (Stream.of("/bin/", "/sbin/", "/usr/", "/lib/", "/lib64/").anyMatch((path + "/")::startsWith)
        && !path.startsWith(System.getProperty("java.home"))) {
      return ThisProcess.image().system() + path;
    }
    for (String root :
        List.of(
            "/data", "/sdcard", "/mnt/sdcard", "/storage/emulated/0", "/storage/self/primary")) {
      if (path.equals(root) || path.startsWith(root + "/")) {
        try {
          return ThisProcess.folder().toHost(path).toString();
        } catch (IllegalArgumentException e) {
          throw new ErrnoException(path, OsConstants.EACCES, e);
        }
      }
    }
    return path;
  }
}
