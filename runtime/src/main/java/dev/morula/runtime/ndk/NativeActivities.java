package dev.morula.runtime.ndk;

import android.app.NativeActivity;
import dev.morula.runtime.link.Hidden;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** What {@code android/native_activity.h} lets native code ask of its activity, from any thread. */
public final class NativeActivities {
  /** By the address of the {@code ANativeActivity}. */
  public static final Map<Long, NativeActivity> RUNNING = new ConcurrentHashMap<>();

  private NativeActivities() {}

  public static void ANativeActivity_finish(long activity) {
    post(activity, NativeActivity::finish);
  }

  public static void ANativeActivity_setWindowFormat(long activity, int format) {
    post(activity, it -> it.getWindow().setFormat(format));
  }

  public static void ANativeActivity_setWindowFlags(long activity, int add, int remove) {
    post(activity, it -> it.getWindow().setFlags(add, add | remove));
  }

  public static void ANativeActivity_showSoftInput(long activity, int flags) {
    post(activity, it -> showIme(it, flags));
  }

  public static void ANativeActivity_hideSoftInput(long activity, int flags) {
    post(activity, it -> hideIme(it, flags));
  }

  private static void post(long address, Consumer<NativeActivity> action) {
    NativeActivity activity = RUNNING.get(address);
    if (activity != null) {
      activity.getMainExecutor().execute(() -> action.accept(activity));
    }
  }

  @Hidden(NativeActivity.class)
  private static native void showIme(NativeActivity activity, int flags);

  @Hidden(NativeActivity.class)
  private static native void hideIme(NativeActivity activity, int flags);
}
