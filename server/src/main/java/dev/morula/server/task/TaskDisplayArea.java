package dev.morula.server.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tasks of a display, front first. A task is here for as long as it has an activity. */
final class TaskDisplayArea {
  private final SequencedSet<Task> tasks = new LinkedHashSet<>();
  private final List<TaskListener> listeners = new ArrayList<>();
  private final ActivityWindows windows;
  private int lastTaskId;

  TaskDisplayArea(ActivityWindows windows) {
    this.windows = windows;
  }

  void addListener(TaskListener listener) {
    listeners.add(listener);
  }

  /** A live view. */
  SequencedSet<Task> frontToBack() {
    return Collections.unmodifiableSequencedSet(tasks);
  }

  @Nullable Task task(int id) {
    return tasks.stream().filter(task -> task.id == id).findFirst().orElse(null);
  }

  int nextTaskId() {
    return ++lastTaskId;
  }

  /** Keeps new tasks from taking an id that an earlier boot gave out. */
  void reserveTaskId(int id) {
    lastTaskId = Math.max(lastTaskId, id);
  }

  /** The activity that should be resumed. */
  @Nullable ActivityRecord top() {
    return topMatching(activity -> true);
  }

  @Nullable ActivityRecord topMatching(Predicate<ActivityRecord> test) {
    for (Task task : tasks) {
      ActivityRecord found = task.topMatching(test);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** A copy of all activities that pass the test, finishing ones too, top first. */
  List<ActivityRecord> activities(Predicate<ActivityRecord> test) {
    return tasks.stream().flatMap(task -> task.topToBottom().stream()).filter(test).toList();
  }

  /** The activities that can be seen, top first: those down to the first that is opaque. */
  List<ActivityRecord> uncovered() {
    List<ActivityRecord> uncovered = new ArrayList<>();
    for (Task task : tasks) {
      for (ActivityRecord activity : task.running()) {
        uncovered.add(activity);
        if (activity.opaque) {
          return uncovered;
        }
      }
      if (task.isHome && task.top() != null) {
        break;
      }
    }
    return uncovered;
  }

  /** A task for {@code root}, which must be put into it next. */
  Task newTask(ActivityRecord root) {
    return new Task(nextTaskId(), TaskIdentity.of(root), root.isHome());
  }

  /**
   * Puts an activity into a task, out of any other. A task that was not here enters at the back.
   */
  void place(ActivityRecord activity, Task task, int position) {
    if (activity.isInHistory()) {
      takeOut(activity);
    }
    task.add(activity, position);
    if (tasks.add(task)) {
      listeners.forEach(listener -> listener.created(task));
    }
    windows.add(activity.forWindows());
  }

  void remove(ActivityRecord activity) {
    takeOut(activity);
    activity.leaveHistory();
    windows.remove(activity.token);
  }

  private void takeOut(ActivityRecord activity) {
    Task task = activity.task();
    task.remove(activity);
    if (task.size() == 0 && tasks.remove(task)) {
      listeners.forEach(listener -> listener.removed(task));
    }
  }

  void moveToFront(Task task) {
    if (tasks.contains(task) && tasks.getFirst() != task) {
      tasks.addFirst(task);
      listeners.forEach(listener -> listener.movedToFront(task));
    }
  }

  void moveToBack(Task task) {
    if (tasks.contains(task)) {
      tasks.addLast(task);
      listeners.forEach(listener -> listener.movedToBack(task));
    }
  }

  void moveHomeToFront() {
    tasks.stream().filter(task -> task.isHome).findFirst().ifPresent(this::moveToFront);
  }
}
