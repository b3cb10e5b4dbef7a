package dev.morula.runtime.ndk;

import android.graphics.PixelFormat;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.sys.Handles;
import dev.morula.runtime.sys.NativeBuffer;
import org.jspecify.annotations.Nullable;

/** An {@code ANativeWindow}: a surface's queue, and the frames that its producer has asked for. */
public final class NativeWindow {
  public final BufferQueue queue;
  int references = 1;
  volatile int format = PixelFormat.RGBA_8888;
  volatile @Nullable Size requested;

  /** What the CPU draws into. It keeps its picture between frames. */
  NativeBuffer pixels = new NativeBuffer(0);

  @Nullable Size locked;

  private NativeWindow(BufferQueue queue) {
    this.queue = queue;
  }

  /** Null for a surface that has been released. */
  public static @Nullable NativeWindow of(@Nullable Surface surface) {
    BufferQueue queue = surface == null ? null : BufferQueue.of(surface);
    return queue == null ? null : new NativeWindow(queue);
  }

  public static NativeWindow at(long handle) {
    return Handles.get(handle, NativeWindow.class);
  }

  public Size size() {
    Size wanted = requested;
    return wanted != null ? wanted : queue.size();
  }
}
