package dev.morula.runtime.linker;

import android.app.NativeActivity;
import android.content.res.AssetManager;
import android.os.MessageQueue;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.bionic.Bridge;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.ndk.Assets;
import dev.morula.runtime.ndk.NativeActivities;
import dev.morula.runtime.ndk.NativeWindow;
import dev.morula.runtime.ndk.NativeWindows;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.NativeBuffer;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** Loads a NativeActivity's library, and passes the activity's life to its callbacks. */
@Serves(NativeActivity.class)
public final class NativeActivityNatives {
  /** The fields of {@code ANativeActivityCallbacks}, in their order. */
  private enum Callback {
    START,
    RESUME,
    SAVE_INSTANCE_STATE,
    PAUSE,
    STOP,
    DESTROY,
    WINDOW_FOCUS_CHANGED,
    WINDOW_CREATED,
    WINDOW_RESIZED,
    WINDOW_REDRAW_NEEDED,
    WINDOW_DESTROYED,
    INPUT_QUEUE_CREATED,
    INPUT_QUEUE_DESTROYED,
    CONTENT_RECT_CHANGED,
    CONFIGURATION_CHANGED,
    LOW_MEMORY
  }

  private static final class Code {
    final long callbacks = CMemory.lasting(new long[Callback.values().length]);
    long activity;
    long window;
    @Nullable Size size;

    @SuppressWarnings("EnumOrdinal")
    long tell(Callback callback, long argument) {
      long function =
          CMemory.at(callbacks + (long) Long.BYTES * callback.ordinal(), Long.BYTES).getLong();
      return function == 0 ? 0 : Bridge.call(function, activity, argument, 0, 0);
    }
  }

  private static volatile String lastError = "";

  private NativeActivityNatives() {}

  private static Code at(long code) {
    return Handles.get(code, Code.class);
  }

  public static long loadNativeCode(
      NativeActivity activity,
      String path,
      String function,
      MessageQueue queue,
      @Nullable String internalData,
      @Nullable String obb,
      @Nullable String externalData,
      int sdk,
      AssetManager assets,
      byte @Nullable [] savedState,
      ClassLoader loader,
      String libraryPath) {
    long onCreate;
    try {
      onCreate = DynamicLinker.functionOf(loader, path, function);
    } catch (UnsatisfiedLinkError e) {
      lastError = String.valueOf(e.getMessage());
      return 0;
    }
    var code = new Code();
    code.activity =
        CMemory.lasting(
            code.callbacks,
            0,
            0,
            0,
            text(internalData),
            text(externalData),
            sdk,
            0,
            Assets.AAssetManager_fromJava(0, assets),
            text(obb));
    Bridge.holdActivity(code.activity, activity);
    NativeActivities.RUNNING.put(code.activity, activity);
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment state =
          savedState == null
              ? MemorySegment.NULL
              : arena.allocateFrom(ValueLayout.JAVA_BYTE, savedState);
      Bridge.call(onCreate, code.activity, state.address(), state.byteSize(), 0);
    }
    return Handles.add(code);
  }

  private static long text(@Nullable String path) {
    return path == null ? 0 : CMemory.lasting(path);
  }

  public static String getDlError(NativeActivity activity) {
    return lastError;
  }

  public static void unloadNativeCode(NativeActivity activity, long handle) {
    Code code = at(handle);
    code.tell(Callback.DESTROY, 0);
    NativeActivities.RUNNING.remove(code.activity);
    Bridge.holdActivity(code.activity, null);
    Handles.free(handle);
  }

  public static void onStartNative(NativeActivity activity, long code) {
    at(code).tell(Callback.START, 0);
  }

  public static void onResumeNative(NativeActivity activity, long code) {
    at(code).tell(Callback.RESUME, 0);
  }

  public static void onPauseNative(NativeActivity activity, long code) {
    at(code).tell(Callback.PAUSE, 0);
  }

  public static void onStopNative(NativeActivity activity, long code) {
    at(code).tell(Callback.STOP, 0);
  }

  public static void onConfigurationChangedNative(NativeActivity activity, long code) {
    at(code).tell(Callback.CONFIGURATION_CHANGED, 0);
  }

  public static void onLowMemoryNative(NativeActivity activity, long code) {
    at(code).tell(Callback.LOW_MEMORY, 0);
  }

  public static byte @Nullable [] onSaveInstanceStateNative(NativeActivity activity, long code) {
    var length = new NativeBuffer(Long.BYTES);
    long state = at(code).tell(Callback.SAVE_INSTANCE_STATE, length.address());
    byte[] saved = new byte[state == 0 ? 0 : Math.toIntExact(length.bytes().getLong(0))];
    CMemory.at(state, saved.length).get(saved);
    Bridge.call(SystemLibraries.find("free"), state, 0, 0, 0);
    return saved.length == 0 ? null : saved;
  }

  public static void onWindowFocusChangedNative(
      NativeActivity activity, long code, boolean focused) {
    at(code).tell(Callback.WINDOW_FOCUS_CHANGED, focused ? 1 : 0);
  }

  public static void onSurfaceCreatedNative(NativeActivity activity, long handle, Surface surface) {
    Code code = at(handle);
    code.window = NativeWindows.ANativeWindow_fromSurface(0, surface);
    if (code.window != 0) {
      code.size = NativeWindow.at(code.window).queue.size();
      code.tell(Callback.WINDOW_CREATED, code.window);
    }
  }

  public static void onSurfaceChangedNative(
      NativeActivity activity, long handle, Surface surface, int format, int width, int height) {
    Code code = at(handle);
    var size = new Size(width, height);
    if (code.window == 0 || NativeWindow.at(code.window).queue != BufferQueue.of(surface)) {
      onSurfaceDestroyedNative(activity, handle);
      onSurfaceCreatedNative(activity, handle, surface);
    } else if (!size.equals(code.size)) {
      code.size = size;
      code.tell(Callback.WINDOW_RESIZED, code.window);
    }
  }

  public static void onSurfaceRedrawNeededNative(
      NativeActivity activity, long handle, Surface surface) {
    Code code = at(handle);
    if (code.window != 0) {
      code.tell(Callback.WINDOW_REDRAW_NEEDED, code.window);
    }
  }

  public static void onSurfaceDestroyedNative(NativeActivity activity, long handle) {
    Code code = at(handle);
    if (code.window != 0) {
      code.tell(Callback.WINDOW_DESTROYED, code.window);
      NativeWindows.ANativeWindow_release(code.window);
      code.window = 0;
    }
  }

  public static void onInputQueueCreatedNative(NativeActivity activity, long code, long queue) {
    at(code).tell(Callback.INPUT_QUEUE_CREATED, queue);
  }

  public static void onInputQueueDestroyedNative(NativeActivity activity, long code, long queue) {
    at(code).tell(Callback.INPUT_QUEUE_DESTROYED, queue);
  }

  public static void onContentRectChangedNative(
      NativeActivity activity, long code, int x, int y, int width, int height) {
    try (Arena arena = Arena.ofConfined()) {
      at(code)
          .tell(
              Callback.CONTENT_RECT_CHANGED,
              arena.allocateFrom(ValueLayout.JAVA_INT, x, y, x + width, y + height).address());
    }
  }
}
