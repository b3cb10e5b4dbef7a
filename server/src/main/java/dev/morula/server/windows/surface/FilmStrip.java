package dev.morula.server.windows.surface;

import android.graphics.Bitmap;
import android.view.Display;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.sys.Daemons;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Keeps small pictures of the last different screens, from when it is made until it is closed. */
public final class FilmStrip implements AutoCloseable {
  private static final Duration INTERVAL = Duration.ofMillis(200);
  private static final int KEPT = 12;
  private static final float LONG_SIDE = 480;

  /** The screen at a time after the start. */
  public record Frame(Duration time, Bitmap picture) {}

  private final SurfaceFlinger flinger;
  private final long start = System.nanoTime();

  @GuardedBy("this")
  private final Deque<Frame> frames = new ArrayDeque<>();

  private final CountDownLatch closed = new CountDownLatch(1);

  @GuardedBy("this")
  private List<Long> seen = List.of();

  public FilmStrip(SurfaceFlinger flinger) {
    this.flinger = flinger;
    Daemons.start("film strip", this::film);
  }

  private void film() {
    try {
      while (!closed.await(INTERVAL.toMillis(), TimeUnit.MILLISECONDS)) {
        look();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    synchronized (this) {
      frames.forEach(frame -> frame.picture().recycle());
    }
  }

  private synchronized void look() {
    long version = flinger.version();
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    try (Composition screen = flinger.compose(Display.DEFAULT_DISPLAY)) {
      List<Long> state = List.of(version, screen.frames());
      if (state.equals(seen)) {
        return;
      }
      seen = state;
      Bitmap picture =
          screen.toBitmap(LONG_SIDE / Math.max(screen.bounds().width(), screen.bounds().height()));
      if (!frames.isEmpty() && frames.getLast().picture().sameAs(picture)) {
        picture.recycle();
        return;
      }
      frames.add(new Frame(time, picture));
      if (frames.size() > KEPT) {
        frames.remove().picture().recycle();
      }
    }
  }

  /** Hands over the pictures so far, oldest first. They are the caller's to recycle. */
  public synchronized List<Frame> take() {
    List<Frame> taken = List.copyOf(frames);
    frames.clear();
    return taken;
  }

  @Override
  public void close() {
    closed.countDown();
  }
}
