package dev.morula.runtime.mediacodec;

import android.util.Log;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.video.VideoOutput;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Shows a decoder's pictures in order, each at the time that the app has asked for. */
final class Presenter implements AutoCloseable {
  /** Android shows a frame at once whose time is further away. */
  private static final long MAX_DELAY_NANOS = 1_000_000_000;

  final VideoOutput output;

  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().daemon().name("MediaCodec_render").factory());
  private final CountDownLatch closing = new CountDownLatch(1);

  Presenter(VideoOutput output) {
    this.output = output;
  }

  /** It takes the picture over, and runs {@code after} in any case. */
  void present(Picture picture, long timestampNanos, Runnable after) {
    thread.execute(
        () -> {
          try (picture) {
            long delay = timestampNanos - DeviceClock.uptimeNanos();
            if (delay > 0 && delay < MAX_DELAY_NANOS && output.isOnScreen()) {
              var _ = closing.await(delay, TimeUnit.NANOSECONDS);
            }
            output.show(picture, timestampNanos);
          } catch (InterruptedException | RuntimeException e) {
            Log.e("MediaCodec", "Cannot show a frame", e);
          } finally {
            after.run();
          }
        });
  }

  /** What still waits is shown at once. */
  @Override
  public void close() {
    closing.countDown();
    thread.execute(output::close);
    thread.shutdown();
  }
}
