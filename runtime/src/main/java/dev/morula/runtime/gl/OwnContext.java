package dev.morula.runtime.gl;

import android.opengl.EGL14;
import android.opengl.GLES11Ext;
import android.opengl.GLES20;
import android.opengl.GLUtils;
import dev.morula.runtime.surface.BufferFormat;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.util.function.LongConsumer;

/** The context in which we copy pixels to and from the app's surfaces and textures. */
final class OwnContext {
  private static final int PACK_REVERSE_ROW_ORDER_ANGLE = 0x93a4;

  private static long context;

  private OwnContext() {}

  /** Runs {@code work} with it current, on a surface or on none, once the app's drawing is done. */
  static void run(long surface, LongConsumer work) {
    long display = Egl.eglGetDisplay();
    long apps = Driver.call("eglGetCurrentContext");
    long draw = Driver.call("eglGetCurrentSurface", EGL14.EGL_DRAW);
    long read = Driver.call("eglGetCurrentSurface", EGL14.EGL_READ);
    Driver.call("glFinish");
    synchronized (OwnContext.class) {
      if (context == 0) {
        try (Arena arena = Arena.ofConfined()) {
          long attributes =
              arena
                  .allocateFrom(
                      ValueLayout.JAVA_INT, EGL14.EGL_CONTEXT_CLIENT_VERSION, 3, EGL14.EGL_NONE)
                  .address();
          context = Driver.call("eglCreateContext", display, 0, 0, attributes);
        }
      }
      if (context == 0 || !Driver.does("eglMakeCurrent", display, surface, surface, context)) {
        throw new IllegalStateException(
            "Mesa gives no context for copying: "
                + GLUtils.getEGLErrorString((int) Driver.call("eglGetError")));
      }
      try {
        Driver.call("glPixelStorei", PACK_REVERSE_ROW_ORDER_ANGLE, 1);
        Driver.call("glPixelStorei", GLES20.GL_UNPACK_ALIGNMENT, 1);
        work.accept(context);
        Driver.call("glFinish");
      } finally {
        Driver.call("eglMakeCurrent", display, draw, read, apps);
      }
    }
  }

  /** OpenGL's name for the order of a frame's colours. */
  static int formatOf(BufferFormat format) {
    return switch (format) {
      case BGRA_8888 -> GLES11Ext.GL_BGRA;
      case RGBA_8888 -> GLES20.GL_RGBA;
      case RGB_565 -> GLES20.GL_RGB;
    };
  }
}
