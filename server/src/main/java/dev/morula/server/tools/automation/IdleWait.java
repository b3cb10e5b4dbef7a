package dev.morula.server.tools.automation;

import static java.util.Objects.requireNonNullElse;

import android.app.IApplicationThread;
import android.os.RemoteException;
import dev.morula.runtime.binder.Workload;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.input.InputDispatchers;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Waits until the device has nothing left to do: no input or launch is under way, and no process
 * has a message due, a frame wanted or a Binder call coming or running.
 */
record IdleWait(Loop loop, ProcessList processes, InputDispatchers input) {
  static final Duration LIMIT = Timeouts.ofSeconds(30);

  /** A list posts its click 64 ms after the finger has left, and a view its press after 100. */
  private static final Duration LOOKAHEAD = Duration.ofMillis(110);

  /** After this, a timer that keeps ticking faster than the lookahead no longer counts. */
  private static final Duration LOOKAHEAD_PATIENCE = Duration.ofSeconds(2);

  private static final Duration LOOK_INTERVAL = Duration.ofMillis(3);

  /** One look at every process. */
  private record Round(Outcome outcome, Map<Integer, Long> callsServed) {
    @Nullable String busyWith() {
      return outcome.busyWith();
    }
  }

  /**
   * How a wait has ended.
   *
   * @param busyWith what is still busy at the limit, or null
   * @param nextMessage the uptime at which an app that is not the system's has a message due
   */
  record Outcome(@Nullable String busyWith, Duration nextMessage) {}

  /** Returns what is still busy at the limit, or null. */
  @Nullable String await() throws InterruptedException {
    return await(LOOKAHEAD).busyWith();
  }

  Outcome await(Duration lookahead) throws InterruptedException {
    return await(lookahead, LIMIT);
  }

  /** Gives apps the time to act on the last input, unless they animate for longer than that. */
  void linger(Duration limit) throws InterruptedException {
    await(LOOKAHEAD, limit);
  }

  private Outcome await(Duration lookahead, Duration limit) throws InterruptedException {
    long start = System.nanoTime();
    Round before = busy("nothing yet");
    while (true) {
      Duration waited = Duration.ofNanos(System.nanoTime() - start);
      Round now = look(waited.compareTo(LOOKAHEAD_PATIENCE) < 0 ? lookahead : Duration.ZERO);
      // Processes are asked one after another, so only two equal rounds show that no work has
      // moved.
      if (now.busyWith() == null
          && before.busyWith() == null
          && now.callsServed().equals(before.callsServed())) {
        return now.outcome();
      }
      if (waited.compareTo(limit) > 0) {
        return busy(requireNonNullElse(now.busyWith(), "calls between processes")).outcome();
      }
      if (now.busyWith() != null) {
        Thread.sleep(LOOK_INTERVAL);
      }
      before = now;
    }
  }

  private Round look(Duration lookahead) {
    Map<ProcessRecord, @Nullable IApplicationThread> threads = new LinkedHashMap<>();
    boolean settled =
        loop.call(
            () -> {
              processes.all().stream()
                  .filter(process -> !process.isFrozen())
                  .forEach(process -> threads.put(process, process.thread()));
              return input.areIdle();
            });
    if (!settled) {
      return busy("input, or an activity that has not drawn");
    }
    Map<Integer, Workload> workloads = new HashMap<>();
    long nextMessage = Long.MAX_VALUE;
    for (Map.Entry<ProcessRecord, @Nullable IApplicationThread> entry : threads.entrySet()) {
      String name = entry.getKey().name();
      IApplicationThread thread = entry.getValue();
      if (thread == null) {
        return busy("the start of " + name);
      }
      try {
        Workload workload = Workload.of(thread.asBinder(), lookahead);
        if (workload.busyWith() != null) {
          return busy("the thread " + workload.busyWith() + " of " + name);
        }
        workloads.put(entry.getKey().pid(), workload);
        if (!entry.getKey().isSystemServer() && !entry.getKey().info().isSystemApp()) {
          nextMessage = Math.min(nextMessage, workload.nextWake());
        }
      } catch (RemoteException e) {
        return busy("the end of " + name);
      }
    }
    return summarise(workloads, Duration.ofNanos(nextMessage));
  }

  private static Round summarise(Map<Integer, Workload> workloads, Duration nextMessage) {
    Map<Integer, Long> served = new HashMap<>();
    for (Map.Entry<Integer, Workload> sender : workloads.entrySet()) {
      served.put(sender.getKey(), sender.getValue().callsServed());
      for (Map.Entry<Integer, Long> sent : sender.getValue().onewaysSent().entrySet()) {
        Workload receiver = workloads.get(sent.getKey());
        if (receiver != null
            && receiver.onewaysReceived().getOrDefault(sender.getKey(), 0L) < sent.getValue()) {
          return busy("a call to process " + sent.getKey());
        }
      }
    }
    return new Round(new Outcome(null, nextMessage), served);
  }

  private static Round busy(String with) {
    return new Round(new Outcome(with, Duration.ZERO), Map.of());
  }
}
