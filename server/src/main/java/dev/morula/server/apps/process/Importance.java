package dev.morula.server.apps.process;

import android.app.ActivityManager;
import android.app.ActivityManager.RunningAppProcessInfo;

/** What a process is doing for the user, most important first. */
public enum Importance {
  SYSTEM(-900, "sys", ActivityManager.PROCESS_STATE_PERSISTENT),
  PERSISTENT(-800, "pers", ActivityManager.PROCESS_STATE_PERSISTENT),
  TOP(0, "fg", ActivityManager.PROCESS_STATE_TOP),
  VISIBLE(100, "vis", ActivityManager.PROCESS_STATE_TOP),
  FOREGROUND_SERVICE(200, "prcp", ActivityManager.PROCESS_STATE_FOREGROUND_SERVICE),
  PERCEPTIBLE(200, "prcp", ActivityManager.PROCESS_STATE_LAST_ACTIVITY),
  /** Its process state ranks below those above, though its OOM adjustment does not. */
  RECEIVING(0, "fg", ActivityManager.PROCESS_STATE_RECEIVER),
  SERVICE(500, "svc", ActivityManager.PROCESS_STATE_SERVICE),
  HOME(600, "home", ActivityManager.PROCESS_STATE_HOME),
  PREVIOUS(700, "prev", ActivityManager.PROCESS_STATE_LAST_ACTIVITY),
  CACHED(900, "cch", ActivityManager.PROCESS_STATE_CACHED_EMPTY);

  private final int oomAdj;
  private final String label;
  private final int processState;

  Importance(int oomAdj, String label, int processState) {
    this.oomAdj = oomAdj;
    this.label = label;
    this.processState = processState;
  }

  public int oomAdj() {
    return oomAdj;
  }

  public String label() {
    return label;
  }

  public int processState() {
    return processState;
  }

  /** One of {@code RunningAppProcessInfo.IMPORTANCE_*}. */
  public int asReportedToApps() {
    return RunningAppProcessInfo.procStateToImportance(processState);
  }

  public boolean isOnScreen() {
    return this == TOP || this == VISIBLE;
  }

  /** Whether the process has an activity that is not stopped, or serves one. */
  boolean hasUi() {
    return isOnScreen() || this == PERCEPTIBLE;
  }

  /** What a process that is used by one of this importance gets from it. */
  public Importance lent() {
    return compareTo(VISIBLE) < 0 ? VISIBLE : this;
  }

  /** Whether {@code am kill} takes the process. */
  boolean isBackground() {
    return oomAdj >= SERVICE.oomAdj;
  }
}
