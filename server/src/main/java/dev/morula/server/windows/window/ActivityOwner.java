package dev.morula.server.windows.window;

import android.os.IBinder;
import android.util.MergedConfiguration;
import org.jspecify.annotations.Nullable;

/** Whoever runs an activity, as its windows see it. Every call is made on the loop. */
public interface ActivityOwner {
  /** A visible activity's windows are drawn: for the first time, or after it was hidden. */
  void windowsDrawn(IBinder token);

  /** The configuration that an activity has last been given; null if it has had none. */
  @Nullable MergedConfiguration configurationOf(IBinder token);

  /**
   * The user has put a finger on an activity, whose task thereby gets the focus. Returns true if
   * the touch is used up by that.
   */
  boolean touched(IBinder token);

  /**
   * Tells what an activity's windows together have of {@code WindowManager.LayoutParams.FLAG_*}.
   */
  void windowFlagsChanged(IBinder token, int flags);

  /** Whether Recents may show a picture of the activity. */
  boolean allowsSnapshot(IBinder token);
}
