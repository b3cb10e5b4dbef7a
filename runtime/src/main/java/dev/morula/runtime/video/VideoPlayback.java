package dev.morula.runtime.video;

import android.media.MediaExtractor;
import android.media.MediaPlayer;
import dev.morula.runtime.codec.Bytes;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.codec.VideoReader;
import dev.morula.runtime.sys.Daemons;
import dev.morula.runtime.sys.DeviceClock;
import java.io.IOException;
import java.util.OptionalLong;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Shows a file's pictures as a player's position passes them, on a thread of its own. It never
 * holds the player up: where decoding is too slow, pictures are dropped.
 */
public final class VideoPlayback implements AutoCloseable {
  /** Where the player is, and how fast it moves: 0 while it stands. */
  public record Clock(long micros, double speed) {}

  /** The player. It is called on the playback's thread, with no lock held. */
  public interface Host {
    Clock clock();

    void onPicture(VideoPlayback from);

    /** A seek has ended at this time, whose picture is shown. */
    void onSeek(VideoPlayback from, long micros);

    void onError(VideoPlayback from, Exception cause);
  }

  private record Seek(long micros, int mode) {}

  /** The device's clock may jump while the thread waits. */
  private static final long MAX_WAIT_MICROS = 50_000;

  /** From this far behind, it goes on at a later sync sample. */
  private static final long FAR_MICROS = 5_000_000;

  /** What rounding may take from the player's position. */
  private static final long SLACK_MICROS = 1000;

  public final VideoOutput output;

  private final Host host;
  private final Semaphore news = new Semaphore(0);
  private final AtomicReference<@Nullable Seek> seek = new AtomicReference<>();
  private volatile boolean closed;

  /** The time up to which pictures have been shown. */
  private long reached = Long.MIN_VALUE;

  public VideoPlayback(VideoOutput output, Host host) {
    this.output = output;
    this.host = host;
  }

  public void start(Bytes source) {
    Daemons.start("VideoPlayback", () -> run(source));
  }

  /** The player's clock has changed. */
  public void wake() {
    news.release();
  }

  /** The mode is one of {@code MediaPlayer.SEEK_*}. A seek that has not begun yet is replaced. */
  public void seek(long micros, int mode) {
    seek.set(new Seek(micros, mode));
    wake();
  }

  public boolean hasSeekWaiting() {
    return seek.get() != null;
  }

  private void run(Bytes source) {
    try (VideoReader reader = VideoReader.open(source)) {
      while (!closed) {
        news.drainPermits();
        Seek wanted = seek.getAndSet(null);
        if (wanted != null) {
          boolean exact = wanted.mode() == MediaPlayer.SEEK_CLOSEST;
          // The other modes have the extractor's numbers.
          long sync =
              reader.seek(
                  wanted.micros(), exact ? MediaExtractor.SEEK_TO_PREVIOUS_SYNC : wanted.mode());
          show(reader, exact ? wanted.micros() : Math.max(0, sync));
          host.onSeek(this, reached);
        }
        follow(reader);
      }
    } catch (IOException | RuntimeException | InterruptedException e) {
      host.onError(this, e);
    }
  }

  private void follow(VideoReader reader) throws IOException, InterruptedException {
    long now = host.clock().micros();
    if (hasSeekWaiting() || closed) {
      return;
    }
    OptionalLong next = reader.nextMicros();
    if (now + SLACK_MICROS < reached || now > next.orElse(now) + FAR_MICROS) {
      reader.seek(now, MediaExtractor.SEEK_TO_PREVIOUS_SYNC);
      show(reader, now);
    } else if (next.isPresent() && next.getAsLong() <= now) {
      show(reader, now);
    }
    next = reader.nextMicros();
    Clock clock = host.clock();
    if (clock.speed() == 0) {
      news.acquire();
    } else {
      double left =
          next.isEmpty() ? MAX_WAIT_MICROS : (next.getAsLong() - clock.micros()) / clock.speed();
      var _ = news.tryAcquire((long) Math.min(left, MAX_WAIT_MICROS), TimeUnit.MICROSECONDS);
    }
  }

  private void show(VideoReader reader, long micros) throws IOException {
    reached = micros;
    try (Picture due = reader.advanceTo(micros)) {
      if (due != null) {
        output.show(due, DeviceClock.uptimeNanos());
        host.onPicture(this);
      }
    }
  }

  /** It does not wait for the thread, which may be reading from the network. */
  @Override
  public void close() {
    closed = true;
    output.close();
    wake();
  }
}
