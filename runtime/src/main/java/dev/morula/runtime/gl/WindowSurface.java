package dev.morula.runtime.gl;

import static java.util.Objects.requireNonNull;

import android.opengl.EGL14;
import android.opengl.EGL15;
import android.opengl.GLES20;
import android.util.Size;
import dev.morula.runtime.ndk.NativeWindow;
import dev.morula.runtime.surface.BufferFormat;
import dev.morula.runtime.surface.Vsync;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.NativeBuffer;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** An EGL surface that draws to a Surface. EGL lets one thread at a time use it. */
final class WindowSurface {
  private static final int GL_COLORSPACE = 0x309d;

  final NativeWindow window;
  private final long display;
  private final long config;
  private final int[] attributes;

  volatile long pbuffer;
  private @Nullable Size size;

  int swapInterval = 1;
  OptionalLong presentationNanos = OptionalLong.empty();
  private long lastSwapNanos = System.nanoTime() - Vsync.PERIOD_NANOS;

  WindowSurface(long display, long config, NativeWindow window, long list) {
    this.display = display;
    this.config = config;
    this.window = window;
    int colorSpace = EGL15.EGL_GL_COLORSPACE_LINEAR;
    for (long at = list; at != 0 && Configs.intAt(at) != EGL14.EGL_NONE; at += 2 * Integer.BYTES) {
      colorSpace =
          Configs.intAt(at) == GL_COLORSPACE ? Configs.intAt(at + Integer.BYTES) : colorSpace;
    }
    attributes =
        new int[] {
          EGL14.EGL_WIDTH, 0, EGL14.EGL_HEIGHT, 0, GL_COLORSPACE, colorSpace, EGL14.EGL_NONE
        };
  }

  /** Follows the window's size, and tells whether there is a pbuffer of it. */
  boolean fit() {
    Size wanted = window.size();
    if (wanted.equals(size)) {
      return true;
    }
    attributes[1] = wanted.getWidth();
    attributes[3] = wanted.getHeight();
    long next;
    try (Arena arena = Arena.ofConfined()) {
      next =
          Driver.call(
              "eglCreatePbufferSurface",
              display,
              config,
              arena.allocateFrom(ValueLayout.JAVA_INT, attributes).address());
    }
    if (next == 0) {
      return false;
    }
    if (pbuffer != 0) {
      if (isCurrent()) {
        long read = Driver.call("eglGetCurrentSurface", EGL14.EGL_READ);
        Driver.call(
            "eglMakeCurrent",
            display,
            next,
            read == pbuffer ? next : read,
            Driver.call("eglGetCurrentContext"));
      }
      Driver.call("eglDestroySurface", display, pbuffer);
    }
    pbuffer = next;
    size = wanted;
    return true;
  }

  boolean isCurrent() {
    return Driver.call("eglGetCurrentSurface", EGL14.EGL_DRAW) == pbuffer;
  }

  void swap() {
    Size drawn = requireNonNull(size);
    boolean isShown = window.queue.consumer() == null;
    BufferFormat format = isShown ? BufferFormat.BGRA_8888 : BufferFormat.RGBA_8888;
    try (var frame = window.queue.dequeue(drawn, format)) {
      long pixels = NativeBuffer.addressOf(frame.pixels());
      OwnContext.run(
          pbuffer,
          _ ->
              Driver.call(
                  "glReadPixels",
                  0,
                  0,
                  drawn.getWidth(),
                  drawn.getHeight(),
                  OwnContext.formatOf(format),
                  GLES20.GL_UNSIGNED_BYTE,
                  pixels));
      window.queue.queue(frame, presentationNanos.orElseGet(DeviceClock::uptimeNanos));
    }
    presentationNanos = OptionalLong.empty();
    if (isShown) {
      awaitVsync();
    }
    fit();
  }

  /**
   * A queue never holds its producer up, so without this a game would draw frames that nobody sees.
   */
  private void awaitVsync() {
    long due = lastSwapNanos + swapInterval * Vsync.PERIOD_NANOS;
    LockSupport.parkNanos(due - System.nanoTime());
    // A phone's queue has a frame in hand, so one that is a little late delays no other.
    lastSwapNanos = Math.max(due, System.nanoTime() - Vsync.PERIOD_NANOS);
  }
}
