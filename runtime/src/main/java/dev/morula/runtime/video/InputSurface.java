package dev.morula.runtime.video;

import static java.util.Objects.requireNonNull;

import android.graphics.ImageFormat;
import android.hardware.DataSpace;
import android.hardware.HardwareBuffer;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.surface.FrameConsumer;
import dev.morula.runtime.surface.QueuedFrame;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The Surface of an encoder or a recorder. A persistent one serves several, one after another. */
public final class InputSurface implements FrameConsumer {
  private BufferQueue queue;
  private volatile @Nullable Consumer<Picture> taker;
  private final AtomicLong lastNanos = new AtomicLong(Long.MIN_VALUE);
  private boolean persistent;

  /** Producers draw at this size unless they choose another, which is then scaled. */
  public InputSurface(Size size) {
    queue = BufferQueue.to(this, size);
  }

  public static Surface newPersistent() {
    var input = new InputSurface(new Size(1, 1));
    input.persistent = true;
    var surface = (Surface) newPersistentSurface();
    surface.transferFrom(input.newSurface());
    return surface;
  }

  /** The input behind a persistent Surface, which has this size from now on. */
  public static InputSurface ofPersistent(Surface surface, Size size) {
    InputSurface input = (InputSurface) requireNonNull(VideoOutput.queueOf(surface).consumer());
    synchronized (input) {
      if (!input.queue.size().equals(size)) {
        input.queue = BufferQueue.to(input, size);
        surface.transferFrom(input.newSurface());
      }
    }
    return input;
  }

  public static void releasePersistent(Surface surface) {
    BufferQueue queue = BufferQueue.of(surface);
    if (queue != null) {
      queue.destroy();
    }
  }

  /** For a producer in this process. */
  public synchronized BufferQueue queue() {
    return queue;
  }

  public synchronized Surface newSurface() {
    return queue.newSurface();
  }

  /** Lends each frame to {@code next}, on the producer's thread. Until then frames are dropped. */
  public synchronized void connect(Consumer<Picture> next) {
    lastNanos.set(Long.MIN_VALUE);
    taker = next;
  }

  /** Unless it is persistent, producers find it abandoned. */
  public synchronized void disconnect(Consumer<Picture> last) {
    if (last.equals(taker)) {
      taker = null;
    }
    if (!persistent) {
      queue.destroy();
    }
  }

  @Override
  public void onFrame(QueuedFrame frame) {
    Consumer<Picture> current = taker;
    long nanos = frame.timestampNanos();
    // As on Android, time must go forward. A frame from another process may also be told twice.
    if (current == null || lastNanos.getAndAccumulate(nanos, Math::max) >= nanos) {
      return;
    }
    Picture.Layout layout =
        switch (frame.format()) {
          case BGRA_8888 -> Picture.Layout.BGRA;
          case RGBA_8888 -> Picture.Layout.RGBA;
          case RGB_565 -> Picture.Layout.RGB_565;
        };
    try (Picture picture = Picture.of(frame.pixels(), layout, frame.size(), nanos / 1000)) {
      current.accept(picture);
    }
  }

  @Override
  public int halFormat() {
    return ImageFormat.PRIVATE;
  }

  @Override
  public int dataSpace() {
    return DataSpace.DATASPACE_UNKNOWN;
  }

  @Override
  public long usage() {
    return HardwareBuffer.USAGE_VIDEO_ENCODE;
  }

  @Hidden(name = "android.media.MediaCodec$PersistentSurface", member = "<init>")
  private static native Object newPersistentSurface();
}
