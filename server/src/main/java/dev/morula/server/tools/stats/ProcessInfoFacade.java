package dev.morula.server.tools.stats;

import android.app.ActivityManager;
import android.os.IProcessInfoService;
import dev.morula.runtime.link.Facade;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Loop;

/** The {@code processinfo} service: each pid's state, and its OOM adjustment. */
@Facade
final class ProcessInfoFacade extends IProcessInfoService.Default {
  /** AOSP's {@code ProcessList.INVALID_ADJ}. */
  private static final int INVALID_ADJ = -10_000;

  private final Loop loop;
  private final ProcessList processes;

  ProcessInfoFacade(Loop loop, ProcessList processes) {
    this.loop = loop;
    this.processes = processes;
  }

  @Override
  public void getProcessStatesFromPids(int[] pids, int[] states) {
    getProcessStatesAndOomScoresFromPids(pids, states, new int[pids.length]);
  }

  @Override
  public void getProcessStatesAndOomScoresFromPids(int[] pids, int[] states, int[] scores) {
    if (states.length != pids.length || scores.length != pids.length) {
      throw new IllegalArgumentException("pids, states and scores arrays have different lengths!");
    }
    loop.run(
        () -> {
          for (int i = 0; i < pids.length; i++) {
            ProcessRecord process = processes.withPid(pids[i]);
            Importance importance = process == null ? null : processes.importanceOf(process);
            states[i] =
                importance == null
                    ? ActivityManager.PROCESS_STATE_NONEXISTENT
                    : importance.processState();
            scores[i] = importance == null ? INVALID_ADJ : importance.oomAdj();
          }
        });
  }
}
