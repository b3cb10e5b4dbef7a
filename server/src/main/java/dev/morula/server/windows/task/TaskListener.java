package dev.morula.server.windows.task;

/** Hears of changes to the order of tasks. */
public interface TaskListener {
  default void created(Task task) {}

  default void movedToFront(Task task) {}

  default void movedToBack(Task task) {}

  /** The task has lost its last activity. */
  default void removed(Task task) {}
}
