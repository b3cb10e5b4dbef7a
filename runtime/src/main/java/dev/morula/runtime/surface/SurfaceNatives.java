package dev.morula.runtime.surface;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.os.IBinder;
import android.os.Parcel;
import android.util.Size;
import android.view.Surface;
import android.view.SurfaceControl;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Our surfaces' pointers are handles of a {@link BufferQueue}; those that hwui draws into are the
 * library's.
 */
@Serves(value = Surface.class, bound = true)
@Ignores(
    reason = "Hints for a queue whose producer can be held up",
    methods = {
      "nativeAllocateBuffers",
      "nativeSetScalingMode",
      "nativeForceScopedDisconnect",
      "nativeSetFrameRate",
      "nativeIsConsumerRunningBehind",
      "nativeDestroy"
    })
public final class SurfaceNatives {
  /**
   * A canvas keeps its picture between frames, so that a dirty rectangle is all there is to draw.
   */
  private static final Map<BufferQueue, Bitmap> CANVASES =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** A locked surface has a second reference, which its unlocking releases. */
  private static final Set<Long> LOCKED = ConcurrentHashMap.newKeySet();

  private SurfaceNatives() {}

  public static long nativeGetFromBlastBufferQueue(long surface, long queue) {
    boolean same = Handles.isHandle(surface) && BufferQueue.at(surface) == BufferQueue.at(queue);
    return same ? surface : Handles.add(BufferQueue.at(queue));
  }

  /** What is drawn goes to the layer, at the size that the layer was built with. */
  public static void copyFrom(Surface surface, SurfaceControl layer) {
    var queue = new BufferQueue();
    queue.setSink(
        new BufferSink.ToLayer(LayerHandle.idOf(layer.mNativeObject), /* opaque= */ false, null));
    queue.resize(layer.getWidth(), layer.getHeight());
    updateNativeObject(surface, Handles.add(queue));
  }

  public static long nativeCreateFromSurfaceTexture(SurfaceTexture texture) {
    return Handles.add(SurfaceTextureNatives.queueOf(texture));
  }

  public static void nativeRelease(long surface) {
    if (!Handles.isHandle(surface)) {
      release(surface);
    } else if (!LOCKED.remove(surface)) {
      Handles.free(surface);
    }
  }

  public static boolean nativeIsValid(long surface) {
    return Handles.isHandle(surface) || isValid(surface);
  }

  public static int nativeGetWidth(long surface) {
    return Handles.isHandle(surface) ? BufferQueue.at(surface).size().getWidth() : width(surface);
  }

  public static int nativeGetHeight(long surface) {
    return Handles.isHandle(surface) ? BufferQueue.at(surface).size().getHeight() : height(surface);
  }

  public static long nativeGetNextFrameNumber(long surface) {
    return BufferQueue.at(surface).nextFrameNumber();
  }

  public static long nativeLockCanvas(long surface, Canvas canvas, @Nullable Rect dirty) {
    lock(BufferQueue.at(surface), canvas, dirty);
    LOCKED.add(surface);
    return surface;
  }

  static void lock(BufferQueue queue, Canvas canvas, @Nullable Rect dirty) {
    if (!queue.isAlive()) {
      throw new IllegalArgumentException("The surface has been abandoned");
    }
    Size size = queue.size();
    Bitmap picture = CANVASES.get(queue);
    if (picture == null || !sizeOf(picture).equals(size)) {
      picture = Bitmap.createBitmap(size.getWidth(), size.getHeight(), Bitmap.Config.ARGB_8888);
      picture.setDensity(Bitmap.DENSITY_NONE);
      CANVASES.put(queue, picture);
      if (dirty != null) {
        dirty.set(0, 0, size.getWidth(), size.getHeight());
      }
    }
    canvas.setBitmap(picture);
    if (dirty != null) {
      canvas.clipRect(dirty);
    }
  }

  public static void nativeUnlockCanvasAndPost(long surface, Canvas canvas) {
    BufferQueue queue = BufferQueue.at(surface);
    Bitmap picture = requireNonNull(CANVASES.get(queue));
    canvas.setBitmap(null);
    queue.queueFrame(sizeOf(picture), buffer -> HostPixels.read(picture, buffer));
  }

  public static void nativeWriteToParcel(long surface, Parcel out) {
    out.writeStrongBinder(surface == 0 ? null : BufferQueue.at(surface).binder());
  }

  public static long nativeReadFromParcel(long surface, Parcel in) {
    IBinder owner = in.readStrongBinder();
    if (owner == null) {
      return 0;
    }
    var queue = new BufferQueue();
    queue.setSink(new RemoteQueue(owner));
    return Handles.add(queue);
  }

  private static Size sizeOf(Bitmap picture) {
    return new Size(picture.getWidth(), picture.getHeight());
  }

  @Hidden(value = Surface.class, member = "nativeRelease")
  private static native void release(long surface);

  @Hidden(value = Surface.class, member = "nativeIsValid")
  private static native boolean isValid(long surface);

  @Hidden(value = Surface.class, member = "nativeGetWidth")
  private static native int width(long surface);

  @Hidden(value = Surface.class, member = "nativeGetHeight")
  private static native int height(long surface);

  @Hidden(Surface.class)
  private static native void updateNativeObject(Surface surface, long pointer);
}
