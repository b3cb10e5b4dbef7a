package dev.morula.runtime.video;

import android.hardware.HardwareBuffer;
import android.media.MediaCodec;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.codec.Scaler;
import dev.morula.runtime.imaging.ImageQueue;
import dev.morula.runtime.surface.BufferFormat;
import dev.morula.runtime.surface.BufferQueue;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** Shows pictures on a Surface, as a decoder does. Any thread may call it. */
public final class VideoOutput implements AutoCloseable {
  private final int rotation;
  private final Scaler scaler = new Scaler();
  private volatile @Nullable BufferQueue queue;
  private volatile boolean crops;

  /** Where a picture waits that is turned or cropped. */
  private ByteBuffer whole = ByteBuffer.allocate(0);

  private int[] pixels = {};

  /** The pictures are turned by so many degrees clockwise. */
  public VideoOutput(@Nullable BufferQueue queue, int rotation) {
    this.queue = queue;
    this.rotation = Math.floorMod(rotation, 360) / 90 * 90;
  }

  /** Throws as Android does for a Surface that is released. */
  public static BufferQueue queueOf(Surface surface) {
    BufferQueue queue = BufferQueue.of(surface);
    if (queue == null) {
      throw new IllegalArgumentException("The surface has been released");
    }
    return queue;
  }

  /** With null, pictures are dropped. */
  public void setQueue(@Nullable BufferQueue queue) {
    this.queue = queue;
  }

  /** One of {@code MediaCodec.VIDEO_SCALING_MODE_*}. */
  public void setScalingMode(int mode) {
    crops = mode == MediaCodec.VIDEO_SCALING_MODE_SCALE_TO_FIT_WITH_CROPPING;
  }

  /**
   * Whether a person sees the frames, so that each has its time. A reader or an encoder takes them
   * at once.
   */
  public boolean isOnScreen() {
    BufferQueue target = queue;
    return target != null && target.feedsLayer();
  }

  /** The picture stays the caller's. */
  public synchronized void show(Picture picture, long timestampNanos) {
    BufferQueue target = queue;
    if (target == null || !target.isAlive()) {
      return;
    }
    Size size = picture.size();
    ImageQueue images = ImageQueue.of(target);
    if (images != null && images.halFormat() == HardwareBuffer.YCBCR_420_888) {
      try (Picture yuv = scaler.convert(picture, Picture.Layout.I420, size)) {
        images.offer(size, timestampNanos, bytes -> yuv.copyTo(bytes, Picture.Layout.I420));
      }
      return;
    }
    boolean onScreen = target.feedsLayer();
    Picture.Layout layout = onScreen ? Picture.Layout.BGRA : Picture.Layout.RGBA;
    int degrees = onScreen ? rotation : 0;
    Size turned = degrees % 180 == 0 ? size : new Size(size.getHeight(), size.getWidth());
    Size shown = onScreen && crops ? cropped(turned, target.size()) : turned;
    try (Picture rgb = scaler.convert(picture, layout, size);
        BufferQueue.Frame frame =
            target.dequeue(shown, onScreen ? BufferFormat.BGRA_8888 : BufferFormat.RGBA_8888)) {
      if (degrees == 0 && shown.equals(size)) {
        rgb.copyTo(frame.pixels(), layout);
      } else {
        turn(pixelsOf(rgb, layout), size, degrees, shown, frame.pixels().asIntBuffer());
      }
      target.queue(frame, timestampNanos);
    }
  }

  /** The largest part that has the surface's shape. */
  private static Size cropped(Size picture, Size surface) {
    return new Size(
        Math.clamp(
            (long) picture.getHeight() * surface.getWidth() / surface.getHeight(),
            1,
            picture.getWidth()),
        Math.clamp(
            (long) picture.getWidth() * surface.getHeight() / surface.getWidth(),
            1,
            picture.getHeight()));
  }

  private int[] pixelsOf(Picture rgb, Picture.Layout layout) {
    int bytes = layout.byteCount(rgb.size());
    if (whole.capacity() != bytes) {
      whole = ByteBuffer.allocate(bytes);
      pixels = new int[bytes / Integer.BYTES];
    }
    rgb.copyTo(whole, layout);
    whole.asIntBuffer().get(pixels);
    return pixels;
  }

  /** Writes the middle of the turned picture. */
  static void turn(int[] pixels, Size size, int degrees, Size shown, IntBuffer to) {
    int width = size.getWidth();
    boolean sideways = degrees % 180 != 0;
    // Where the turned picture's first pixel is, and how far its neighbours to the right and below
    // are.
    int right =
        switch (degrees) {
          case 90 -> -width;
          case 180 -> -1;
          case 270 -> width;
          default -> 1;
        };
    int down =
        switch (degrees) {
          case 90 -> 1;
          case 180 -> -width;
          case 270 -> -1;
          default -> width;
        };
    int first =
        switch (degrees) {
          case 90 -> pixels.length - width;
          case 180 -> pixels.length - 1;
          case 270 -> width - 1;
          default -> 0;
        };
    first += ((sideways ? size.getHeight() : width) - shown.getWidth()) / 2 * right;
    first += ((sideways ? width : size.getHeight()) - shown.getHeight()) / 2 * down;
    int[] row = new int[shown.getWidth()];
    for (int y = 0; y < shown.getHeight(); y++) {
      for (int x = 0, at = first + y * down; x < row.length; x++, at += right) {
        row[x] = pixels[at];
      }
      to.put(row);
    }
  }

  /** No picture is shown after it returns. */
  @Override
  public synchronized void close() {
    queue = null;
    scaler.close();
  }
}
