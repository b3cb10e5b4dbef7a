package dev.morula.server.task;

import android.content.pm.ActivityInfo;
import android.content.res.Configuration;
import android.os.IBinder;
import android.view.Display;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Keeps the window manager told of which activities are visible, and how they want the display. */
final class VisibleActivities {
  private final ActivityWindows windows;
  private List<ActivityRecord> shown = List.of();
  private boolean prepared;
  private int orientation = ActivityInfo.SCREEN_ORIENTATION_UNSET;

  VisibleActivities(ActivityWindows windows) {
    this.windows = windows;
  }

  /** The top activity has begun to pause, so {@link #show} will follow. */
  void prepareTransition() {
    prepared = true;
    windows.prepareTransition(Display.DEFAULT_DISPLAY);
  }

  /** Shows these activities, top first, and returns those that are thereby hidden. */
  List<ActivityRecord> show(List<ActivityRecord> topToBottom) {
    int wanted = orientationOf(topToBottom);
    if (wanted != orientation) {
      orientation = wanted;
      windows.requestOrientation(Display.DEFAULT_DISPLAY, wanted);
    }
    if (topToBottom.equals(shown) && !prepared) {
      return List.of();
    }
    prepared = false;
    List<ActivityRecord> hidden = new ArrayList<>(shown);
    hidden.removeAll(new HashSet<>(topToBottom));
    for (ActivityRecord activity : hidden) {
      activity.visible = false;
      activity.drawn = false;
    }
    List<IBinder> tokens = new ArrayList<>();
    for (ActivityRecord activity : topToBottom.reversed()) {
      activity.visible = true;
      tokens.add(activity.token);
    }
    shown = topToBottom;
    windows.show(Display.DEFAULT_DISPLAY, tokens, tokens.isEmpty() ? null : tokens.getLast());
    hidden.removeIf(activity -> !activity.isInHistory());
    return hidden;
  }

  Configuration configuration() {
    return windows.configuration(Display.DEFAULT_DISPLAY);
  }

  /** An activity that has no wish of its own leaves the choice to one that shows through it. */
  private static int orientationOf(List<ActivityRecord> topToBottom) {
    for (ActivityRecord activity : topToBottom) {
      int requested = activity.requestedOrientation;
      if (requested == ActivityInfo.SCREEN_ORIENTATION_BEHIND) {
        for (ActivityRecord below : activity.task().below(activity)) {
          if (below.requestedOrientation != ActivityInfo.SCREEN_ORIENTATION_BEHIND) {
            return below.requestedOrientation;
          }
        }
      } else if (requested != ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED) {
        return requested;
      }
    }
    return ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED;
  }
}
