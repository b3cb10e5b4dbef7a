package dev.morula.runtime.jdk;

import android.util.Log;
import dev.morula.runtime.libcore.DeviceEnvironment;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.DeviceClock;
import org.jspecify.annotations.Nullable;

@Serves(System.class)
public final class SystemCalls {
  private static final String TAG = "System";

  private SystemCalls() {}

  /** The framework's libraries hold native methods, each of which is served or fails by name. */
  public static void loadLibrary(String name) {}

  public static @Nullable String getenv(String name) {
    return DeviceEnvironment.get(name);
  }

  public static long nanoTime() {
    return DeviceClock.uptimeNanos();
  }

  public static long currentTimeMillis() {
    return DeviceClock.currentTimeMillis();
  }

  public static void logI(String message) {
    Log.i(TAG, message);
  }

  public static void logI(String message, Throwable cause) {
    Log.i(TAG, message, cause);
  }

  public static void logW(String message) {
    Log.w(TAG, message);
  }

  public static void logW(String message, Throwable cause) {
    Log.w(TAG, message, cause);
  }

  public static void logE(String message, Throwable cause) {
    Log.e(TAG, message, cause);
  }
}
