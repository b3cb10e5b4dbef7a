package dev.morula.runtime.imaging;

import android.hardware.camera2.utils.SurfaceUtils;
import android.media.Image;
import android.media.ImageWriter;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.Handles;
import org.jspecify.annotations.Nullable;

/** A writer's image is memory of its own, which is copied to the surface when it is queued. */
@Serves(ImageWriter.class)
@Ignores(reason = "It looks up fields", methods = "nativeClassInit")
public final class ImageWriterNatives {
  private static final class Writer {
    final BufferQueue queue;
    final Size size;
    final int format;
    final Object self;
    @Nullable ImageBuffer spare;

    Writer(BufferQueue queue, Size size, int format, Object self) {
      this.queue = queue;
      this.size = size;
      this.format = format;
      this.self = self;
    }

    void send(ImageBuffer image, long timestampNanos) {
      if (!queue.isAlive()) {
        throw new IllegalStateException("Surface has been abandoned");
      }
      ImageQueue reader = ImageQueue.of(queue);
      if (reader != null && reader.halFormat() == image.format) {
        reader.offer(image.size, timestampNanos, to -> to.put(image.bytes.duplicate()));
      } else {
        try (var frame = queue.dequeue(image.size, image.frameFormat())) {
          image.writeTo(frame.pixels());
          queue.queue(frame, timestampNanos);
        }
      }
      postEventFromNative(self);
    }
  }

  private ImageWriterNatives() {}

  public static long nativeInit(
      ImageWriter writer,
      Object self,
      Surface surface,
      int maxImages,
      int width,
      int height,
      boolean surfacesFormat,
      int format,
      int dataSpace,
      long usage) {
    BufferQueue queue = BufferQueue.of(surface);
    if (queue == null || !queue.isAlive()) {
      throw new IllegalArgumentException("The surface has been released");
    }
    Size size = width < 0 ? queue.size() : new Size(width, height);
    return Handles.add(
        new Writer(
            queue, size, surfacesFormat ? SurfaceUtils.getSurfaceFormat(surface) : format, self));
  }

  public static void nativeClose(ImageWriter owner, long writer) {
    Handles.free(writer);
  }

  public static void nativeDequeueInputImage(ImageWriter owner, long handle, Image image) {
    Writer writer = at(handle);
    synchronized (writer) {
      WriterImageNatives.hold(
          image, writer.spare != null ? writer.spare : new ImageBuffer(writer.size, writer.format));
      writer.spare = null;
    }
  }

  public static void nativeQueueInputImage(
      ImageWriter owner,
      long writer,
      Image image,
      long timestampNanos,
      int dataSpace,
      int left,
      int top,
      int right,
      int bottom,
      int transform,
      int scalingMode) {
    ImageBuffer buffer = WriterImageNatives.bufferOf(image);
    at(writer)
        .send(
            buffer, timestampNanos == Long.MIN_VALUE ? DeviceClock.uptimeNanos() : timestampNanos);
    cancelImage(owner, writer, image);
  }

  public static int nativeAttachAndQueueImage(
      ImageWriter owner,
      long writer,
      long buffer,
      int format,
      long timestampNanos,
      int dataSpace,
      int left,
      int top,
      int right,
      int bottom,
      int transform,
      int scalingMode) {
    at(writer).send(Handles.get(buffer, ImageBuffer.class), timestampNanos);
    return 0;
  }

  public static void cancelImage(ImageWriter owner, long handle, Image image) {
    Writer writer = at(handle);
    ImageBuffer buffer = WriterImageNatives.letGo(image);
    synchronized (writer) {
      writer.spare = buffer.shared ? null : buffer;
    }
  }

  private static Writer at(long writer) {
    if (writer == 0) {
      throw new IllegalStateException("ImageWriterContext is not initialized");
    }
    return Handles.get(writer, Writer.class);
  }

  @Hidden(ImageWriter.class)
  private static native void postEventFromNative(Object self);
}
