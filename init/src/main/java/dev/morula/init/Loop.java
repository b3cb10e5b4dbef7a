package dev.morula.init;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** One thread of init's. It lives until it is closed, and then drops what is posted. */
final class Loop implements AutoCloseable {
  private final ScheduledThreadPoolExecutor executor;
  private final Consumer<RuntimeException> onFailure;

  Loop(String name, Consumer<RuntimeException> onFailure) {
    executor =
        new ScheduledThreadPoolExecutor(
            1,
            Thread.ofPlatform().daemon().name(name).factory(),
            new ThreadPoolExecutor.DiscardPolicy());
    this.onFailure = onFailure;
    executor.setRemoveOnCancelPolicy(true);
    executor.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  void post(Runnable task) {
    executor.execute(() -> guarded(task));
  }

  Future<?> postDelayed(Runnable task, Duration delay) {
    return executor.schedule(() -> guarded(task), delay.toNanos(), TimeUnit.NANOSECONDS);
  }

  /** Runs a task on the loop, and waits for its result. */
  <T> T call(Callable<T> task) throws IOException {
    Future<T> result = executor.submit(task);
    if (executor.isShutdown()) {
      result.cancel(false);
    }
    try {
      return result.get();
    } catch (ExecutionException e) {
      throw new IOException(
          e.getCause() instanceof IOException io ? io.getMessage() : String.valueOf(e.getCause()),
          e);
    } catch (CancellationException e) {
      throw new IOException("The device is shutting down", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  private void guarded(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException e) {
      onFailure.accept(e);
    }
  }

  @Override
  public void close() {
    executor.shutdown();
  }
}
