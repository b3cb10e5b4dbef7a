package dev.morula.runtime.video;

import static java.util.Objects.requireNonNull;

import android.media.MediaFormat;
import android.util.Size;
import dev.morula.runtime.codec.FileType;
import dev.morula.runtime.codec.Muxer;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.codec.Recording;
import java.io.FileDescriptor;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An MPEG-4 file of what comes through a Surface. It follows real time, so that time travel leaves
 * no gap in it.
 */
public final class ScreenVideo implements Consumer<Picture>, AutoCloseable {
  private static final int FRAME_RATE = 30;

  /** So that a recording which is ended at once still has a picture. */
  private static final Duration FIRST_PICTURE = Duration.ofSeconds(8);

  private final CountDownLatch begun = new CountDownLatch(1);
  private final long start = System.nanoTime();
  private @Nullable Recording recording;
  private @Nullable IOException failure;

  /** The descriptor stays the caller's. */
  public ScreenVideo(FileDescriptor to, Size size, int bitRate) throws IOException {
    recording =
        new Recording(new Muxer(to, FileType.MPEG_4), format(size, bitRate), null, Long.MAX_VALUE);
  }

  static MediaFormat format(Size size, int bitRate) {
    MediaFormat format =
        MediaFormat.createVideoFormat(
            MediaFormat.MIMETYPE_VIDEO_AVC, size.getWidth(), size.getHeight());
    format.setInteger(MediaFormat.KEY_BIT_RATE, bitRate);
    format.setInteger(MediaFormat.KEY_FRAME_RATE, FRAME_RATE);
    return format;
  }

  @Override
  public synchronized void accept(Picture picture) {
    try {
      if (recording != null && failure == null) {
        recording.add(picture, elapsed());
      }
    } catch (IOException e) {
      failure = e;
    }
    begun.countDown();
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Makes the file whole. Later pictures are dropped. */
  public void finish() throws IOException, InterruptedException {
    var _ = begun.await(FIRST_PICTURE.toMillis(), TimeUnit.MILLISECONDS);
    synchronized (this) {
      try (Recording whole = requireNonNull(recording)) {
        recording = null;
        if (failure != null) {
          throw failure;
        }
        whole.extendTo(elapsed());
        whole.finish();
      }
    }
  }

  @Override
  public synchronized void close() {
    if (recording != null) {
      recording.close();
      recording = null;
    }
  }
}
