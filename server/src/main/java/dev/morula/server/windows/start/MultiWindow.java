package dev.morula.server.windows.start;

import android.app.ActivityOptions;
import android.app.PictureInPictureParams;
import android.app.WindowConfiguration;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityState;
import dev.morula.server.windows.task.RootContainer;
import dev.morula.server.windows.task.Task;
import dev.morula.server.windows.task.TaskDisplayArea;
import dev.morula.server.windows.task.WindowingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Split screen and picture-in-picture: how tasks get into them and out. */
public record MultiWindow(RootContainer root) {
  // AOSP's config_pictureInPicture{Min,Max}AspectRatio.
  private static final float MAX_ASPECT_RATIO = 2.39f;

  /**
   * Gives a task that a start has brought to the front its display and its mode.
   *
   * @param front the task that was in front before
   */
  void arrange(
      Task task,
      @Nullable Task front,
      @Nullable ActivityRecord source,
      LaunchFlags flags,
      @Nullable ActivityOptions options) {
    if (options != null && root.hasDisplay(options.getLaunchDisplayId()) && !task.isHome) {
      root.moveToDisplay(task, options.getLaunchDisplayId());
      root.moveToFront(task);
    }
    int asked = options == null ? 0 : options.getLaunchWindowingMode();
    Task from = source == null ? null : source.task();
    if (asked == WindowConfiguration.WINDOWING_MODE_MULTI_WINDOW && front != null) {
      split(front, task);
    } else if (asked == WindowConfiguration.WINDOWING_MODE_PINNED && !task.isHome) {
      root.areaOf(task).setMode(task, WindowingMode.PINNED);
    } else if (from != null && flags.has(Intent.FLAG_ACTIVITY_LAUNCH_ADJACENT)) {
      split(from, task);
    } else if (asked == WindowConfiguration.WINDOWING_MODE_FULLSCREEN
        || (task.mode == WindowingMode.PINNED && from != task)) {
      root.areaOf(task).setMode(task, WindowingMode.FULLSCREEN);
    }
  }

  /** Shows {@code second} beside {@code first}, and tells whether both can be shown so. */
  public boolean split(Task first, Task second) {
    if (first == second
        || first.displayId != second.displayId
        || !canSplit(first)
        || !canSplit(second)) {
      return false;
    }
    TaskDisplayArea area = root.areaOf(first);
    if (!first.mode.isSplit()) {
      area.setMode(first, WindowingMode.SPLIT_FIRST);
    }
    area.setMode(second, first.mode.otherSide());
    root.moveToFront(second);
    return true;
  }

  private static boolean canSplit(Task task) {
    ActivityRecord bottom = task.bottom();
    return !task.isHome && bottom != null && ActivityInfo.isResizeableMode(bottom.info.resizeMode);
  }

  /** Takes over what an activity says about its picture-in-picture, or throws as Android does. */
  public static void setParams(
      ActivityRecord activity, PictureInPictureParams params, String caller) {
    if (!activity.info.supportsPictureInPicture()) {
      throw new IllegalStateException(
          caller + ": Current activity does not support picture-in-picture.");
    }
    float ratio = params.hasSetAspectRatio() ? params.getAspectRatioFloat() : 1;
    if (!(ratio >= 1 / MAX_ASPECT_RATIO && ratio <= MAX_ASPECT_RATIO)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s: Aspect ratio is too extreme (must be between %f and %f).",
              caller,
              1 / MAX_ASPECT_RATIO,
              MAX_ASPECT_RATIO));
    }
    activity.pictureInPicture.copyOnlySet(params);
  }

  /** Pins an activity that the user can see. It leaves the rest of its task behind. */
  public boolean pin(ActivityRecord activity) {
    Task task = activity.task();
    if (task.mode == WindowingMode.PINNED) {
      return true;
    }
    if (activity.finishing
        || !root.mayPin.test(activity.uid())
        || (activity.state != ActivityState.RESUMED && activity.state != ActivityState.PAUSING)) {
      return false;
    }
    if (task.running().size() > 1) {
      task = root.newTask(activity, task.displayId);
      root.place(activity, task, 0);
    }
    root.areaOf(task).setMode(task, WindowingMode.PINNED);
    return true;
  }
}
