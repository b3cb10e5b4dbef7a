package dev.morula.runtime.camera;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.hardware.DataSpace;
import android.hardware.HardwareBuffer;
import android.media.MediaCodec;
import android.media.MediaExtractor;
import android.media.MediaFormat;
import android.util.Size;
import android.view.Surface;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.surface.FrameConsumer;
import dev.morula.runtime.surface.QueuedFrame;
import dev.morula.runtime.sys.Daemons;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A video that plays in a loop, on a thread of its own, from when it is made until it is closed.
 */
final class Film implements Subject, FrameConsumer {
  private static final long POLL_MICROS = 10_000;
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final CountDownLatch started = new CountDownLatch(1);
  private volatile boolean closed;
  private volatile int degrees;
  private volatile @Nullable Exception failure;

  @GuardedBy("this")
  private @Nullable Bitmap frame;

  @GuardedBy("this")
  private long frames;

  private Film() {}

  static Film play(Path file) {
    var film = new Film();
    Daemons.start("CameraFilm", () -> film.run(file));
    return film;
  }

  static Size sizeOf(Path file) throws IOException {
    var extractor = new MediaExtractor();
    try {
      return sizeOf(open(extractor, file));
    } finally {
      extractor.release();
    }
  }

  private static Size sizeOf(MediaFormat format) {
    return new Size(
        format.getInteger(MediaFormat.KEY_WIDTH), format.getInteger(MediaFormat.KEY_HEIGHT));
  }

  private static MediaFormat open(MediaExtractor extractor, Path file) throws IOException {
    extractor.setDataSource(file.toString());
    for (int track = 0; track < extractor.getTrackCount(); track++) {
      MediaFormat format = extractor.getTrackFormat(track);
      if (format.getString(MediaFormat.KEY_MIME, "").startsWith("video/")) {
        extractor.selectTrack(track);
        return format;
      }
    }
    throw new IOException("it has no video track");
  }

  private void run(Path file) {
    try (var held = new Held()) {
      var extractor = new MediaExtractor();
      held.add(extractor::release);
      MediaFormat format = open(extractor, file);
      degrees = format.getInteger(MediaFormat.KEY_ROTATION, 0);
      format.setInteger(MediaFormat.KEY_ROTATION, 0);
      BufferQueue queue = BufferQueue.to(this, sizeOf(format));
      held.add(queue::destroy);
      Surface surface = queue.newSurface();
      held.add(surface::release);
      MediaCodec codec = MediaCodec.createDecoderByType(format.getString(MediaFormat.KEY_MIME, ""));
      held.add(codec::release);
      codec.configure(format, surface, null, 0);
      codec.start();
      while (!closed) {
        playOnce(extractor, codec);
        extractor.seekTo(0, MediaExtractor.SEEK_TO_PREVIOUS_SYNC);
        codec.flush();
      }
    } catch (IOException | RuntimeException e) {
      failure = e;
    } finally {
      started.countDown();
    }
  }

  /** What is released, last first. */
  private static final class Held implements AutoCloseable {
    private final Deque<Runnable> releases = new ArrayDeque<>();

    void add(Runnable release) {
      releases.push(release);
    }

    @Override
    public void close() {
      releases.forEach(Runnable::run);
    }
  }

  private void playOnce(MediaExtractor extractor, MediaCodec codec) throws IOException {
    var info = new MediaCodec.BufferInfo();
    Long origin = null;
    boolean fed = false;
    for (boolean ended = false; !ended && !closed; ) {
      fed = fed || feed(extractor, codec);
      int output = codec.dequeueOutputBuffer(info, POLL_MICROS);
      if (output >= 0) {
        ended = (info.flags & MediaCodec.BUFFER_FLAG_END_OF_STREAM) != 0;
        boolean shown = !ended || info.size > 0;
        if (shown) {
          long nanos = TimeUnit.MICROSECONDS.toNanos(info.presentationTimeUs);
          origin = requireNonNullElse(origin, System.nanoTime() - nanos);
          sleepUntil(origin + nanos);
        }
        codec.releaseOutputBuffer(output, shown);
      }
    }
    if (origin == null && !closed) {
      throw new IOException("The video has no frame");
    }
    // The last frame is seen too.
    sleepUntil(System.nanoTime() + Requests.nanosAt(Lens.MAX_FPS));
  }

  /** Fills the buffers that are free, and returns whether the end has gone in. */
  private static boolean feed(MediaExtractor extractor, MediaCodec codec) {
    for (int input; (input = codec.dequeueInputBuffer(0)) >= 0; extractor.advance()) {
      int size = extractor.readSampleData(requireNonNull(codec.getInputBuffer(input)), 0);
      if (size < 0) {
        codec.queueInputBuffer(input, 0, 0, 0, MediaCodec.BUFFER_FLAG_END_OF_STREAM);
        return true;
      }
      codec.queueInputBuffer(input, 0, size, extractor.getSampleTime(), 0);
    }
    return false;
  }

  private void sleepUntil(long nanos) {
    for (long left; !closed && (left = nanos - System.nanoTime()) > 0; ) {
      LockSupport.parkNanos(Math.min(left, TimeUnit.MICROSECONDS.toNanos(POLL_MICROS)));
    }
  }

  @Override
  public synchronized void onFrame(QueuedFrame next) {
    Size size = next.size();
    if (frame == null || !size.equals(new Size(frame.getWidth(), frame.getHeight()))) {
      frame = Bitmap.createBitmap(size.getWidth(), size.getHeight(), next.format().config);
    }
    next.format().copy(next.pixels(), frame);
    frames++;
    started.countDown();
  }

  /** Waits for the first frame. */
  @Override
  public long changes() throws IOException {
    try {
      if (!started.await(PATIENCE.toSeconds(), TimeUnit.SECONDS) || failure != null) {
        throw new IOException("Cannot play the camera's scene", failure);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    synchronized (this) {
      return frames;
    }
  }

  @Override
  public synchronized void draw(Canvas canvas, int width, int height) {
    if (frame != null) {
      boolean onItsSide = degrees % 180 != 0;
      canvas.rotate(degrees);
      new Still(frame).draw(canvas, onItsSide ? height : width, onItsSide ? width : height);
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  @Override
  public int halFormat() {
    return HardwareBuffer.RGBA_8888;
  }

  @Override
  public int dataSpace() {
    return DataSpace.DATASPACE_UNKNOWN;
  }

  @Override
  public long usage() {
    return HardwareBuffer.USAGE_CPU_READ_OFTEN;
  }
}
