package dev.morula.server.task;

import android.os.IBinder;

/** Tasks, as the window and input managers see them. Every call is made on the loop. */
public interface ActivityTaskManagerInternal {
  /** A visible activity's windows are drawn: for the first time, or after it was hidden. */
  void windowsDrawn(IBinder token);

  /** Brings Home to the front, as the Home key does. */
  void goHome(int displayId);
}
