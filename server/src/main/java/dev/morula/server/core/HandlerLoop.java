package dev.morula.server.core;

import android.os.Handler;
import android.os.SystemClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The loop of a running system_server: a Looper thread. */
public final class HandlerLoop implements Loop {
  private final LoopThread thread;
  private final Consumer<RuntimeException> onFault;

  private final Handler handler;
  private final Map<Runnable, Duration> events = new ConcurrentHashMap<>();

  /**
   * Starts the thread. {@code onFault} hears of an exception in a posted action, of a wait on the
   * loop, and of another thread in its state. None of these ends system_server.
   */
  public HandlerLoop(String threadName, Consumer<RuntimeException> onFault) {
    this.onFault = onFault;
    thread = new LoopThread(threadName, onFault);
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
    List<CompletableFuture<?>> owed = new ArrayList<>();
    handler.post(
        () -> {
          try {
            T value = query.get();
            owed.addAll(thread.takeOwed());
            result.complete(value);
          } catch (RuntimeException e) {
            thread.takeOwed();
            result.completeExceptionally(e);
          }
        });
    T value = Worker.await(result);
    if (!Worker.isCurrentThread()) {
      owed.forEach(Worker::await);
    }
    return value;
  }

  @Override
  public void checkThread() {
    if (!handler.getLooper().isCurrentThread()) {
      onFault.accept(
          new IllegalStateException(
              Thread.currentThread().getName() + " touches the loop's state"));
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
  private Runnable guarded(Runnable action) {
    return () -> {
      try {
        action.run();
      } catch (RuntimeException e) {
        onFault.accept(e);
      } finally {
        thread.takeOwed();
      }
    };
  }
}
