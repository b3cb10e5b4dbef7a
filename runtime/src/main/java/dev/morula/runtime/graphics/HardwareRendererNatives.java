package dev.morula.runtime.graphics;

import android.graphics.Bitmap;
import android.graphics.BlendMode;
import android.graphics.Canvas;
import android.graphics.FrameInfo;
import android.graphics.HardwareRenderer;
import android.graphics.HardwareRendererObserver;
import android.graphics.Paint;
import android.graphics.Rect;
import android.view.PixelCopy;
import android.view.Surface;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.sys.DeviceClock;
import java.io.FileDescriptor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

@Serves(value = HardwareRenderer.class, bound = true)
@Ignores(
    reason = "They serve a GPU, and WebView's own layers",
    methods = {"nSetSurfaceControl", "nAllocateBuffers", "preload", "preInitBufferAllocator"})
public final class HardwareRendererNatives {
  private static final Map<Long, RenderContext> CONTEXTS = new ConcurrentHashMap<>();

  private static final FrameStats FRAMES = new FrameStats();

  private HardwareRendererNatives() {}

  public static void nDumpGlobalProfileInfo(FileDescriptor to, int flags) {
    FRAMES.dump(to, flags);
  }

  public static void nSetSurface(long proxy, @Nullable Surface surface, boolean discardBuffer) {
    context(proxy).setSurface(surface);
  }

  public static int nSyncAndDrawFrame(long proxy, long[] frameInfo, int size) {
    int result = context(proxy).drawFrame(frameInfo, size);
    FRAMES.add(DeviceClock.uptimeNanos() - frameInfo[FrameInfo.INTENDED_VSYNC]);
    return result;
  }

  public static void nSetFrameCallback(
      long proxy, HardwareRenderer.@Nullable FrameDrawingCallback callback) {
    context(proxy).setFrameCallback(callback);
  }

  public static void nSetFrameCommitCallback(
      long proxy, HardwareRenderer.@Nullable FrameCommitCallback callback) {
    context(proxy).addCommitCallback(callback);
  }

  public static void nSetFrameCompleteCallback(
      long proxy, HardwareRenderer.@Nullable FrameCompleteCallback callback) {
    if (callback != null) {
      context(proxy).addCommitCallback(drawn -> callback.onFrameComplete());
    }
  }

  public static void addObserver(HardwareRenderer renderer, HardwareRendererObserver observer) {
    context(mNativeProxy(renderer)).observers.add(observer);
  }

  public static void removeObserver(HardwareRenderer renderer, HardwareRendererObserver observer) {
    context(mNativeProxy(renderer)).observers.remove(observer);
  }

  /** {@code PixelCopy}. */
  public static void nCopySurfaceInto(
      Surface surface,
      int left,
      int top,
      int right,
      int bottom,
      HardwareRenderer.CopyRequest request) {
    BufferQueue queue = BufferQueue.of(surface);
    Bitmap frame = queue == null ? null : queue.lastFrame();
    if (frame == null) {
      request.onCopyFinished(PixelCopy.ERROR_SOURCE_NO_DATA);
      return;
    }
    Rect source =
        left < right
            ? new Rect(left, top, right, bottom)
            : new Rect(0, 0, frame.getWidth(), frame.getHeight());
    request.getDestinationBitmap(source.width(), source.height());
    Bitmap into = mDestinationBitmap(request);
    var replace = new Paint(Paint.FILTER_BITMAP_FLAG);
    replace.setBlendMode(BlendMode.SRC);
    new Canvas(into)
        .drawBitmap(frame, source, new Rect(0, 0, into.getWidth(), into.getHeight()), replace);
    request.onCopyFinished(PixelCopy.SUCCESS);
  }

  public static void nDestroy(long proxy, long rootNode) {
    context(proxy).setSurface(null);
    destroy(proxy, rootNode);
  }

  public static void nDeleteProxy(long proxy) {
    context(proxy).setSurface(null);
    CONTEXTS.remove(proxy);
    deleteProxy(proxy);
  }

  private static RenderContext context(long proxy) {
    return CONTEXTS.computeIfAbsent(proxy, RenderContext::new);
  }

  @Hidden(value = HardwareRenderer.class, member = "nDestroy")
  private static native void destroy(long proxy, long rootNode);

  @Hidden(value = HardwareRenderer.class, member = "nDeleteProxy")
  private static native void deleteProxy(long proxy);

  @Hidden(HardwareRenderer.CopyRequest.class)
  private static native Bitmap mDestinationBitmap(HardwareRenderer.CopyRequest request);

  @Hidden(HardwareRenderer.class)
  private static native long mNativeProxy(HardwareRenderer renderer);
}
