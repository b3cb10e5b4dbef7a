package dev.morula.server.windows.task;

import static java.util.Objects.requireNonNull;

import android.os.UserHandle;
import android.view.Display;
import dev.morula.server.windows.window.ActivityOwner;
import dev.morula.server.windows.window.ActivityWindows;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every display's tasks. The display that was used last comes first, and has the focus. The tasks
 * of users who are not on screen keep their places, and are passed over.
 */
public final class RootContainer {
  private final SequencedMap<Integer, TaskDisplayArea> areas = new LinkedHashMap<>();
  private final List<TaskListener> listeners = new ArrayList<>();
  private final ActivityWindows windows;
  private final ActivityOwner owner;

  /** Says which uids the user lets go into picture-in-picture. */
  public volatile IntPredicate mayPin = uid -> true;

  private int lastTaskId;
  private int currentUser = UserHandle.USER_SYSTEM;

  public RootContainer(ActivityWindows windows, ActivityOwner owner) {
    this.owner = owner;
    this.windows = windows;
    addDisplay(Display.DEFAULT_DISPLAY);
  }

  public void addListener(TaskListener listener) {
    listeners.add(listener);
  }

  public void addDisplay(int displayId) {
    areas.put(displayId, new TaskDisplayArea(displayId, windows, this::isOfCurrentUser));
  }

  public void switchUser(int userId) {
    frontToBack().forEach(task -> areaOf(task).setMode(task, WindowingMode.FULLSCREEN));
    currentUser = userId;
  }

  public boolean isCurrentUsers(int uid) {
    return UserHandle.getUserId(uid) == currentUser;
  }

  private boolean isOfCurrentUser(Task task) {
    return isCurrentUsers(task.identity().uid());
  }

  /** The display's tasks go behind those of the built-in one. */
  public void removeDisplay(int displayId) {
    List.copyOf(area(displayId).tasks)
        .forEach(task -> moveToDisplay(task, Display.DEFAULT_DISPLAY));
    areas.remove(displayId);
  }

  public boolean hasDisplay(int displayId) {
    return areas.containsKey(displayId);
  }

  public List<TaskDisplayArea> areas() {
    return List.copyOf(areas.values());
  }

  public TaskDisplayArea area(int displayId) {
    return requireNonNull(areas.get(displayId), "no such display");
  }

  public TaskDisplayArea areaOf(Task task) {
    return area(task.displayId);
  }

  /** A copy. */
  public List<Task> frontToBack() {
    return ofAllUsers().filter(this::isOfCurrentUser).toList();
  }

  private Stream<Task> ofAllUsers() {
    return areas.values().stream().flatMap(area -> area.tasks.stream());
  }

  public @Nullable Task task(int id) {
    return frontToBack().stream().filter(task -> task.id == id).findFirst().orElse(null);
  }

  /** Keeps new tasks from taking an id that an earlier boot gave out. */
  public void reserveTaskId(int id) {
    lastTaskId = Math.max(lastTaskId, id);
  }

  /** The activity that should have the focus. */
  public @Nullable ActivityRecord top() {
    return topMatching(activity -> activity.task().mode != WindowingMode.PINNED);
  }

  public @Nullable ActivityRecord topMatching(Predicate<ActivityRecord> test) {
    for (TaskDisplayArea area : areas.values()) {
      for (Task task : area.tasks) {
        ActivityRecord found = isOfCurrentUser(task) ? task.topMatching(test) : null;
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** A copy of all activities that pass the test, finishing ones too, top first. */
  public List<ActivityRecord> activities(Predicate<ActivityRecord> test) {
    return ofAllUsers().flatMap(task -> task.topToBottom().stream()).filter(test).toList();
  }

  /** The activities that no other hides, top first. */
  public List<ActivityRecord> uncovered() {
    return areas.values().stream().flatMap(area -> area.scene().visible().stream()).toList();
  }

  /** A task for {@code first}, which must be put into it next. */
  public Task newTask(ActivityRecord first, int displayId) {
    var task = new Task(++lastTaskId, TaskIdentity.of(first), first.isHome());
    task.displayId = displayId;
    return task;
  }

  /**
   * Puts an activity into a task, out of any other. A task that was not here enters at the back.
   */
  public void place(ActivityRecord activity, Task task, int position) {
    if (activity.isInHistory()) {
      takeOut(activity);
    }
    task.add(activity, position);
    if (!hasDisplay(task.displayId)) {
      task.displayId = Display.DEFAULT_DISPLAY;
    }
    if (areaOf(task).tasks.add(task)) {
      listeners.forEach(listener -> listener.created(task));
    }
    windows.add(activity.forWindows(owner));
  }

  public void remove(ActivityRecord activity) {
    takeOut(activity);
    activity.leaveHistory();
    windows.remove(activity.token);
  }

  private void takeOut(ActivityRecord activity) {
    Task task = activity.task();
    task.remove(activity);
    if (task.size() == 0 && areaOf(task).tasks.remove(task)) {
      areaOf(task).setMode(task, WindowingMode.FULLSCREEN);
      listeners.forEach(listener -> listener.removed(task));
    }
  }

  /** A side of a split screen brings the other along. */
  public void moveToFront(Task task) {
    TaskDisplayArea area = areaOf(task);
    if (area.tasks.contains(task)) {
      boolean moves = area.tasks.getFirst() != task;
      Task partner = task.mode.isSplit() ? area.holderOf(task.mode.otherSide()) : null;
      if (partner != null) {
        area.tasks.addFirst(partner);
      }
      area.tasks.addFirst(task);
      areas.putFirst(area.displayId, area);
      if (moves) {
        listeners.forEach(listener -> listener.movedToFront(task));
      }
    }
  }

  public void moveToBack(Task task) {
    TaskDisplayArea area = areaOf(task);
    if (area.tasks.contains(task)) {
      area.setMode(task, WindowingMode.FULLSCREEN);
      area.tasks.addLast(task);
      listeners.forEach(listener -> listener.movedToBack(task));
    }
  }

  public void moveHomeToFront(int displayId) {
    area(displayId).tasks.stream()
        .filter(task -> task.isHome && isOfCurrentUser(task))
        .findFirst()
        .ifPresent(this::moveToFront);
  }

  /** Gives a display the focus, and leaves its tasks as they are. */
  public void focusDisplay(int displayId) {
    areas.putFirst(displayId, area(displayId));
  }

  /** The task arrives behind the display's others. */
  public void moveToDisplay(Task task, int displayId) {
    if (task.displayId != displayId) {
      areaOf(task).setMode(task, WindowingMode.FULLSCREEN);
      areaOf(task).tasks.remove(task);
      task.displayId = displayId;
      areaOf(task).tasks.add(task);
      task.topToBottom().forEach(activity -> windows.add(activity.forWindows(owner)));
    }
  }
}
