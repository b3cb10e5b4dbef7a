package dev.morula.runtime.jdk;

import android.util.Log;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.link.Unsupported;
import java.io.File;

/** An app's native libraries need bionic, so they are missing, and the log says why. */
@ServesApps({Runtime.class, System.class})
public final class AppLibraries {
  /**
   * Compose loads this on every Android, for what older ones lack. Here it uses the platform's
   * iterator, and a native method that it does call fails by its name.
   */
  public static final String PATH_BACKPORT = "androidx.graphics.path";

  private AppLibraries() {}

  public static void loadLibrary(String name) {
    if (!name.equals(PATH_BACKPORT)) {
      load(System.mapLibraryName(name));
    }
  }

  public static void loadLibrary(Runtime runtime, String name) {
    loadLibrary(name);
  }

  @SuppressWarnings("DoNotCallSuggester")
  public static void load(String file) {
    Unsupported.report("native library " + new File(file).getName());
    Log.w(
        "nativeloader", "Morula runs no native code of an app's, so " + file + " cannot be loaded");
    throw new UnsatisfiedLinkError("dlopen failed: library \"" + file + "\" not found");
  }

  public static void load(Runtime runtime, String file) {
    load(file);
  }
}
