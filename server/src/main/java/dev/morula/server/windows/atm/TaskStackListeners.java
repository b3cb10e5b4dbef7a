package dev.morula.server.windows.atm;

import android.app.ITaskStackListener;
import dev.morula.server.core.Callbacks;
import dev.morula.server.windows.lifecycle.TaskInfos;
import dev.morula.server.windows.task.Task;
import dev.morula.server.windows.task.TaskListener;

/** The listeners of {@code registerTaskStackListener}. Their interface is one-way. */
final class TaskStackListeners implements TaskListener {
  final Callbacks<ITaskStackListener> registered = new Callbacks<>();

  void stackChanged() {
    registered.tell(ITaskStackListener::onTaskStackChanged);
  }

  void recentsChanged() {
    registered.tell(ITaskStackListener::onRecentTaskListUpdated);
  }

  @Override
  public void created(Task task) {
    registered.tell(listener -> listener.onTaskCreated(task.id, task.identity().realActivity()));
  }

  @Override
  public void movedToFront(Task task) {
    registered.tell(listener -> listener.onTaskMovedToFront(TaskInfos.running(task)));
  }

  @Override
  public void movedToBack(Task task) {
    registered.tell(listener -> listener.onTaskMovedToBack(TaskInfos.running(task)));
  }

  @Override
  public void removed(Task task) {
    registered.tell(listener -> listener.onTaskRemoved(task.id));
  }
}
