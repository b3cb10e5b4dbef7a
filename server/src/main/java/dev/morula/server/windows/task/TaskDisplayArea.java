package dev.morula.server.windows.task;

import dev.morula.server.windows.window.ActivityWindows;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tasks of a display, front first. A task is here for as long as it has an activity. */
public final class TaskDisplayArea {
  public final int displayId;
  public final VisibleActivities visible;
  public final SequencedSet<Task> tasks = new LinkedHashSet<>();

  /** The few tasks that do not fill the display: at most one in each mode. */
  private final Map<WindowingMode, Task> holders = new EnumMap<>(WindowingMode.class);

  private final Predicate<Task> ofCurrentUser;

  TaskDisplayArea(int displayId, ActivityWindows windows, Predicate<Task> ofCurrentUser) {
    this.ofCurrentUser = ofCurrentUser;
    this.displayId = displayId;
    visible = new VisibleActivities(displayId, windows);
  }

  @Nullable Task holderOf(WindowingMode mode) {
    return holders.get(mode);
  }

  /** The task that had the mode before goes back to filling the display, behind the others. */
  public void setMode(Task task, WindowingMode mode) {
    holders.remove(task.mode, task);
    task.mode = mode;
    Task replaced = mode == WindowingMode.FULLSCREEN ? null : holders.put(mode, task);
    if (replaced != null) {
      replaced.mode = WindowingMode.FULLSCREEN;
      tasks.addLast(replaced);
    }
  }

  /** Ends a split screen that has lost a side. */
  public void mendSplit() {
    for (Task task : List.copyOf(holders.values())) {
      Task partner = holders.get(task.mode.otherSide());
      if (task.mode.isSplit() && (partner == null || partner.top() == null)) {
        setMode(task, WindowingMode.FULLSCREEN);
      }
    }
  }

  /** The activities down to those that are opaque, with a pinned one above them. */
  public Scene scene() {
    List<ActivityRecord> seen = new ArrayList<>();
    List<ActivityRecord> resumable = new ArrayList<>();
    Task pinned = holders.get(WindowingMode.PINNED);
    if (pinned != null) {
      addUncovered(pinned, seen);
    }
    boolean coveredByWhole = false;
    for (Task task : tasks) {
      ActivityRecord top = task.top();
      if (top == null || task == pinned || !ofCurrentUser.test(task)) {
        continue;
      }
      Task partner = task.mode.isSplit() ? holders.get(task.mode.otherSide()) : null;
      boolean opaque = addUncovered(task, seen);
      if (!coveredByWhole) {
        resumable.add(top);
      }
      ActivityRecord beside = partner == null ? null : partner.top();
      if (partner != null && beside != null) {
        addUncovered(partner, seen);
        if (!coveredByWhole) {
          resumable.add(beside);
        }
      }
      if (opaque || task.isHome || beside != null) {
        return new Scene(seen, resumable, true);
      }
      coveredByWhole = true;
    }
    return new Scene(seen, resumable, false);
  }

  /** Returns whether the task hides what is behind it. */
  private static boolean addUncovered(Task task, List<ActivityRecord> seen) {
    for (ActivityRecord activity : task.running()) {
      seen.add(activity);
      if (activity.opaque) {
        return true;
      }
    }
    return false;
  }
}
