package dev.morula.server.windows.atm;

import static android.content.Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY;

import android.app.ActivityManager;
import android.content.Intent;
import dev.morula.server.core.Caller;
import dev.morula.server.windows.start.MultiWindow;
import dev.morula.server.windows.start.StartGate;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import dev.morula.server.windows.task.Task;
import java.util.function.Function;

/** Acts on a task by its id, from any thread: for Recents, the shell and {@code AppTask}. */
record TaskControl(TaskSupervisor tasks, StartGate gate) {
  /** Brings a task to the front, starting it again if it has no activities left. */
  int open(int taskId, Origin origin) {
    return withTask(
        taskId,
        task -> {
          if (task.top() != null) {
            tasks.moveToFront(task, origin);
            return ActivityManager.START_TASK_TO_FRONT;
          }
          Intent intent =
              new Intent(task.identity().intent()).addFlags(FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY);
          ActivityTarget first =
              gate.admit(intent, null, new Caller(0, android.os.Process.SYSTEM_UID));
          return first == null ? StartGate.notFound(intent) : tasks.restart(task, first, origin);
        });
  }

  /** Splits the screen between the task in front and this one, if both allow it. */
  boolean openBesideFront(int taskId) {
    return withTask(
        taskId,
        task -> {
          ActivityRecord front = tasks.root.top();
          open(taskId, Origin.SYSTEM);
          return front != null && new MultiWindow(tasks.root).split(front.task(), task);
        });
  }

  boolean remove(int taskId, boolean killProcesses) {
    return tasks.edit(
        () -> {
          Task task = tasks.task(taskId);
          if (task != null) {
            tasks.remove(task);
            if (killProcesses) {
              tasks.killProcessesOf(task);
            }
          }
          return task != null;
        });
  }

  <T> T withTask(int taskId, Function<Task, T> action) {
    return tasks.edit(
        () -> {
          Task task = tasks.task(taskId);
          if (task == null) {
            throw new IllegalArgumentException("Unable to find task ID " + taskId);
          }
          return action.apply(task);
        });
  }
}
