package dev.morula.adbd.shell;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/** The threads that stand for a shell's child processes. */
public final class Jobs {
  /** Above Linux's highest pid, so that no job is taken for a process. */
  private static final int FIRST_ID = (1 << 22) + 1;

  private static final int MAX_RUNNING = 512;

  /** What {@code wait} returns for a job that was killed: as after SIGTERM. */
  private static final int KILLED = 128 + 15;

  record Job(int id, Thread thread, Future<Integer> status) {}

  private final Map<Integer, Thread> running = new ConcurrentHashMap<>();
  private final AtomicInteger nextId = new AtomicInteger(FIRST_ID);

  Jobs() {}

  Job start(Shell.Work work, Runnable atEnd) throws IOException {
    if (running.size() >= MAX_RUNNING) {
      throw new IOException("can't fork: " + MAX_RUNNING + " jobs are running");
    }
    int id = nextId.getAndIncrement();
    var task =
        new FutureTask<>(
            () -> {
              try {
                return work.run();
              } catch (IOException | InterruptedException killedOrUnheard) {
                return KILLED;
              } finally {
                running.remove(id);
                atEnd.run();
              }
            });
    Thread thread = Thread.ofPlatform().daemon().name("sh-job").unstarted(task);
    running.put(id, thread);
    thread.start();
    return new Job(id, thread, task);
  }

  /** Returns whether a job with this id is running, and with {@code ends} ends it. */
  public boolean signal(int id, boolean ends) {
    Thread job = running.get(id);
    if (job != null && ends) {
      job.interrupt();
    }
    return job != null;
  }

  static int await(Future<Integer> status) throws InterruptedException {
    try {
      return status.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }
}
