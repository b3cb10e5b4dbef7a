package dev.morula.runtime.surface;

import android.graphics.PixelFormat;
import android.hardware.DataSpace;
import android.hardware.HardwareBuffer;
import android.hardware.camera2.utils.SurfaceUtils;
import android.system.OsConstants;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.link.Serves;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** What a producer, such as a camera, learns about a surface's consumer. */
@Serves(SurfaceUtils.class)
public final class SurfaceUtilsNatives {
  private static final int BAD_VALUE = -OsConstants.EINVAL;

  private SurfaceUtilsNatives() {}

  public static int nativeDetectSurfaceType(Surface surface) {
    return ask(surface, FrameConsumer::halFormat, PixelFormat.RGBA_8888);
  }

  public static int nativeDetectSurfaceDataspace(Surface surface) {
    return ask(surface, FrameConsumer::dataSpace, DataSpace.DATASPACE_UNKNOWN);
  }

  public static long nativeDetectSurfaceUsageFlags(Surface surface) {
    return ask(surface, it -> (int) it.usage(), (int) HardwareBuffer.USAGE_GPU_SAMPLED_IMAGE);
  }

  public static int nativeDetectSurfaceDimens(Surface surface, int[] dimensions) {
    BufferQueue queue = living(surface);
    if (queue == null) {
      return BAD_VALUE;
    }
    Size size = queue.size();
    dimensions[0] = size.getWidth();
    dimensions[1] = size.getHeight();
    return 0;
  }

  public static long nativeGetSurfaceId(Surface surface) {
    return System.identityHashCode(BufferQueue.of(surface));
  }

  private static int ask(Surface surface, ToIntFunction<FrameConsumer> question, int ofAView) {
    BufferQueue queue = living(surface);
    if (queue == null) {
      return BAD_VALUE;
    }
    FrameConsumer consumer = queue.consumer();
    return consumer == null ? ofAView : question.applyAsInt(consumer);
  }

  private static @Nullable BufferQueue living(Surface surface) {
    BufferQueue queue = BufferQueue.of(surface);
    return queue != null && queue.isAlive() ? queue : null;
  }
}
