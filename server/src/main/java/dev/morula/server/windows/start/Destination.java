package dev.morula.server.windows.start;

import dev.morula.server.windows.task.Task;

/** The task that a start goes to. */
sealed interface Destination {
  record NewTask() implements Destination {}

  /** The task of the activity that asked. */
  record CallersTask(Task task) implements Destination {}

  /** A task that was found for the activity. */
  record ReusedTask(Task task) implements Destination {}
}
