package dev.morula.server.core;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.SystemClock;
import android.util.Slog;
import java.time.Duration;
import java.util.Timer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The loop of a running system_server: a Looper thread. */
public final class HandlerLoop implements Loop {
  private static final String TAG = "SystemLoop";

  private final Handler handler;

  public HandlerLoop(String threadName) {
    var thread = new HandlerThread(threadName);
    thread.start();
    handler = new Handler(thread.getLooper());
  }

  @Override
  public void post(Runnable action) {
    handler.post(guarded(action));
  }

  @Override
  public <T extends @Nullable Object> T call(Supplier<T> query) {
    if (handler.getLooper().isCurrentThread()) {
      return query.get();
    }
    var result = new CompletableFuture<T>();
    handler.post(
        () -> {
          try {
            result.complete(query.get());
          } catch (RuntimeException e) {
            result.completeExceptionally(e);
          }
        });
    try {
      return result.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public Timer schedule(Duration delay, Runnable action) {
    Runnable guarded = guarded(action);
    handler.postDelayed(guarded, delay.toMillis());
    return () -> handler.removeCallbacks(guarded);
  }

  @Override
  public Duration now() {
    return Duration.ofMillis(SystemClock.uptimeMillis());
  }

  /** Posted work often comes from an app's one-way call, which must not end system_server. */
  private static Runnable guarded(Runnable action) {
    return () -> {
      try {
        action.run();
      } catch (RuntimeException e) {
        Slog.e(TAG, "A posted action failed", e);
      }
    };
  }
}
