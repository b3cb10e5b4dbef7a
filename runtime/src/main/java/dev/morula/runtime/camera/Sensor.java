package dev.morula.runtime.camera;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.hardware.display.DisplayManagerGlobal;
import android.util.Size;
import android.view.Display;
import android.view.DisplayInfo;
import dev.morula.runtime.imaging.Yuv;
import dev.morula.runtime.surface.BufferFormat;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.surface.HostPixels;
import dev.morula.runtime.sys.DeviceClock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes one open camera's frames. One thread at a time uses it. */
final class Sensor implements AutoCloseable {
  /**
   * As many as a session has outputs, and a few to spare. A zoom that moves would add one a frame.
   */
  private static final int MAX_KEPT = 6;

  private record Made(Framing framing, boolean yuv) {}

  /** All that decides what is seen. */
  private record Sight(Subject subject, long changes, int degreesToUpright) {}

  final Lens lens;
  private final Scene scene;
  private final Map<Made, byte[]> kept = new HashMap<>();
  private @Nullable Sight sight;

  Sensor(Lens lens) {
    this.lens = lens;
    scene = new Scene(lens);
  }

  /**
   * When the frame after one that begins now is due. A little lateness is made up for, and a pause
   * is not.
   */
  static long nextDue(long due, long frameNanos) {
    return Math.max(due, System.nanoTime() - frameNanos / 2) + frameNanos;
  }

  /** Begins the next frame, and returns its timestamp. */
  long expose() throws IOException {
    Subject subject = scene.subject();
    DisplayInfo display =
        DisplayManagerGlobal.getInstance().getDisplayInfo(Display.DEFAULT_DISPLAY);
    var now = new Sight(subject, subject.changes(), lens.degreesToUpright(display.rotation));
    if (!now.equals(sight) || kept.size() > MAX_KEPT) {
      kept.clear();
    }
    sight = now;
    return DeviceClock.uptimeNanos();
  }

  /** How far this frame must be turned to be upright on the display. */
  int degreesToUpright() {
    return requireNonNull(sight).degreesToUpright();
  }

  void queue(Framing framing, BufferQueue queue, long timestampNanos) {
    byte[] pixels = kept.computeIfAbsent(new Made(framing, false), _ -> bgra(framing));
    try (BufferQueue.Frame frame = queue.dequeue(framing.frameSize(), BufferFormat.BGRA_8888)) {
      frame.pixels().put(pixels);
      queue.queue(frame, timestampNanos);
    }
  }

  /** The planes Y, U and V, one after another. The caller must not change them. */
  byte[] yuv(Framing framing) {
    return kept.computeIfAbsent(
        new Made(framing, true),
        _ -> {
          byte[] planes = new byte[Yuv.byteCount(framing.frameSize())];
          Yuv.fromRgb(
              framing.frameSize(),
              ByteBuffer.wrap(bgra(framing)),
              /* red= */ 2,
              ByteBuffer.wrap(planes));
          return planes;
        });
  }

  byte[] jpeg(Size size, float zoom, Jpeg jpeg) throws IOException {
    Bitmap picture = draw(new Framing(size, zoom, jpeg.degrees(), false));
    try {
      return jpeg.encode(picture);
    } finally {
      picture.recycle();
    }
  }

  private byte[] bgra(Framing framing) {
    Bitmap picture = draw(framing);
    byte[] pixels = new byte[picture.getByteCount()];
    HostPixels.read(picture, ByteBuffer.wrap(pixels));
    picture.recycle();
    return pixels;
  }

  private Bitmap draw(Framing framing) {
    Size frame = framing.frameSize();
    int width = Lens.SENSOR.getWidth();
    int height = Lens.SENSOR.getHeight();
    float scale =
        framing.zoom()
            * Math.max(
                (float) framing.size().getWidth() / width,
                (float) framing.size().getHeight() / height);
    Bitmap picture =
        Bitmap.createBitmap(frame.getWidth(), frame.getHeight(), Bitmap.Config.ARGB_8888);
    var canvas = new Canvas(picture);
    canvas.translate(frame.getWidth() / 2f, frame.getHeight() / 2f);
    canvas.scale(framing.mirrored() ? -scale : scale, scale);
    canvas.rotate(framing.degrees() - degreesToUpright());
    boolean onItsSide = degreesToUpright() % 180 != 0;
    requireNonNull(sight)
        .subject()
        .draw(canvas, onItsSide ? height : width, onItsSide ? width : height);
    canvas.setBitmap(null);
    return picture;
  }

  @Override
  public void close() {
    scene.close();
    kept.clear();
  }
}
