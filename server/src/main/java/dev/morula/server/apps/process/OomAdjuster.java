package dev.morula.server.apps.process;

import android.app.ApplicationExitInfo;
import android.content.ComponentCallbacks2;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Acts on processes' importance: tells each its state, asks those that left the screen to trim
 * their memory, and kills the least needed when apps are over their limits.
 */
public final class OomAdjuster implements ProcessListener {
  /** Changes come in bursts, and one pass after the burst serves them all. */
  static final Duration PASS_DELAY = Duration.ofMillis(200);

  /** What apps may use between them, and what they do use. */
  public interface Memory {
    long budgetBytes();

    int maxCachedProcesses();

    long privateBytes(int pid);
  }

  private record Rank(Importance importance, Duration lastUsed) {}

  private final Loop loop;
  private final ProcessList processes;
  private final Memory memory;
  private final Map<ProcessRecord, Rank> ranks = new HashMap<>();
  private final Map<Integer, Loop.Timer> settling = new HashMap<>();
  private boolean passScheduled;

  public OomAdjuster(Loop loop, ProcessList processes, Memory memory) {
    this.loop = loop;
    this.processes = processes;
    this.memory = memory;
  }

  @Override
  public void attached(ProcessRecord process) {
    Importance importance = processes.importanceOf(process);
    ranks.put(process, new Rank(importance, loop.now()));
    processes.ranked(process, importance);
    importanceChanged();
  }

  @Override
  public void died(ProcessRecord process) {
    Rank last = ranks.remove(process);
    if (last != null && last.importance().isOnScreen()) {
      // Its minute begins now, and not when it last left the screen.
      uidActive(process.uid());
    }
    importanceChanged();
  }

  @Override
  public void uidActive(int uid) {
    Loop.Timer earlier =
        settling.put(
            uid,
            loop.scheduleEvent(
                ProcessList.BACKGROUND_SETTLE_TIME,
                () -> {
                  settling.remove(uid);
                  processes.makeIdleUnlessActive(uid);
                }));
    if (earlier != null) {
      earlier.cancel();
    }
  }

  @Override
  public void importanceChanged() {
    if (!passScheduled) {
      passScheduled = true;
      loop.schedule(
          PASS_DELAY,
          () -> {
            passScheduled = false;
            ranks.replaceAll(this::rerank);
            reclaim();
          });
    }
  }

  private Rank rerank(ProcessRecord process, Rank before) {
    Importance now = processes.importanceOf(process);
    Importance was = before.importance();
    if (now != was) {
      processes.ranked(process, now);
      processes.send(process, thread -> thread.setProcessState(now.processState()));
      if (was.hasUi() && !now.hasUi()) {
        processes.send(
            process,
            thread -> thread.scheduleTrimMemory(ComponentCallbacks2.TRIM_MEMORY_UI_HIDDEN));
      }
      if (now == Importance.CACHED) {
        processes.send(
            process,
            thread -> thread.scheduleTrimMemory(ComponentCallbacks2.TRIM_MEMORY_BACKGROUND));
      }
    }
    return new Rank(
        now, now == Importance.CACHED && was == Importance.CACHED ? before.lastUsed() : loop.now());
  }

  /** Takes the least important first, and among equals the one that was used longest ago. */
  private void reclaim() {
    List<Map.Entry<ProcessRecord, Rank>> candidates =
        Map.copyOf(ranks).entrySet().stream()
            .filter(entry -> entry.getValue().importance().oomAdj() >= Importance.PREVIOUS.oomAdj())
            .sorted(
                Map.Entry.comparingByValue(
                    Comparator.comparing(Rank::importance)
                        .reversed()
                        .thenComparing(Rank::lastUsed)))
            .toList();
    if (candidates.isEmpty()) {
      return;
    }
    long cached =
        candidates.stream()
            .filter(entry -> entry.getValue().importance() == Importance.CACHED)
            .count();
    long excess =
        ranks.keySet().stream().mapToLong(process -> memory.privateBytes(process.pid())).sum()
            - memory.budgetBytes();
    for (Map.Entry<ProcessRecord, Rank> entry : candidates) {
      ProcessRecord process = entry.getKey();
      boolean tooMany = cached-- > memory.maxCachedProcesses();
      if (!tooMany && excess <= 0) {
        return;
      }
      excess -= memory.privateBytes(process.pid());
      processes.kill(
          process,
          tooMany ? ApplicationExitInfo.REASON_OTHER : ApplicationExitInfo.REASON_LOW_MEMORY,
          tooMany ? "too many cached" : "low memory");
    }
  }
}
