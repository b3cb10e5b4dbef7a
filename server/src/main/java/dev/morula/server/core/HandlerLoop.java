package dev.morula.server.core;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.SystemClock;
import android.util.Slog;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Timer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The loop of a running system_server: a Looper thread. */
public final class HandlerLoop implements Loop {
  private static final String TAG = "SystemLoop";

  private final Handler handler;
  private final Map<Runnable, Duration> events = new ConcurrentHashMap<>();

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
    Duration due = realNow().plus(delay);
    Runnable whenDue =
        new Runnable() {
          @Override
          public void run() {
            long left = due.minus(realNow()).toMillis();
            if (left > 0) {
              handler.postDelayed(this, left);
            } else {
              guarded(action).run();
            }
          }
        };
    handler.postDelayed(whenDue, delay.toMillis());
    return () -> handler.removeCallbacks(whenDue);
  }

  @Override
  public Timer scheduleEvent(Duration delay, Runnable action) {
    Duration due = now().plus(delay);
    Runnable event =
        new Runnable() {
          @Override
          public void run() {
            events.remove(this);
            guarded(action).run();
          }
        };
    events.put(event, due);
    handler.postAtTime(event, due.toMillis());
    return () -> {
      handler.removeCallbacks(event);
      events.remove(event);
    };
  }

  @Override
  public @Nullable Duration nextEvent() {
    return events.values().stream().min(Comparator.naturalOrder()).orElse(null);
  }

  private static Duration realNow() {
    return Duration.ofNanos(System.nanoTime());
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
