package dev.morula.runtime.graphics;

import android.graphics.HardwareRendererObserver;
import android.os.Handler;
import android.view.FrameMetrics.Index;
import android.view.FrameMetricsObserver;
import dev.morula.runtime.link.Hidden;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/** Those who hear how long each of a renderer's frames took, as {@code FrameMetrics}. */
final class FrameObservers {
  /** Whoever made an observer keeps it. */
  private final Set<HardwareRendererObserver> observers =
      Collections.newSetFromMap(new WeakHashMap<>());

  /** Each window also has an observer of its input's latency, which nobody here collects. */
  synchronized void add(HardwareRendererObserver observer) {
    if (mListener(observer) instanceof FrameMetricsObserver) {
      observers.add(observer);
    }
  }

  synchronized void remove(HardwareRendererObserver observer) {
    observers.remove(observer);
  }

  /** There is no GPU, so all of the drawing counts as issuing commands. */
  synchronized void tell(long[] frameInfo, long started, long drawn, long queued) {
    if (observers.isEmpty()) {
      return;
    }
    long[] metrics = Arrays.copyOf(frameInfo, Index.FRAME_STATS_COUNT);
    Arrays.fill(metrics, Index.SYNC_QUEUED, Index.SWAP_BUFFERS, started);
    metrics[Index.SWAP_BUFFERS] = drawn;
    metrics[Index.FRAME_COMPLETED] = queued;
    Arrays.fill(metrics, Index.GPU_COMPLETED, Index.FRAME_STATS_COUNT, queued);
    for (HardwareRendererObserver observer : observers) {
      mHandler(observer)
          .post(
              () -> {
                System.arraycopy(metrics, 0, mFrameMetrics(observer), 0, metrics.length);
                mListener(observer).onFrameMetricsAvailable(0);
              });
    }
  }

  @Hidden(HardwareRendererObserver.class)
  private static native Handler mHandler(HardwareRendererObserver observer);

  @Hidden(HardwareRendererObserver.class)
  private static native long[] mFrameMetrics(HardwareRendererObserver observer);

  @Hidden(HardwareRendererObserver.class)
  private static native HardwareRendererObserver.OnFrameMetricsAvailableListener mListener(
      HardwareRendererObserver observer);
}
