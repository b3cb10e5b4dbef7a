package dev.morula.server.windows.atm;

import android.app.IApplicationThread;
import android.app.WindowConfiguration;
import android.content.pm.ActivityInfo;
import android.content.res.Configuration;
import android.os.Binder;
import android.os.IBinder;
import android.os.UserHandle;
import dev.morula.protocol.Overview;
import dev.morula.runtime.testing.ViewTree;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.Task;
import dev.morula.server.windows.task.TaskDisplayArea;
import dev.morula.server.windows.task.TaskIdentity;
import dev.morula.server.windows.window.ActivityWindows;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The task sections of {@code dumpsys activity}, and {@code am stack list}. Runs on the loop. */
public final class TaskDump {
  private final TaskSupervisor tasks;
  private final ActivityWindows windows;

  TaskDump(TaskSupervisor tasks, ActivityWindows windows) {
    this.tasks = tasks;
    this.windows = windows;
  }

  public void activities(PrintWriter out) {
    ActivityRecord resumed = tasks.lifecycle.resumed();
    out.println("ACTIVITY MANAGER ACTIVITIES (dumpsys activity activities)");
    for (TaskDisplayArea area : tasks.root.areas()) {
      out.println("Display #" + area.displayId + " (activities from top to bottom):");
      area.tasks.forEach(task -> task(out, task, resumed));
    }
    if (resumed != null) {
      out.println("  Resumed activities in task display areas (from top to bottom):");
      out.println("    Resumed: " + resumed + "\n");
      out.println("  ResumedActivity: " + resumed);
    }
    out.println("  mFocusedApp=" + tasks.root.top());
  }

  private static void task(PrintWriter out, Task task, @Nullable ActivityRecord resumed) {
    out.println("  * " + summary(task));
    if (resumed != null && resumed.task() == task) {
      out.println("    topResumedActivity=" + resumed);
    }
    int index = task.size();
    for (ActivityRecord activity : task.topToBottom()) {
      out.println("    * Hist  #" + --index + ": " + activity);
      activity(out, activity);
    }
    out.println();
  }

  private static void activity(PrintWriter out, ActivityRecord activity) {
    ActivityInfo info = activity.info;
    out.println("      packageName=" + info.packageName + " processName=" + info.processName);
    out.println(
        "      launchedFromUid="
            + activity.origin.uid()
            + " launchedFromPackage="
            + activity.origin.packageName()
            + " userId=0");
    out.println("      app=" + activity.process);
    out.println("      " + activity.intent);
    out.println(
        "      rootOfTask=" + (activity == activity.task().root()) + " task=" + activity.task());
    out.println("      taskAffinity=" + TaskIdentity.affinityOf(activity));
    out.println("      mActivityComponent=" + activity.component.flattenToShortString());
    if (activity.resultTo != null) {
      out.println(
          "      resultTo="
              + activity.resultTo.activity()
              + " resultWho="
              + activity.resultTo.who()
              + " resultCode="
              + activity.resultTo.requestCode());
    }
    out.println("      mHaveState=" + activity.restorable + " launchMode=" + info.launchMode);
    out.println(
        "      state="
            + activity.state
            + " finishing="
            + activity.finishing
            + " idle="
            + activity.idle);
    out.println(
        "      occludesParent="
            + activity.opaque
            + " mVisibleRequested="
            + activity.visible
            + " reportedDrawn="
            + activity.drawn);
  }

  /** The tasks of the user on screen, front first. */
  public List<Overview.Task> overview() {
    return tasks.root.frontToBack().stream()
        .map(
            task ->
                new Overview.Task(
                    task.id,
                    task.displayId,
                    task.isHome,
                    task.topToBottom().stream().map(TaskDump::describe).toList()))
        .toList();
  }

  private static Overview.Activity describe(ActivityRecord activity) {
    return new Overview.Activity(
        activity.shortName(),
        activity.state.name(),
        activity.finishing,
        activity.process == null ? 0 : activity.process.pid());
  }

  public void recents(PrintWriter out) {
    out.println("ACTIVITY MANAGER RECENT TASKS (dumpsys activity recents)");
    out.println("  Recent tasks:");
    int index = 0;
    for (Task task : tasks.recents.latestFirst()) {
      TaskIdentity identity = task.identity();
      out.println("  * Recent #" + index++ + ": " + task);
      out.println("    userId=0 effectiveUid=" + UserHandle.formatUid(identity.uid()));
      out.println("    affinity=" + identity.affinity());
      out.println("    intent={" + identity.intent().toShortString(true, true, true, false) + "}");
      out.println("    mActivityComponent=" + identity.realActivity().flattenToShortString());
      out.println("    Activities=" + task.topToBottom().reversed());
    }
  }

  /**
   * The activities in front of each task, bottom first, as {@code dumpsys activity top} has them.
   */
  public List<TopActivity> tops() {
    List<TopActivity> tops = new ArrayList<>();
    for (Task task : tasks.root.frontToBack().reversed()) {
      ActivityRecord top = task.top();
      if (top != null) {
        ProcessRecord process = top.hasInstance ? top.process : null;
        String heading =
            "TASK "
                + task.identity().affinity()
                + " id="
                + task.id
                + " userId=0\n  ACTIVITY "
                + top.shortName()
                + " "
                + Integer.toHexString(top.ident())
                + " pid="
                + (process == null ? "(not running)" : process.pid());
        tops.add(new TopActivity(heading, top.token, process == null ? null : process.thread()));
      }
    }
    return tops;
  }

  /** An activity that can be asked to dump itself, unless it has no thread. */
  public record TopActivity(String heading, IBinder token, @Nullable IApplicationThread thread) {
    /** The views that its process shows. Do not call it on the loop. */
    public String views() {
      return thread == null ? "" : ViewTree.ask(thread.asBinder(), ViewTree.Request.NOW);
    }
  }

  public void rootTasks(PrintWriter out) {
    for (Task task : tasks.root.frontToBack()) {
      ActivityRecord top = task.top();
      Configuration display = windows.configuration(task.displayId);
      Configuration configuration = top == null ? display : top.within(display);
      String bounds = configuration.windowConfiguration.getBounds().toShortString();
      out.println(
          "RootTask id="
              + task.id
              + " bounds="
              + bounds
              + " displayId="
              + task.displayId
              + " userId=0");
      out.println(" configuration=" + configuration);
      out.println(
          "  taskId="
              + task.id
              + ": "
              + task.identity().realActivity().flattenToString()
              + " bounds="
              + bounds
              + " userId=0 visible="
              + (top != null && top.visible)
              + (top == null ? "" : " topActivity=" + top.info.getComponentName())
              + "\n");
    }
  }

  private static String summary(Task task) {
    ActivityRecord top = task.top();
    boolean visible = top != null && top.visible;
    boolean translucent = task.topMatching(activity -> activity.opaque) == null;
    return task.toString().replaceFirst("}$", "")
        + " U=0 visible="
        + visible
        + " visibleRequested="
        + visible
        + " mode="
        + WindowConfiguration.windowingModeToString(task.mode.code())
        + " translucent="
        + translucent
        + " sz="
        + task.size()
        + "}";
  }

  /** The activity that is in front of all. */
  public TopActivity front() {
    List<TopActivity> tops = tops();
    return tops.isEmpty() ? new TopActivity("", new Binder(), null) : tops.getLast();
  }
}
