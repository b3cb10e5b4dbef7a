package dev.morula.runtime.surface;

import android.graphics.SurfaceTexture;
import android.hardware.DataSpace;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import java.lang.ref.WeakReference;
import java.util.Arrays;

/** A SurfaceTexture's queue. What OpenGL does with it is in the package {@code gl}. */
@Serves(SurfaceTexture.class)
public final class SurfaceTextureNatives {
  private SurfaceTextureNatives() {}

  public static void nativeInit(
      SurfaceTexture texture,
      boolean detached,
      int name,
      boolean singleBuffer,
      WeakReference<SurfaceTexture> self) {
    var queue = new BufferQueue();
    queue.setSink(new BufferSink.ToTexture(() -> postEventFromNative(self)));
    mSurfaceTexture(texture, Handles.add(queue));
    mProducer(texture, Handles.add(new Texture(queue, name, !detached)));
  }

  public static void nativeSetDefaultBufferSize(SurfaceTexture texture, int width, int height) {
    queueOf(texture).resize(width, height);
  }

  public static void nativeRelease(SurfaceTexture texture) {
    Texture.of(texture).release();
  }

  public static boolean nativeIsReleased(SurfaceTexture texture) {
    return !queueOf(texture).isAlive();
  }

  public static void nativeFinalize(SurfaceTexture texture) {
    nativeRelease(texture);
    Handles.free(mSurfaceTexture(texture));
    Handles.free(mProducer(texture));
  }

  public static long nativeGetTimestamp(SurfaceTexture texture) {
    Texture state = Texture.of(texture);
    synchronized (state) {
      return state.timestampNanos;
    }
  }

  public static int nativeGetDataSpace(SurfaceTexture texture) {
    return DataSpace.DATASPACE_UNKNOWN;
  }

  /** A frame's first row is its top, and OpenGL's is its bottom. */
  public static void nativeGetTransformMatrix(SurfaceTexture texture, float[] matrix) {
    Arrays.fill(matrix, 0);
    matrix[0] = matrix[10] = matrix[13] = matrix[15] = 1;
    matrix[5] = -1;
  }

  static BufferQueue queueOf(SurfaceTexture texture) {
    return BufferQueue.at(mSurfaceTexture(texture));
  }

  @Hidden(SurfaceTexture.class)
  static native long mSurfaceTexture(SurfaceTexture texture);

  @Hidden(SurfaceTexture.class)
  private static native void mSurfaceTexture(SurfaceTexture texture, long queue);

  @Hidden(SurfaceTexture.class)
  private static native void postEventFromNative(WeakReference<SurfaceTexture> self);

  @Hidden(SurfaceTexture.class)
  static native long mProducer(SurfaceTexture texture);

  @Hidden(SurfaceTexture.class)
  private static native void mProducer(SurfaceTexture texture, long state);
}
