package dev.morula.webview;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.SystemClock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/**
 * Keeps a looper awake while a page loads or takes input, until it has drawn the result. So the
 * device is not idle meanwhile. Thread-safe.
 */
final class Work {
  /** A page that loads for longer is taken to be endless. */
  private static final Duration LIMIT = Duration.ofSeconds(10);

  private static final Duration FRAME_WAIT = Duration.ofMillis(300);
  private static final Handler KEEPER = startKeeper();

  private final Provider provider;
  private volatile CompletableFuture<Json> load = CompletableFuture.completedFuture(Json.of());

  Work(Provider provider) {
    this.provider = provider;
  }

  private static Handler startKeeper() {
    var thread = new HandlerThread("WebView");
    thread.start();
    return new Handler(thread.getLooper());
  }

  synchronized void begin() {
    if (load.isDone()) {
      load = new CompletableFuture<>();
      until(load);
    }
  }

  void end() {
    load.complete(Json.of());
  }

  /** For a command that may change what the page shows. */
  void until(CompletableFuture<Json> done) {
    KEEPER.removeCallbacksAndMessages(this);
    long deadline = SystemClock.uptimeMillis() + LIMIT.toMillis();
    KEEPER.post(
        () ->
            Connection.await(
                provider.dialogs.orAsked(done),
                Duration.ofMillis(Math.max(0, deadline - SystemClock.uptimeMillis()))));
    KEEPER.postAtTime(this::awaitDrawing, this, SystemClock.uptimeMillis());
  }

  private void awaitDrawing() {
    if (provider.screencast.isShown()) {
      var drawn = new CompletableFuture<Json>();
      provider.frames.whenDrawn(() -> drawn.complete(Json.of()));
      Connection.await(drawn, FRAME_WAIT);
    }
  }
}
