package dev.morula.runtime.gl;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.util.Objects.requireNonNull;

import android.graphics.SurfaceTexture;
import android.opengl.EGL14;
import android.opengl.EGL15;
import android.opengl.EGLDisplay;
import android.opengl.EGLExt;
import android.view.Surface;
import com.google.android.gles_jni.EGLImpl;
import dev.morula.runtime.bionic.Exports;
import dev.morula.runtime.link.Binds;
import dev.morula.runtime.ndk.NativeWindows;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * One of Android's Java methods of EGL. Its parameters are C's, with objects for handles and arrays
 * for pointers. In {@code android.opengl} an offset follows each array.
 */
@Binds({EGL14.class, EGL15.class, EGLExt.class, EGLImpl.class})
public final class EglFunction {
  private static final Map<String, EglFunction> ALL = new ConcurrentHashMap<>();

  static {
    Exports.add(List.of(Egl.class));
  }

  private final Signature signature;
  private final String name;
  private final boolean hasOffsets;

  private EglFunction(String method) {
    signature = Signature.of(method);
    name = signature.name().replaceAll("^_|Impl$|(?<=WindowSurface)Texture$", "");
    hasOffsets = signature.owner().startsWith("android/");
  }

  public static @Nullable Object call(String method, @Nullable Object[] arguments)
      throws ReflectiveOperationException {
    return ALL.computeIfAbsent(method, EglFunction::new).call(arguments);
  }

  private @Nullable Object call(@Nullable Object[] arguments) throws ReflectiveOperationException {
    if (name.equals("nativeClassInit")) {
      EglObjects.defineNone(signature.owner());
      return null;
    } else if (name.contains("Pixmap")) {
      throw new UnsupportedOperationException(name);
    } else if (name.equals("eglInitialize") && !hasOffsets) {
      // Here one array takes both parts of the version.
      int[] version = arguments[1] instanceof int[] given && given.length >= 2 ? given : new int[2];
      return EGL14.eglInitialize(
          (EGLDisplay) EglObjects.wrap(EGLDisplay.class, handleOf(arguments[0])),
          version,
          0,
          version,
          1);
    }
    List<Runnable> afterwards = new ArrayList<>();
    try (Arena arena = Arena.ofConfined()) {
      long[] values = new long[Driver.MAX_INTEGERS];
      int count = 0;
      for (int i = 0; i < arguments.length; i++) {
        Class<?> type = signature.type().parameterType(i);
        Object argument = arguments[i];
        if (type.isArray()) {
          int offset = hasOffsets ? (Integer) requireNonNull(arguments[++i]) : 0;
          values[count++] = argument == null ? 0 : copy(argument, offset, arena, afterwards);
        } else if (type == Object.class) {
          values[count++] =
              name.equals("eglCreateWindowSurface") ? window(argument, afterwards) : 0;
        } else {
          values[count++] =
              argument instanceof Number number ? number.longValue() : handleOf(argument);
        }
      }
      long result = invoke(values);
      afterwards.forEach(Runnable::run);
      Class<?> returned = signature.type().returnType();
      return returned.isPrimitive() || returned == String.class
          ? signature.box(result)
          : EglObjects.wrap(returned, result);
    }
  }

  private long invoke(long[] values) throws ReflectiveOperationException {
    try {
      return Exports.has(name) ? Exports.call(name, values) : Driver.call(name, values);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw e;
    }
  }

  private static long handleOf(@Nullable Object object) {
    if (object == null) {
      throw new IllegalArgumentException("Object is set to null.");
    }
    return EglObjects.handleOf(object);
  }

  private static long window(@Nullable Object given, List<Runnable> afterwards) {
    Surface surface =
        given instanceof SurfaceTexture texture ? new Surface(texture) : (Surface) given;
    long window = NativeWindows.ANativeWindow_fromSurface(0, surface);
    if (window == 0) {
      throw new IllegalArgumentException(
          "Make sure the SurfaceView or associated SurfaceHolder has a valid Surface");
    }
    if (given instanceof SurfaceTexture) {
      requireNonNull(surface).release();
    }
    afterwards.add(() -> NativeWindows.ANativeWindow_release(window));
    return window;
  }

  /** A copy for C, with room for every config, and what brings its changes back. */
  private long copy(Object array, int offset, Arena arena, List<Runnable> afterwards) {
    if (array instanceof Object[] configs) {
      MemorySegment handles = arena.allocate(JAVA_LONG, Configs.MOST);
      afterwards.add(
          () -> {
            long[] found =
                LongStream.of(handles.toArray(JAVA_LONG)).takeWhile(it -> it != 0).toArray();
            if (offset + found.length > configs.length) {
              throw new IllegalArgumentException("length - configsOffset < config_size < needed");
            }
            for (int i = 0; i < found.length; i++) {
              configs[offset + i] =
                  EglObjects.wrap(configs.getClass().getComponentType(), found[i]);
            }
          });
      return handles.address();
    }
    MemorySegment given = Signature.tailOf(array, offset);
    if (given.byteSize() == 0) {
      throw new IllegalArgumentException("length - offset < 1 < needed");
    }
    boolean isList =
        name.startsWith("eglCreate")
            || (name.equals("eglChooseConfig")
                && afterwards.isEmpty()
                && given.byteSize() > Integer.BYTES);
    if (isList && given.elements(JAVA_INT).noneMatch(it -> it.get(JAVA_INT, 0) == EGL14.EGL_NONE)) {
      throw new IllegalArgumentException("attrib_list must contain EGL_NONE!");
    }
    MemorySegment copy = arena.allocate(given.byteSize() + Long.BYTES, Long.BYTES).copyFrom(given);
    int[] before = given.toArray(JAVA_INT);
    // Two parameters may be parts of one array, so only what has changed is brought back.
    afterwards.add(
        () -> {
          for (int i = 0; i < before.length; i++) {
            if (copy.getAtIndex(JAVA_INT, i) != before[i]) {
              given.setAtIndex(JAVA_INT, i, copy.getAtIndex(JAVA_INT, i));
            }
          }
        });
    return copy.address();
  }
}
