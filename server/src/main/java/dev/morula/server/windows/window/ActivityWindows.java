package dev.morula.server.windows.window;

import android.content.res.Configuration;
import android.os.IBinder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The window manager, as tasks see it. Every call is made on the loop. */
public interface ActivityWindows {
  /** Admits an activity's windows. Called again for the same token when it changes task. */
  void add(ActivityToken activity);

  /** Removes an activity's windows, and refuses new ones. */
  void remove(IBinder token);

  /** Says that a {@link #show} is coming, once the top activity has paused. Input waits for it. */
  void prepareTransition(int displayId);

  /** Makes exactly these activities visible on a display. */
  void show(int displayId, List<IBinder> visibleBottomToTop, @Nullable IBinder focused);

  /** Lays all windows out anew, once their activities have heard of a change of the device's. */
  void update();

  /** The display's full configuration, with window bounds and rotation. */
  Configuration configuration(int displayId);

  /**
   * Applies the orientation that the top activity asks for, which may change {@link #configuration}
   * at once.
   *
   * @param screenOrientation one of {@code ActivityInfo.SCREEN_ORIENTATION_*}
   */
  void requestOrientation(int displayId, int screenOrientation);
}
