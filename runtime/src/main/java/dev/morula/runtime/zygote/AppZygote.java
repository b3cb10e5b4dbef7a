package dev.morula.runtime.zygote;

import android.app.ActivityThread;
import android.app.LoadedApk;
import android.app.ZygotePreload;
import android.content.ComponentName;
import android.content.pm.ApplicationInfo;
import android.os.Parcel;
import android.util.Log;
import dev.morula.protocol.SpawnRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * The main class of a process that Android would fork from an app's own zygote. A JVM cannot fork,
 * so each such process runs the app's preload class itself, before it becomes an app process.
 */
public final class AppZygote {
  private static final String TAG = "AppZygoteInit";

  private AppZygote() {}

  /** The request for a process like {@code plain}, which first preloads {@code app}. */
  public static SpawnRequest preloading(ApplicationInfo app, SpawnRequest plain) {
    Parcel parcel = Parcel.obtain();
    try {
      app.writeToParcel(parcel, 0);
      List<String> arguments = new ArrayList<>(plain.args());
      arguments.addFirst(Base64.getEncoder().encodeToString(parcel.marshall()));
      return new SpawnRequest(
          plain.niceName(), plain.uid(), plain.targetSdk(), AppZygote.class.getName(), arguments);
    } finally {
      parcel.recycle();
    }
  }

  public static void main(String[] arguments) {
    byte[] bytes = Base64.getDecoder().decode(arguments[0]);
    Parcel parcel = Parcel.obtain();
    parcel.unmarshall(bytes, 0, bytes.length);
    parcel.setDataPosition(0);
    preload(ApplicationInfo.CREATOR.createFromParcel(parcel));
    ActivityThread.main(Arrays.copyOfRange(arguments, 1, arguments.length));
  }

  /** The framework caches the loader by its path, so the app finds its classes as they are left. */
  private static void preload(ApplicationInfo app) {
    if (app.zygotePreloadName == null) {
      return;
    }
    ClassLoader loader = new LoadedApk(null, app, null, null, false, true, false).getClassLoader();
    try {
      String name =
          ComponentName.createRelative(app.packageName, app.zygotePreloadName).getClassName();
      Class.forName(name, true, loader)
          .asSubclass(ZygotePreload.class)
          .getConstructor()
          .newInstance()
          .doPreload(app);
    } catch (ReflectiveOperationException | ClassCastException e) {
      Log.e(TAG, "AppZygote application preload failed for " + app.zygotePreloadName, e);
    }
  }
}
