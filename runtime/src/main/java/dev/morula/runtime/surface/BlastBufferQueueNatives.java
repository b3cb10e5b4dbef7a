package dev.morula.runtime.surface;

import android.graphics.BLASTBufferQueue;
import android.graphics.PixelFormat;
import android.view.Surface;
import android.view.SurfaceControl;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import java.util.function.Consumer;

@Serves(BLASTBufferQueue.class)
@Ignores(
    reason = "Queueing a frame never waits, so it cannot hang or be reordered",
    methods = {
      "nativeSetTransactionHangCallback",
      "nativeSetApplyToken",
      "nativeSetWaitForBufferReleaseCallback"
    })
public final class BlastBufferQueueNatives {
  private BlastBufferQueueNatives() {}

  public static long nativeCreate(String name, boolean updatesDestination) {
    var queue = new BufferQueue();
    queue.updatesDestination = updatesDestination;
    return Handles.add(queue);
  }

  public static void nativeDestroy(long queue) {
    if (queue != 0) {
      BufferQueue.at(queue).destroy();
      Handles.free(queue);
    }
  }

  public static Surface nativeGetSurface(long queue, boolean withHandle) {
    return newSurface(Handles.add(BufferQueue.at(queue)));
  }

  public static void nativeUpdate(long handle, long layer, long width, long height, int format) {
    boolean opaque = !PixelFormat.formatHasAlpha(format) && format != PixelFormat.UNKNOWN;
    BufferQueue queue = BufferQueue.at(handle);
    queue.resize(width, height);
    queue.setSink(
        new BufferSink.ToLayer(
            LayerHandle.idOf(layer), opaque, queue.updatesDestination ? queue.size() : null));
  }

  public static boolean nativeIsSameSurfaceControl(long queue, long layer) {
    return BufferQueue.at(queue).feeds(LayerHandle.idOf(layer));
  }

  public static boolean nativeSyncNextTransaction(
      long queue, Consumer<SurfaceControl.Transaction> consumer, boolean once) {
    return BufferQueue.at(queue).sync(consumer, once);
  }

  public static void nativeStopContinuousSyncTransaction(long queue) {
    Consumer<SurfaceControl.Transaction> consumer = BufferQueue.at(queue).endSync();
    if (consumer != null) {
      consumer.accept(BufferQueue.at(queue).gatherPending());
    }
  }

  public static void nativeClearSyncTransaction(long queue) {
    BufferQueue.at(queue).endSync();
  }

  public static void nativeMergeWithNextTransaction(long queue, long transaction, long frame) {
    BufferQueue.at(queue).mergeWithNextFrame(PendingTransaction.at(transaction));
    if (frame < BufferQueue.at(queue).nextFrameNumber()) {
      nativeApplyPendingTransactions(queue, frame);
    }
  }

  public static long nativeGetLastAcquiredFrameNum(long queue) {
    return BufferQueue.at(queue).nextFrameNumber() - 1;
  }

  public static void nativeApplyPendingTransactions(long queue, long frame) {
    try (SurfaceControl.Transaction pending = BufferQueue.at(queue).gatherPending()) {
      pending.apply();
    }
  }

  public static SurfaceControl.Transaction nativeGatherPendingTransactions(long queue, long frame) {
    return BufferQueue.at(queue).gatherPending();
  }

  @Hidden(value = Surface.class, member = "<init>")
  private static native Surface newSurface(long pointer);
}
