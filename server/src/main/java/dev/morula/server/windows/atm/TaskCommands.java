package dev.morula.server.windows.atm;

import android.content.pm.ActivityInfo;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.windows.lifecycle.LockScreen;
import dev.morula.server.windows.start.StartGate;
import dev.morula.server.windows.task.Origin;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.util.function.Consumer;

/** The commands of {@code cmd activity} that deal with activities and tasks. */
public final class TaskCommands {
  private final TaskSupervisor tasks;
  private final StartGate gate;
  private final TaskDump dump;
  private final LockScreen lockScreen;

  TaskCommands(TaskSupervisor tasks, StartGate gate, TaskDump dump, LockScreen lockScreen) {
    this.lockScreen = lockScreen;
    this.tasks = tasks;
    this.gate = gate;
    this.dump = dump;
  }

  /** {@code am start}; {@code forceStop} serves its {@code -S}. */
  public int start(CommandLine line, Consumer<String> forceStop, Consumer<ActivityInfo> debug)
      throws URISyntaxException {
    return new StartCommand(tasks, gate, lockScreen, forceStop, debug).run(line);
  }

  public int stack(CommandLine line) {
    String operation = line.getNextArgRequired();
    switch (operation) {
      case "list" ->
          line.getOutPrintWriter()
              .print(
                  tasks.edit(
                      () -> {
                        var text = new StringWriter();
                        dump.rootTasks(new PrintWriter(text));
                        return text;
                      }));
      case "remove" -> {
        int taskId = Integer.parseInt(line.getNextArgRequired());
        if (!new TaskControl(tasks, gate).remove(taskId, /* killProcesses= */ true)) {
          throw new IllegalArgumentException("Unable to find task ID " + taskId);
        }
      }
      default -> throw Unsupported.of("am stack " + operation);
    }
    return 0;
  }

  public int task(CommandLine line) {
    String operation = line.getNextArgRequired();
    if (!operation.equals("focus")) {
      throw Unsupported.of("am task " + operation);
    }
    int taskId = Integer.parseInt(line.getNextArgRequired());
    line.getOutPrintWriter().println("Setting focus to task " + taskId);
    new TaskControl(tasks, gate).open(taskId, Origin.SYSTEM);
    return 0;
  }

  /** {@code am display move-stack TASK DISPLAY}. */
  public int display(CommandLine line) {
    String operation = line.getNextArgRequired();
    if (!operation.equals("move-stack")) {
      throw Unsupported.of("am display " + operation);
    }
    int taskId = Integer.parseInt(line.getNextArgRequired());
    int displayId = Integer.parseInt(line.getNextArgRequired());
    return new TaskControl(tasks, gate)
        .withTask(
            taskId,
            task -> {
              if (task.isHome || task.top() == null || !tasks.root.hasDisplay(displayId)) {
                throw new IllegalArgumentException(
                    "Task " + taskId + " cannot move to display " + displayId);
              }
              tasks.root.moveToDisplay(task, displayId);
              tasks.root.moveToFront(task);
              return 0;
            });
  }
}
