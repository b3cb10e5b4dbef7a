package dev.morula.runtime.jdk;

import static java.util.Objects.requireNonNull;

import android.system.ErrnoException;
import dev.morula.runtime.libcore.DeviceEnvironment;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Android's absolute paths, such as {@code /sdcard}, where an app gives one to the JDK. */
public final class AppPaths {
  private AppPaths() {}

  /** A path that leads out of the device's storage becomes one that cannot be opened or made. */
  public static @Nullable String toHost(@Nullable String path) {
    try {
      return path == null ? null : DeviceEnvironment.toHost(path);
    } catch (ErrnoException outside) {
      return "/dev/null/outside-the-device";
    }
  }

  public static Path of(String first, String[] more) {
    return Path.of(requireNonNull(toHost(Path.of(first, more).toString())));
  }

  public static Path get(String first, String[] more) {
    return of(first, more);
  }
}
