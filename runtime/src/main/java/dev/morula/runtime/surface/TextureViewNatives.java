package dev.morula.runtime.surface;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.view.TextureView;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import org.jspecify.annotations.Nullable;

/**
 * The host's hwui has no texture layers, so the view draws its texture's last frame as a bitmap.
 */
@Serves(TextureView.class)
@Ignores(reason = "The view's window is its texture's queue", methods = "nDestroyNativeWindow")
public final class TextureViewNatives {
  // View's private flags.
  private static final int PFLAG_DRAWN = 0x20;
  private static final int PFLAG_DIRTY_MASK = 0x200000;

  private TextureViewNatives() {}

  public static void draw(TextureView view, Canvas canvas) {
    view.mPrivateFlags = (view.mPrivateFlags & ~PFLAG_DIRTY_MASK) | PFLAG_DRAWN;
    if (!canvas.isHardwareAccelerated()) {
      return;
    }
    boolean isNew = !view.isAvailable();
    SurfaceTexture texture =
        isNew ? new SurfaceTexture(false) : requireNonNull(view.getSurfaceTexture());
    TextureView.SurfaceTextureListener listener = view.getSurfaceTextureListener();
    texture.setOnFrameAvailableListener(mUpdateListener(view), view.getHandler());
    if (isNew) {
      mSurface(view, texture);
      nCreateNativeWindow(view, texture);
      texture.setDefaultBufferSize(view.getWidth(), view.getHeight());
      if (listener != null) {
        listener.onSurfaceTextureAvailable(texture, view.getWidth(), view.getHeight());
      }
    }
    int saved = canvas.save();
    canvas.concat(view.getTransform(null));
    boolean drawn = drawFrame(view, canvas, view.getWidth(), view.getHeight());
    canvas.restoreToCount(saved);
    if (drawn && mUpdateLayer(view) && listener != null) {
      mUpdateLayer(view, false);
      listener.onSurfaceTextureUpdated(texture);
    }
  }

  public static @Nullable Bitmap getBitmap(TextureView view, @Nullable Bitmap into) {
    if (into != null && view.isAvailable()) {
      drawFrame(view, new Canvas(into), into.getWidth(), into.getHeight());
    }
    return into;
  }

  public static void nCreateNativeWindow(TextureView view, SurfaceTexture texture) {
    mNativeWindow(view, SurfaceTextureNatives.mSurfaceTexture(texture));
  }

  public static boolean nLockCanvas(long window, Canvas canvas, @Nullable Rect dirty) {
    boolean alive = BufferQueue.at(window).isAlive();
    if (alive) {
      SurfaceNatives.lock(BufferQueue.at(window), canvas, dirty);
    }
    return alive;
  }

  public static void nUnlockCanvasAndPost(long window, Canvas canvas) {
    SurfaceNatives.nativeUnlockCanvasAndPost(window, canvas);
  }

  private static boolean drawFrame(TextureView view, Canvas canvas, int width, int height) {
    Texture texture = Texture.of(requireNonNull(view.getSurfaceTexture()));
    Bitmap frame = texture.queue.lastFrame();
    if (frame != null) {
      synchronized (texture) {
        texture.queue.readLastFrame(shown -> texture.timestampNanos = shown.timestampNanos());
      }
      if (view.isOpaque()) {
        canvas.drawRect(0, 0, width, height, new Paint());
      }
      canvas.drawBitmap(
          frame, null, new Rect(0, 0, width, height), new Paint(Paint.FILTER_BITMAP_FLAG));
    }
    return frame != null;
  }

  @Hidden(TextureView.class)
  private static native void mSurface(TextureView view, SurfaceTexture texture);

  @Hidden(TextureView.class)
  private static native void mNativeWindow(TextureView view, long window);

  @Hidden(TextureView.class)
  private static native SurfaceTexture.OnFrameAvailableListener mUpdateListener(TextureView view);

  @Hidden(TextureView.class)
  private static native boolean mUpdateLayer(TextureView view);

  @Hidden(TextureView.class)
  private static native void mUpdateLayer(TextureView view, boolean updated);
}
