package dev.morula.runtime.gl;

import android.opengl.EGL14;
import android.util.Log;
import dev.morula.protocol.host.Mesa;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.bionic.Exports;
import dev.morula.runtime.bionic.Stubs;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.ndk.NativeWindow;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.NativeBuffer;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The functions in which Android's EGL differs from the driver's, with C's parameters. A window
 * surface is a handle, and everything else is the driver's own.
 */
public final class Egl {
  private static final int PLATFORM_SURFACELESS_MESA = 0x31dd;

  /** Those of the driver's extensions that need no window, and so work as they are. */
  private static final Pattern KEPT =
      Pattern.compile(
          "EGL_KHR_(config_attribs|create_context(_no_error)?|fence_sync|get_all_proc_addresses|gl_\\w+|image_base|no_config_context|reusable_sync|surfaceless_context|wait_sync)|EGL_EXT_create_context_robustness");

  private static final String ADDED = "EGL_ANDROID_presentation_time EGL_ANDROID_recordable ";

  private static final Map<Long, WindowSurface> WINDOWS = new ConcurrentHashMap<>();
  private static final Set<Long> CONTEXTS = ConcurrentHashMap.newKeySet();

  private static long onlyDisplay;
  private static int initializations;

  private Egl() {}

  public static synchronized long eglGetDisplay() {
    if (onlyDisplay == 0) {
      // Looking a function up clears the last error.
      Driver.require("eglGetError");
      onlyDisplay = Driver.call("eglGetPlatformDisplay", PLATFORM_SURFACELESS_MESA, 0, 0);
    }
    return onlyDisplay;
  }

  public static long eglGetPlatformDisplay() {
    return eglGetDisplay();
  }

  public static synchronized boolean eglInitialize(long display, long major, long minor) {
    boolean done = Driver.does("eglInitialize", display, major, minor);
    if (!done && display == onlyDisplay) {
      throw Unsupported.of("OpenGL ES without a driver that starts. " + Mesa.ADVICE);
    }
    initializations += done ? 1 : 0;
    return done;
  }

  /** Android counts, since libraries share the display. The driver stays up for our own context. */
  public static synchronized boolean eglTerminate(long display) {
    if (display != onlyDisplay) {
      return Driver.does("eglTerminate", display);
    }
    if (initializations > 0 && --initializations == 0) {
      WINDOWS.keySet().forEach(surface -> eglDestroySurface(display, surface));
      CONTEXTS.forEach(context -> eglDestroyContext(display, context));
    }
    return true;
  }

  public static synchronized int getInitCount() {
    return initializations;
  }

  public static @Nullable String eglQueryString(long display, int name) {
    long answer = Driver.call("eglQueryString", display, name);
    String text = answer == 0 ? null : NativeBuffer.stringAt(answer);
    if (text == null || name != EGL14.EGL_EXTENSIONS) {
      return name == EGL14.EGL_CLIENT_APIS && text != null ? "OpenGL_ES" : text;
    }
    return display == 0
        ? "EGL_EXT_client_extensions EGL_KHR_platform_android"
        : ADDED
            + Stream.of(text.split(" "))
                .filter(KEPT.asMatchPredicate())
                .collect(Collectors.joining(" "));
  }

  public static long eglGetProcAddress(String name) {
    return name.startsWith("egl") && Exports.has(name) ? Stubs.exported(name) : Driver.find(name);
  }

  public static boolean eglChooseConfig(
      long display, long attributes, long out, int room, long count) {
    long[] configs = Configs.choose(display, attributes);
    if (configs == null || count == 0) {
      return configs != null && Driver.does("eglGetConfigs", display, 0, 0, 0);
    }
    int given = out == 0 ? configs.length : Math.clamp(room, 0, configs.length);
    if (out != 0) {
      CMemory.at(out, given * Long.BYTES).asLongBuffer().put(configs, 0, given);
    }
    CMemory.at(count, Integer.BYTES).putInt(given);
    return true;
  }

  public static boolean eglGetConfigs(long display, long out, int room, long count) {
    return eglChooseConfig(display, 0, out, room, count);
  }

  public static boolean eglGetConfigAttrib(long display, long config, int attribute, long out) {
    return Configs.get(display, config, attribute, out);
  }

  public static long eglCreateContext(long display, long config, long shared, long attributes) {
    long context = Driver.call("eglCreateContext", display, config, shared, attributes);
    if (context != 0) {
      CONTEXTS.add(context);
    }
    return context;
  }

  public static boolean eglDestroyContext(long display, long context) {
    CONTEXTS.remove(context);
    return Driver.does("eglDestroyContext", display, context);
  }

  public static synchronized long eglCreateWindowSurface(
      long display, long config, long handle, long attributes) {
    NativeWindow window = handle == 0 ? null : NativeWindow.at(handle);
    if (window == null
        || !window.queue.isAlive()
        || WINDOWS.values().stream().anyMatch(other -> other.window.queue == window.queue)) {
      Log.e("libEGL", "eglCreateWindowSurface: the window is abandoned, or already connected");
      // The driver refuses every window, and so sets the thread's error.
      return Driver.call("eglCreateWindowSurface", display, config, 0, 0);
    }
    var surface = new WindowSurface(display, config, window, attributes);
    long made = surface.fit() ? Handles.add(surface) : 0;
    if (made != 0) {
      WINDOWS.put(made, surface);
    }
    return made;
  }

  public static boolean eglDestroySurface(long display, long surface) {
    long drivers = driversOf(surface);
    if (WINDOWS.remove(surface) != null) {
      Handles.free(surface);
    }
    return Driver.does("eglDestroySurface", display, drivers);
  }

  public static boolean eglMakeCurrent(long display, long draw, long read, long context) {
    WindowSurface window = WINDOWS.get(draw);
    return Driver.does("eglMakeCurrent", display, driversOf(draw), driversOf(read), context)
        && (window == null || window.fit());
  }

  public static long eglGetCurrentSurface(int which) {
    long current = Driver.isLoaded() ? Driver.call("eglGetCurrentSurface", which) : 0;
    return WINDOWS.entrySet().stream()
        .filter(it -> it.getValue().pbuffer == current)
        .map(Map.Entry::getKey)
        .findAny()
        .orElse(current);
  }

  /** Asking for none of these loads the driver. */
  public static long eglGetCurrentContext() {
    return Driver.isLoaded() ? Driver.call("eglGetCurrentContext") : 0;
  }

  public static long eglGetCurrentDisplay() {
    return Driver.isLoaded() ? Driver.call("eglGetCurrentDisplay") : 0;
  }

  public static boolean eglQuerySurface(long display, long surface, int attribute, long out) {
    WindowSurface window = WINDOWS.get(surface);
    if (window != null
        && window.isCurrent()
        && (attribute == EGL14.EGL_WIDTH || attribute == EGL14.EGL_HEIGHT)) {
      window.fit();
    }
    return Driver.does("eglQuerySurface", display, driversOf(surface), attribute, out);
  }

  public static boolean eglSurfaceAttrib(long display, long surface, int attribute, int value) {
    return (attribute == EGL14.EGL_SWAP_BEHAVIOR && WINDOWS.containsKey(surface))
        || Driver.does("eglSurfaceAttrib", display, driversOf(surface), attribute, value);
  }

  public static boolean eglSwapInterval(long display, int interval) {
    WindowSurface window = WINDOWS.get(eglGetCurrentSurface(EGL14.EGL_DRAW));
    if (window != null) {
      window.swapInterval = Math.clamp(interval, 0, 1);
    }
    return Driver.does("eglSwapInterval", display, interval);
  }

  public static boolean eglPresentationTimeANDROID(long display, long surface, long nanos) {
    WindowSurface window = WINDOWS.get(surface);
    if (window != null) {
      window.presentationNanos = OptionalLong.of(nanos);
    }
    return eglQuerySurface(display, surface, EGL14.EGL_CONFIG_ID, NativeBuffer.scratch().address());
  }

  /** The extension is not offered, so there is never a fence. */
  public static int eglDupNativeFenceFDANDROID() {
    return -1;
  }

  public static boolean eglSwapBuffers(long display, long surface) {
    WindowSurface window = WINDOWS.get(surface);
    // The driver makes the checks, and takes no surface for a bad one.
    boolean abandoned = window != null && !window.window.queue.isAlive();
    boolean done = Driver.does("eglSwapBuffers", display, abandoned ? 0 : driversOf(surface));
    if (done && window != null) {
      window.swap();
    }
    return done;
  }

  private static long driversOf(long surface) {
    WindowSurface window = WINDOWS.get(surface);
    return window != null ? window.pbuffer : surface;
  }
}
