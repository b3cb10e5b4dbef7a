package dev.morula.runtime.surface;

import android.graphics.SurfaceTexture;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import java.lang.ref.WeakReference;

/** A SurfaceTexture that a Canvas draws into and a TextureView shows. OpenGL cannot read it. */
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
  }

  public static void nativeSetDefaultBufferSize(SurfaceTexture texture, int width, int height) {
    queueOf(texture).resize(width, height);
  }

  public static void nativeRelease(SurfaceTexture texture) {
    queueOf(texture).destroy();
  }

  public static boolean nativeIsReleased(SurfaceTexture texture) {
    return !queueOf(texture).isAlive();
  }

  public static void nativeFinalize(SurfaceTexture texture) {
    nativeRelease(texture);
    Handles.free(mSurfaceTexture(texture));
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
}
