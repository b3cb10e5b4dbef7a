package dev.morula.server.windows.atm;

import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;

import android.app.ActivityManager;
import android.app.ActivityOptions;
import android.app.ActivityThread;
import android.app.WaitResult;
import android.app.WindowConfiguration;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.os.Binder;
import android.os.SystemClock;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Caller;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.StartHints;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.windows.lifecycle.LockScreen;
import dev.morula.server.windows.start.StartGate;
import dev.morula.server.windows.start.StartRequest;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.WindowingMode;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code am start}. One instance serves one command line. */
final class StartCommand implements Intent.CommandOptionHandler {
  private final TaskSupervisor tasks;
  private final StartGate gate;
  private final LockScreen lockScreen;
  private final Consumer<String> forceStop;
  private final Consumer<ActivityInfo> debug;
  private final ActivityOptions options = ActivityOptions.makeBasic();
  private boolean waits;
  private boolean debugs;
  private boolean dismissesKeyguard;
  private boolean stopsFirst;
  private int repeats = 1;

  StartCommand(
      TaskSupervisor tasks,
      StartGate gate,
      LockScreen lockScreen,
      Consumer<String> forceStop,
      Consumer<ActivityInfo> debug) {
    this.debug = debug;
    this.tasks = tasks;
    this.gate = gate;
    this.lockScreen = lockScreen;
    this.forceStop = forceStop;
  }

  @Override
  public boolean handleOption(String option, android.os.ShellCommand line) {
    switch (option) {
      case "-W" -> waits = true;
      case "-S" -> stopsFirst = true;
      case "-R" -> repeats = Integer.parseInt(line.getNextArgRequired());
      case "--user" -> gate.requireCurrentUser(line.getNextArgRequired());
      case "--display" -> options.setLaunchDisplayId(Integer.parseInt(line.getNextArgRequired()));
      case "--windowingMode" ->
          options.setLaunchWindowingMode(windowingMode(line.getNextArgRequired()));
      case "-D" -> debugs = true;
      case "--dismiss-keyguard", "--dismiss-keyguard-if-insecure" -> dismissesKeyguard = true;
      case "--activityType" -> {
        int type = Integer.parseInt(line.getNextArgRequired());
        if (type > WindowConfiguration.ACTIVITY_TYPE_STANDARD) {
          throw Unsupported.of("am start --activityType " + type);
        }
      }
      // Android reads these for every command, and uses them only for a broadcast.
      case "--async" -> {}
      case "--receiver-permission" -> line.getNextArgRequired();
      case "-N",
          "-P",
          "--start-profiler",
          "--attach-agent",
          "--attach-agent-bind",
          "--task",
          "--task-overlay",
          "--lock-task",
          "--task-display-area-feature-id" ->
          throw Unsupported.of("am start " + option);
      default -> {
        return StartHints.take(option, line);
      }
    }
    return true;
  }

  int run(CommandLine line) throws URISyntaxException {
    Intent intent = Intent.parseCommandArgs(line, this);
    int status = 0;
    for (int i = 0; i < repeats && status == 0; i++) {
      status = startOnce(intent, line.getOutPrintWriter(), line.getErrPrintWriter());
    }
    return status;
  }

  /** The type that the intent has, or else that its provider tells. */
  private static @Nullable String typeOf(Intent intent) {
    Context system = ActivityThread.currentActivityThread().getSystemContext();
    return Binder.withCleanCallingIdentity(
        () -> intent.resolveTypeIfNeeded(system.getContentResolver()));
  }

  private int startOnce(Intent requested, PrintWriter out, PrintWriter err) {
    Caller caller = Caller.current();
    Intent intent = new Intent(requested).addFlags(FLAG_ACTIVITY_NEW_TASK);
    ActivityTarget target;
    try {
      target = gate.admit(intent, typeOf(intent), caller);
      if (stopsFirst && target != null) {
        out.println("Stopping: " + target.info().packageName);
        forceStop.accept(target.info().packageName);
      }
      if (debugs && target != null) {
        debug.accept(target.info());
      }
    } finally {
      out.println("Starting: " + requested);
      out.flush();
    }
    if (target == null) {
      ComponentName component = intent.getComponent();
      err.println(
          component == null
              ? "Error: Activity not started, unable to resolve " + intent
              : "Error type 3\nError: Activity class "
                  + component.toShortString()
                  + " does not exist.");
      return 1;
    }
    if (dismissesKeyguard) {
      tasks.edit(lockScreen::dismissIfInsecure);
    }
    long begin = SystemClock.uptimeMillis();
    TaskSupervisor.Started started =
        tasks.start(
            new StartRequest(
                target,
                gate.originOf(caller, Packages.SHELL),
                null,
                null,
                StartRequest.NO_RESULT,
                false,
                options));
    PrintWriter warnings = waits ? out : err;
    switch (started.result().code()) {
      case ActivityManager.START_SUCCESS -> {}
      case ActivityManager.START_DELIVERED_TO_TOP ->
          warnings.println(
              "Warning: Activity not started, intent has been delivered to currently running top-most instance.");
      case ActivityManager.START_TASK_TO_FRONT ->
          warnings.println(
              "Warning: Activity not started, its current task has been brought to the front");
      default -> {
        err.println("Error: Activity not started, unknown error code " + started.result().code());
        return 1;
      }
    }
    if (waits) {
      report(started.drawn().join(), begin, out);
    }
    return 0;
  }

  private static void report(WaitResult result, long begin, PrintWriter out) {
    out.println("Status: " + (result.timeout ? "timeout" : "ok"));
    out.println("LaunchState: " + WaitResult.launchStateToString(result.launchState));
    if (result.who != null) {
      out.println("Activity: " + result.who.flattenToShortString());
    }
    if (!result.timeout && result.totalTime >= 0) {
      out.println("TotalTime: " + result.totalTime);
    }
    out.println("WaitTime: " + (SystemClock.uptimeMillis() - begin));
    out.println("Complete");
  }

  private static int windowingMode(String argument) {
    int code = Integer.parseInt(argument);
    if (Stream.of(WindowingMode.values()).noneMatch(mode -> mode.code() == code)) {
      throw Unsupported.of("am start --windowingMode " + code);
    }
    return code;
  }
}
