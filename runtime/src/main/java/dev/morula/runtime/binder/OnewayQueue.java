package dev.morula.runtime.binder;

import dev.morula.runtime.sys.ThisProcess;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs one object's one-way calls in order, one at a time, without holding up other objects. */
final class OnewayQueue {
  private static final AtomicInteger THREADS_STARTED = new AtomicInteger();

  /** Android's pool has 15 threads; these end when idle. */
  static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          body -> Thread.ofPlatform().daemon().name(nextThreadName()).unstarted(body));

  private final Queue<Runnable> calls = new ArrayDeque<>();

  static String nextThreadName() {
    return "binder:" + ThisProcess.pid() + "_" + THREADS_STARTED.incrementAndGet();
  }

  synchronized void add(Runnable call) {
    calls.add(call);
    if (calls.size() == 1) {
      POOL.execute(() -> drain(call));
    }
  }

  private void drain(Runnable first) {
    for (Runnable call = first; call != null; call = next()) {
      call.run();
    }
  }

  private synchronized @Nullable Runnable next() {
    calls.remove();
    return calls.peek();
  }
}
