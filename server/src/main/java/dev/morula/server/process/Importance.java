package dev.morula.server.process;

import android.app.ActivityManager;
import android.app.ActivityManager.RunningAppProcessInfo;

/** What a process is doing for the user, most important first. */
public enum Importance {
  SYSTEM(-900, "sys", ActivityManager.PROCESS_STATE_PERSISTENT),
  TOP(0, "fg", ActivityManager.PROCESS_STATE_TOP),
  RECEIVING(0, "fg", ActivityManager.PROCESS_STATE_RECEIVER),
  VISIBLE(100, "vis", ActivityManager.PROCESS_STATE_TOP),
  PERCEPTIBLE(200, "prcp", ActivityManager.PROCESS_STATE_LAST_ACTIVITY),
  HOME(600, "home", ActivityManager.PROCESS_STATE_HOME),
  CACHED(900, "cch", ActivityManager.PROCESS_STATE_CACHED_EMPTY);

  /** AOSP's {@code ProcessList.SERVICE_ADJ}, from which on {@code am kill} takes a process. */
  private static final int BACKGROUND_ADJ = 500;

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

  boolean isBackground() {
    return oomAdj >= BACKGROUND_ADJ;
  }
}
