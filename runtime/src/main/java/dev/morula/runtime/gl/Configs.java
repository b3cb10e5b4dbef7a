package dev.morula.runtime.gl;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import android.graphics.PixelFormat;
import android.opengl.EGL14;
import android.opengl.EGLExt;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.sys.NativeBuffer;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.microedition.khronos.egl.EGL10;
import org.jspecify.annotations.Nullable;

/** The driver's configs as a phone offers them: each can draw to a window and a video encoder. */
final class Configs {
  /** More than any driver has. */
  static final int MOST = 1024;

  private static final int FRAMEBUFFER_TARGET_ANDROID = 0x3147;
  private static final Set<Integer> ALWAYS_TRUE =
      Set.of(
          EGLExt.EGL_RECORDABLE_ANDROID, FRAMEBUFFER_TARGET_ANDROID, EGL14.EGL_NATIVE_RENDERABLE);

  /** A pbuffer keeps its pixels over a swap. */
  private static final int AS_A_PBUFFER =
      EGL14.EGL_WINDOW_BIT | EGL14.EGL_SWAP_BEHAVIOR_PRESERVED_BIT;

  private Configs() {}

  /**
   * Those that match a C list of attributes, the best first. Null if the driver refuses the list.
   */
  static long @Nullable [] choose(long display, long attributes) {
    IntStream.Builder wanted = IntStream.builder();
    int types = 0;
    for (long at = attributes; at != 0 && intAt(at) != EGL14.EGL_NONE; at += 2 * Integer.BYTES) {
      int value = intAt(at + Integer.BYTES);
      if (intAt(at) == EGL14.EGL_SURFACE_TYPE) {
        types = value == EGL10.EGL_DONT_CARE ? 0 : value & ~AS_A_PBUFFER;
      } else if (!ALWAYS_TRUE.contains(intAt(at))) {
        wanted.add(intAt(at)).add(value);
      }
    }
    wanted.add(EGL14.EGL_SURFACE_TYPE).add(types | EGL14.EGL_PBUFFER_BIT).add(EGL14.EGL_NONE);
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment found = arena.allocate(JAVA_LONG, MOST);
      MemorySegment count = arena.allocate(JAVA_INT);
      long list = arena.allocateFrom(JAVA_INT, wanted.build().toArray()).address();
      if (!Driver.does("eglChooseConfig", display, list, found.address(), MOST, count.address())) {
        return null;
      }
      // The screen has eight bits a colour, and deeper configs would be sorted first.
      return LongStream.of(found.toArray(JAVA_LONG))
          .limit(count.get(JAVA_INT, 0))
          .filter(config -> valueOf(display, config, EGL14.EGL_RED_SIZE) <= 8)
          .toArray();
    }
  }

  /** Writes an attribute's value, and tells whether there is one. */
  static boolean get(long display, long config, int attribute, long out) {
    boolean ours = ALWAYS_TRUE.contains(attribute);
    if (!Driver.does(
        "eglGetConfigAttrib", display, config, ours ? EGL14.EGL_CONFIG_ID : attribute, out)) {
      return false;
    }
    int value =
        switch (attribute) {
          case EGL14.EGL_SURFACE_TYPE -> intAt(out) | AS_A_PBUFFER;
          case EGL14.EGL_NATIVE_VISUAL_ID -> formatOf(display, config);
          default -> ours ? EGL14.EGL_TRUE : intAt(out);
        };
    CMemory.at(out, Integer.BYTES).putInt(value);
    return true;
  }

  private static int formatOf(long display, long config) {
    if (valueOf(display, config, EGL14.EGL_RED_SIZE) < 8) {
      return PixelFormat.RGB_565;
    }
    return valueOf(display, config, EGL14.EGL_ALPHA_SIZE) > 0
        ? PixelFormat.RGBA_8888
        : PixelFormat.RGBX_8888;
  }

  private static int valueOf(long display, long config, int attribute) {
    NativeBuffer value = NativeBuffer.scratch();
    Driver.call("eglGetConfigAttrib", display, config, attribute, value.address());
    return value.bytes().getInt(0);
  }

  static int intAt(long address) {
    return CMemory.ALL.get(JAVA_INT, address);
  }
}
