package dev.morula.server.windows.task;

import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.res.Configuration;
import android.os.Build;
import android.os.IBinder;
import android.view.WindowManager;
import dev.morula.server.windows.window.ActivityWindows;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the window manager told of which activities are visible, and how they want the display. */
public final class VisibleActivities {
  private final int displayId;
  private final ActivityWindows windows;
  private @Nullable ActivityRecord focused;
  private List<ActivityRecord> shown = List.of();
  private boolean prepared;
  private int orientation = ActivityInfo.SCREEN_ORIENTATION_UNSET;

  VisibleActivities(int displayId, ActivityWindows windows) {
    this.displayId = displayId;
    this.windows = windows;
  }

  /** The top activity has begun to pause, so {@link #show} will follow. */
  public void prepareTransition() {
    prepared = true;
    windows.prepareTransition(displayId);
  }

  /** Shows a scene, and returns the activities that have left this display's screen. */
  public List<ActivityRecord> show(Scene scene) {
    List<ActivityRecord> topToBottom = scene.visible();
    ActivityRecord top = scene.resumable().isEmpty() ? null : scene.resumable().getFirst();
    int wanted = orientationOf(topToBottom);
    if (wanted != orientation) {
      orientation = wanted;
      windows.requestOrientation(displayId, wanted);
    }
    if (topToBottom.equals(shown) && top == focused && !prepared) {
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
    focused = top;
    windows.show(displayId, tokens, top == null ? null : top.token);
    hidden.removeIf(activity -> !activity.isInHistory());
    return hidden;
  }

  public Configuration configuration() {
    return windows.configuration(displayId);
  }

  /** An activity that has no wish of its own leaves the choice to one that shows through it. */
  private int orientationOf(List<ActivityRecord> topToBottom) {
    for (ActivityRecord activity : topToBottom) {
      if (activity.task().mode != WindowingMode.FULLSCREEN || isAlwaysResizeable(activity)) {
        continue;
      }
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

  /** On a large screen, Android 16 does not let an app that targets it choose the orientation. */
  private boolean isAlwaysResizeable(ActivityRecord activity) {
    ApplicationInfo app = activity.info.applicationInfo;
    return activity.requestedOrientation != ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED
        && app.targetSdkVersion >= Build.VERSION_CODES.BAKLAVA
        && app.category != ApplicationInfo.CATEGORY_GAME
        && configuration().smallestScreenWidthDp
            >= WindowManager.LARGE_SCREEN_SMALLEST_SCREEN_WIDTH_DP;
  }
}
