package dev.morula.runtime.binder;

import dev.morula.runtime.sys.Wakeup;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** A thread that waits for a reply, and meanwhile runs the calls that its own call caused. */
final class Waiter {
  private final Wakeup wakeup;
  private final Queue<Runnable> nested = new ArrayDeque<>();
  private boolean done;

  Waiter(Wakeup wakeup) {
    this.wakeup = wakeup;
  }

  /** Hands the thread a call, unless it has stopped waiting. */
  synchronized boolean offer(Runnable call) {
    if (!done) {
      nested.add(call);
      wakeup.signal();
    }
    return !done;
  }

  /** Returns whether there were any. */
  boolean runNested() {
    boolean any = false;
    for (Runnable call = next(); call != null; call = next()) {
      call.run();
      any = true;
    }
    return any;
  }

  /** Ends the wait. A call can be left over only if a process in between has died. */
  void finish() {
    synchronized (this) {
      done = true;
    }
    runNested();
  }

  private synchronized @Nullable Runnable next() {
    return nested.poll();
  }
}
