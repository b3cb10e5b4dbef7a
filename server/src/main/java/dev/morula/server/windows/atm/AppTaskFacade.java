package dev.morula.server.windows.atm;

import static android.content.Intent.FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS;

import android.app.ActivityManager;
import android.app.IAppTask;
import android.app.IApplicationThread;
import android.content.Intent;
import android.os.Bundle;
import android.os.IBinder;
import dev.morula.runtime.link.Facade;
import dev.morula.server.core.Caller;
import dev.morula.server.windows.lifecycle.TaskInfos;
import dev.morula.server.windows.start.StartGate;
import dev.morula.server.windows.start.StartRequest;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import org.jspecify.annotations.Nullable;

/** An app's handle on one of its own tasks. */
@Facade
final class AppTaskFacade extends IAppTask.Default {
  private final TaskControl control;
  private final int taskId;
  private final Origin owner;

  AppTaskFacade(TaskControl control, int taskId, Origin owner) {
    this.control = control;
    this.taskId = taskId;
    this.owner = owner;
  }

  @Override
  public void finishAndRemoveTask() {
    enforceOwner();
    if (!control.remove(taskId, /* killProcesses= */ false)) {
      throw new IllegalArgumentException("Unable to find task ID " + taskId);
    }
  }

  @Override
  public ActivityManager.RecentTaskInfo getTaskInfo() {
    enforceOwner();
    return control.withTask(taskId, TaskInfos::recent);
  }

  @Override
  public void moveToFront(IApplicationThread thread, String callingPackage) {
    enforceOwner();
    control.open(taskId, owner);
  }

  @Override
  public int startActivity(
      IBinder thread,
      String callingPackage,
      @Nullable String feature,
      Intent intent,
      @Nullable String resolvedType,
      @Nullable Bundle options) {
    enforceOwner();
    ActivityTarget target = control.gate().admit(intent, resolvedType, Caller.current());
    if (target == null) {
      return StartGate.notFound(intent);
    }
    return control.withTask(
        taskId,
        task -> {
          ActivityRecord top = task.top();
          return top == null
              ? control.tasks().restart(task, target, owner)
              : control
                  .tasks()
                  .start(StartRequest.of(target, owner, top.token))
                  .result()
                  .codeForApps();
        });
  }

  @Override
  public void setExcludeFromRecents(boolean exclude) {
    enforceOwner();
    control.withTask(
        taskId,
        task -> {
          Intent intent = task.identity().intent();
          int others = intent.getFlags() & ~FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS;
          return intent.setFlags(exclude ? others | FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS : others);
        });
  }

  private void enforceOwner() {
    int uid = Caller.current().uid();
    if (uid != owner.uid()) {
      throw new SecurityException(
          "Caller " + uid + " does not match caller of getAppTasks(): " + owner.uid());
    }
  }
}
