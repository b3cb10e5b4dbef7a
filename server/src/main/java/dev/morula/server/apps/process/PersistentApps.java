package dev.morula.server.apps.process;

import android.content.pm.ApplicationInfo;
import dev.morula.server.core.Loop;
import java.time.Duration;

/** Keeps the system's persistent apps running. */
public final class PersistentApps implements ProcessListener {
  /** An app that dies as it starts must not take the processor with it. */
  static final Duration RESTART_DELAY = Duration.ofSeconds(1);

  private final Loop loop;
  private final ProcessList processes;

  public PersistentApps(Loop loop, ProcessList processes) {
    this.loop = loop;
    this.processes = processes;
  }

  public void start(ApplicationInfo app) {
    processes.obtain(app, "added application");
  }

  @Override
  public void died(ProcessRecord process) {
    if (process.isPersistent()) {
      loop.schedule(RESTART_DELAY, () -> processes.obtain(process.info(), "restart"));
    }
  }

  @Override
  public Importance importanceOf(ProcessRecord process) {
    return process.isPersistent() ? Importance.PERSISTENT : Importance.CACHED;
  }
}
