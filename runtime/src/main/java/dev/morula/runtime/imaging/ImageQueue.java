package dev.morula.runtime.imaging;

import android.hardware.HardwareBuffer;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.surface.FrameConsumer;
import dev.morula.runtime.surface.QueuedFrame;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The images of one ImageReader: those that wait, those that its app holds, and spare memory. */
public final class ImageQueue implements FrameConsumer {
  /** As many wait as a phone's queue has buffers, besides the app's. */
  private static final int PRODUCER_BUFFERS = 3;

  private final int format;
  private final int dataSpace;
  private final long usage;
  private final int maxImages;
  private final Runnable onAvailable;
  private final BufferQueue queue;

  private final Deque<ImageBuffer> waiting = new ArrayDeque<>();
  private final Deque<ImageBuffer> spare = new ArrayDeque<>();
  private int acquired;

  ImageQueue(
      Size size, int format, int dataSpace, long usage, int maxImages, Runnable onAvailable) {
    this.format = format;
    this.dataSpace = dataSpace;
    this.usage = usage;
    this.maxImages = maxImages;
    this.onAvailable = onAvailable;
    queue = BufferQueue.to(this, size);
  }

  /** The reader behind a surface, if it is one of this process's. */
  public static @Nullable ImageQueue of(BufferQueue queue) {
    return queue.consumer() instanceof ImageQueue images ? images : null;
  }

  @Override
  public void onFrame(QueuedFrame frame) {
    ImageBuffer image = take(frame.size());
    image.fill(frame);
    add(image, frame.timestampNanos());
  }

  /**
   * Adds an image that {@code writer} puts in the reader's own format: for YUV the three planes,
   * one after another. A BLOB ends where the writer leaves the buffer's position.
   */
  public void offer(Size size, long timestampNanos, Consumer<ByteBuffer> writer) {
    ImageBuffer image = take(size);
    ByteBuffer written = image.bytes.clear().duplicate();
    writer.accept(written);
    if (format == HardwareBuffer.BLOB) {
      image.bytes.limit(written.position());
    }
    add(image, timestampNanos);
  }

  @Override
  public int halFormat() {
    return format;
  }

  @Override
  public int dataSpace() {
    return dataSpace;
  }

  @Override
  public long usage() {
    return usage;
  }

  Surface newSurface() {
    return queue.newSurface();
  }

  synchronized boolean isExhausted() {
    return acquired >= maxImages;
  }

  synchronized @Nullable ImageBuffer acquire() {
    ImageBuffer image = waiting.poll();
    acquired += image == null ? 0 : 1;
    return image;
  }

  synchronized void release(ImageBuffer image) {
    acquired--;
    if (!image.shared) {
      spare.add(image);
    }
  }

  synchronized void discardSpare() {
    spare.clear();
  }

  void close() {
    queue.destroy();
  }

  private synchronized ImageBuffer take(Size size) {
    ImageBuffer image = spare.poll();
    return image != null && image.size.equals(size) ? image : new ImageBuffer(size, format);
  }

  private void add(ImageBuffer image, long timestampNanos) {
    synchronized (this) {
      image.timestampNanos = timestampNanos;
      waiting.add(image);
      if (waiting.size() > maxImages + PRODUCER_BUFFERS) {
        spare.add(waiting.remove());
      }
    }
    onAvailable.run();
  }
}
