package dev.morula.server.task;

import android.app.ITaskStackListener;
import android.os.RemoteCallbackList;
import android.os.RemoteException;

/** The listeners of {@code registerTaskStackListener}. Their interface is one-way. */
final class TaskStackListeners implements TaskListener {
  private interface Notification {
    void send(ITaskStackListener listener) throws RemoteException;
  }

  final RemoteCallbackList<ITaskStackListener> registered = new RemoteCallbackList<>();

  void stackChanged() {
    tell(ITaskStackListener::onTaskStackChanged);
  }

  void recentsChanged() {
    tell(ITaskStackListener::onRecentTaskListUpdated);
  }

  @Override
  public void created(Task task) {
    tell(listener -> listener.onTaskCreated(task.id, task.identity().realActivity()));
  }

  @Override
  public void movedToFront(Task task) {
    tell(listener -> listener.onTaskMovedToFront(TaskInfos.running(task)));
  }

  @Override
  public void movedToBack(Task task) {
    tell(listener -> listener.onTaskMovedToBack(TaskInfos.running(task)));
  }

  @Override
  public void removed(Task task) {
    tell(listener -> listener.onTaskRemoved(task.id));
  }

  private void tell(Notification notification) {
    registered.broadcast(
        listener -> {
          try {
            notification.send(listener);
          } catch (RemoteException dead) {
            // The list drops a listener when its process dies.
          }
        });
  }
}
