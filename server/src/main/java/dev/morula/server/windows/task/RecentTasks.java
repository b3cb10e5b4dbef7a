package dev.morula.server.windows.task;

import static android.content.Intent.FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS;

import android.os.UserHandle;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that the user can return to, latest first. A task stays when its activities are gone.
 */
public final class RecentTasks implements TaskListener {
  /** What {@code ActivityTaskManager.getMaxRecentTasksStatic} gives on a device with enough RAM. */
  public static final int CAPACITY = 48;

  private final SequencedSet<Task> tasks = new LinkedHashSet<>();
  private final Runnable onChange;

  public RecentTasks(Runnable onChange) {
    this.onChange = onChange;
  }

  public List<Task> latestFirst() {
    return List.copyOf(tasks);
  }

  public @Nullable Task task(int id) {
    return tasks.stream().filter(task -> task.id == id).findFirst().orElse(null);
  }

  /** A task that asked to be left out still shows for as long as it is the latest. */
  public boolean isShown(Task task) {
    return !task.isHome
        && ((task.identity().intent().getFlags() & FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS) == 0
            || task == tasks.getFirst());
  }

  /** Makes a task the latest. It replaces the empty shell of an earlier one of its kind. */
  public void touch(Task task) {
    if (!tasks.isEmpty() && tasks.getFirst() == task) {
      return;
    }
    if (!tasks.contains(task)) {
      tasks.removeIf(other -> other.size() == 0 && isSameKind(other.identity(), task.identity()));
    }
    tasks.addFirst(task);
    onChange.run();
  }

  /** The oldest task, if there are too many. */
  public @Nullable Task surplus() {
    return tasks.size() <= CAPACITY
        ? null
        : tasks.reversed().stream().filter(task -> !task.isHome).findFirst().orElse(null);
  }

  public void removeIf(Predicate<Task> test) {
    if (tasks.removeIf(test)) {
      onChange.run();
    }
  }

  @Override
  public void created(Task task) {
    touch(task);
  }

  @Override
  public void removed(Task task) {
    if (task.isHome || task.identity().autoRemoveFromRecents()) {
      removeIf(other -> other == task);
    }
  }

  private static boolean isSameKind(TaskIdentity a, TaskIdentity b) {
    if (!UserHandle.isSameUser(a.uid(), b.uid())) {
      return false;
    }
    if (a.intent().isDocument() || b.intent().isDocument()) {
      return a.intent().isDocument()
          && b.intent().isDocument()
          && a.intent().filterEquals(b.intent());
    }
    return (a.affinity() != null && a.affinity().equals(b.affinity()))
        || a.intent().filterEquals(b.intent());
  }
}
