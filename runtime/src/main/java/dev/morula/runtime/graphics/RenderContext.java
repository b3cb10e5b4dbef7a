package dev.morula.runtime.graphics;

import android.graphics.HardwareRenderer;
import android.view.Surface;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.sys.DeviceClock;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A HardwareRenderer that draws to one of our surfaces. The host's hwui draws a frame and stops
 * there, so queueing it and telling the frame's callbacks is done here.
 */
final class RenderContext {
  final FrameObservers observers = new FrameObservers();

  private final long proxy;
  private @Nullable BufferQueue queue;
  private @Nullable RenderTarget target;
  private HardwareRenderer.@Nullable FrameDrawingCallback onDraw;
  private final List<HardwareRenderer.FrameCommitCallback> onCommit = new ArrayList<>();

  RenderContext(long proxy) {
    this.proxy = proxy;
  }

  synchronized void setSurface(@Nullable Surface surface) {
    BufferQueue next = surface == null ? null : BufferQueue.of(surface);
    if (next == null || next != queue) {
      retarget(next == null ? surface : null, null);
    }
    queue = next;
  }

  synchronized void setFrameCallback(HardwareRenderer.@Nullable FrameDrawingCallback callback) {
    onDraw = callback;
  }

  synchronized void addCommitCallback(HardwareRenderer.@Nullable FrameCommitCallback callback) {
    if (callback != null) {
      onCommit.add(callback);
    }
  }

  synchronized int drawFrame(long[] frameInfo, int size) {
    if (queue != null && (target == null || !target.hasSize(queue.size()))) {
      var resized = new RenderTarget(queue.size().getWidth(), queue.size().getHeight());
      retarget(resized.surface(), resized);
    }
    long started = DeviceClock.uptimeNanos();
    int result = nSyncAndDrawFrame(proxy, frameInfo, size);
    nFence(proxy);
    long finished = DeviceClock.uptimeNanos();
    if (onDraw != null) {
      HardwareRenderer.FrameDrawingCallback callback = onDraw;
      onDraw = null;
      addCommitCallback(callback.onFrameDraw(result, queue == null ? 0 : queue.nextFrameNumber()));
    }
    int skipped =
        HardwareRenderer.SYNC_LOST_SURFACE_REWARD_IF_FOUND
            | HardwareRenderer.SYNC_CONTEXT_IS_STOPPED;
    boolean drawn = (result & skipped) == 0;
    if (drawn && queue != null && target != null) {
      ByteBuffer pixels = target.pixels();
      queue.queueFrame(queue.size(), buffer -> buffer.put(pixels));
      observers.tell(frameInfo, started, finished, DeviceClock.uptimeNanos());
    }
    List<HardwareRenderer.FrameCommitCallback> callbacks = List.copyOf(onCommit);
    onCommit.clear();
    callbacks.forEach(callback -> callback.onFrameCommit(drawn));
    return drawn && RenderNodeAnimatorNatives.isAnyRunning()
        ? result | HardwareRenderer.SYNC_REDRAW_REQUESTED
        : result;
  }

  private void retarget(@Nullable Surface surface, @Nullable RenderTarget next) {
    nSetSurface(proxy, surface, false);
    nFence(proxy);
    if (target != null) {
      target.close();
    }
    target = next;
  }

  @Hidden(HardwareRenderer.class)
  private static native void nSetSurface(long proxy, @Nullable Surface surface, boolean discard);

  @Hidden(HardwareRenderer.class)
  private static native int nSyncAndDrawFrame(long proxy, long[] frameInfo, int size);

  @Hidden(HardwareRenderer.class)
  private static native void nFence(long proxy);
}
