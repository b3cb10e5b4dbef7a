package dev.morula.server.windows.window;

import android.util.MergedConfiguration;
import dev.morula.server.windows.display.LogicalDisplay;
import java.util.List;

/** What one display's windows need of the device, apart from layers and input. */
interface Screen {
  LogicalDisplay display();

  /** The configuration of a window that belongs to no activity. */
  MergedConfiguration configuration();

  Curtain curtain();

  /** The activity is on the screen for the last time. */
  void leaving(ActivityToken activity);

  /** Keeps what a task shows among these windows, for Recents. */
  void keepSnapshot(int taskId, List<WindowState> onScreen);

  /** What is on the screen may have changed. The windows are given bottom to top. */
  void changed(List<WindowState> onScreen);
}
