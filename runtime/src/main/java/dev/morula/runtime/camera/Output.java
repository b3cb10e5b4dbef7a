package dev.morula.runtime.camera;

import static java.util.Objects.requireNonNull;

import android.graphics.ImageFormat;
import android.hardware.DataSpace;
import android.hardware.HardwareBuffer;
import android.hardware.camera2.impl.CameraMetadataNative;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.utils.SurfaceUtils;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.imaging.ImageQueue;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.surface.FrameConsumer;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;

/**
 * One surface of a Camera2 session.
 *
 * @param mirror one of {@code OutputConfiguration.MIRROR_MODE_*}
 */
record Output(BufferQueue queue, Kind kind, Size size, int mirror) {
  enum Kind {
    /** A SurfaceView, on which a phone's frames are upright however the display is turned. */
    LAYER,
    /** A SurfaceTexture, whose app makes up for the display's turn by itself. */
    TEXTURE,
    /** An encoder, or a reader of RGB or private images. */
    PIXELS,
    YUV,
    JPEG
  }

  /** Throws IllegalArgumentException if the camera has nothing for the surface. */
  static Output to(Surface surface, int mirror) {
    BufferQueue queue = BufferQueue.of(surface);
    if (queue == null || !queue.isAlive()) {
      throw new IllegalArgumentException("Surface was abandoned");
    }
    Kind kind = kindOf(queue);
    Size wanted = queue.size();
    Size size =
        Collections.min(
            kind == Kind.JPEG ? Lens.JPEG_SIZES : Lens.STREAM_SIZES,
            Comparator.comparingDouble(
                it ->
                    Math.hypot(
                        it.getWidth() - wanted.getWidth(), it.getHeight() - wanted.getHeight())));
    if (!size.equals(wanted) && SurfaceUtils.isSurfaceForHwVideoEncoder(surface)) {
      throw new IllegalArgumentException(
          "The camera has no stream of " + wanted + ", but " + Lens.STREAM_SIZES);
    }
    return new Output(queue, kind, size, mirror);
  }

  private static Kind kindOf(BufferQueue queue) {
    FrameConsumer consumer = queue.consumer();
    if (consumer == null) {
      return queue.feedsLayer() ? Kind.LAYER : Kind.TEXTURE;
    }
    if (!(consumer instanceof ImageQueue)) {
      return Kind.PIXELS;
    }
    return switch (consumer.halFormat()) {
      case ImageFormat.YUV_420_888, ImageFormat.YV12 -> Kind.YUV;
      case ImageFormat.PRIVATE, HardwareBuffer.RGBA_8888, HardwareBuffer.RGBX_8888 -> Kind.PIXELS;
      case HardwareBuffer.BLOB -> {
        if (consumer.dataSpace() != DataSpace.DATASPACE_JFIF) {
          throw new IllegalArgumentException("The camera's only compressed format is JPEG");
        }
        yield Kind.JPEG;
      }
      default ->
          throw new IllegalArgumentException(
              "The camera has no format 0x" + Integer.toHexString(consumer.halFormat()));
    };
  }

  /** Gives it the frame that the sensor has begun. */
  void write(Sensor sensor, CameraMetadataNative request, long timestampNanos) throws IOException {
    float zoom = Requests.zoom(request);
    switch (kind) {
      case LAYER ->
          sensor.queue(
              preview(sensor.lens, zoom, sensor.degreesToUpright()), queue, timestampNanos);
      case TEXTURE ->
          sensor.queue(preview(sensor.lens, zoom, sensor.lens.orientation), queue, timestampNanos);
      case PIXELS -> sensor.queue(new Framing(size, zoom), queue, timestampNanos);
      case YUV -> offer(sensor.yuv(new Framing(size, zoom)), timestampNanos);
      case JPEG -> offer(sensor.jpeg(size, zoom, Requests.jpeg(request)), timestampNanos);
    }
  }

  private Framing preview(Lens lens, float zoom, int degrees) {
    return switch (mirror) {
      case OutputConfiguration.MIRROR_MODE_NONE -> new Framing(size, zoom, degrees, false);
      case OutputConfiguration.MIRROR_MODE_H -> new Framing(size, zoom, degrees, true);
      case OutputConfiguration.MIRROR_MODE_V -> new Framing(size, zoom, degrees + 180, true);
      default -> new Framing(size, zoom, degrees, lens == Lens.FRONT);
    };
  }

  private void offer(byte[] image, long timestampNanos) {
    requireNonNull(ImageQueue.of(queue)).offer(size, timestampNanos, into -> into.put(image));
  }
}
