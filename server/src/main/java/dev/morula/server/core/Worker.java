package dev.morula.server.core;

import android.util.Slog;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** A thread that does the waiting for the loop: one job after another, in the order of asking. */
public final class Worker {
  /** For all that writes files. */
  public static final Worker DISK = new Worker("android.io");

  private final String name;
  private final ExecutorService jobs;

  public Worker(String name) {
    this.name = name;
    jobs = Executors.newSingleThreadExecutor(job -> new WorkerThread(job, name));
  }

  /**
   * Does a job, and waits for it. The loop does not wait: whoever has called into it waits in its
   * place, and gets the job's exception.
   */
  public void run(Runnable job) {
    switch (Thread.currentThread()) {
      case LoopThread loop -> loop.owe(start(job));
      case WorkerThread worker when worker.getName().equals(name) -> job.run();
      default -> await(CompletableFuture.runAsync(job, jobs));
    }
  }

  /** Does a job that nobody waits for. Its failure is logged. */
  public void post(Runnable job) {
    var _ = start(job);
  }

  /** Waits, as {@link #run} does, for the jobs that have been asked for so far. */
  public void flush() {
    run(() -> {});
  }

  private CompletableFuture<Void> start(Runnable job) {
    return CompletableFuture.runAsync(job, jobs)
        .whenComplete(
            (_, failure) -> {
              if (failure != null) {
                Slog.e(name, "A job failed", failure.getCause());
              }
            });
  }

  /** A worker that has called into the loop must not wait for a job that is queued behind it. */
  static boolean isCurrentThread() {
    return Thread.currentThread() instanceof WorkerThread;
  }

  static <T extends @Nullable Object> T await(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static final class WorkerThread extends Thread {
    WorkerThread(Runnable jobs, String name) {
      super(jobs, name);
      setDaemon(true);
    }
  }
}
