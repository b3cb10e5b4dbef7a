package dev.morula.server.task;

import android.os.IBinder;
import android.util.MergedConfiguration;
import org.jspecify.annotations.Nullable;

/** Tasks, as the window and input managers see them. Every call is made on the loop. */
public interface ActivityTaskManagerInternal {
  /** A visible activity's windows are drawn: for the first time, or after it was hidden. */
  void windowsDrawn(IBinder token);

  /** The configuration that an activity has last been given; null if it has had none. */
  @Nullable MergedConfiguration configurationOf(IBinder token);

  /** Brings Home to the front, as the Home key does. */
  void goHome(int displayId);

  /**
   * The user has put a finger on an activity, whose task thereby gets the focus. Returns true if
   * the touch is used up by that.
   */
  boolean touched(IBinder token);

  /** The display that gets the keys which name none. */
  int focusedDisplay();

  /**
   * Tells what an activity's windows together have of {@code WindowManager.LayoutParams.FLAG_*}.
   */
  void windowFlagsChanged(IBinder token, int flags);

  /** Whether Recents may show a picture of the activity. */
  boolean allowsSnapshot(IBinder token);
}
