package dev.morula.server.am;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.RemoteServiceException;
import android.content.ComponentCallbacks2;
import android.content.ComponentName;
import android.content.Intent;
import android.content.res.Configuration;
import android.os.SystemClock;
import android.os.UserHandle;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.compat.CompatChanges;
import dev.morula.server.config.GlobalConfiguration;
import dev.morula.server.core.Caller;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.process.Importance;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.StoppedPackage;
import dev.morula.server.service.ServiceRequests;
import dev.morula.server.task.TaskCommands;
import dev.morula.server.user.UserRequests;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;

/** {@code cmd activity}, which {@code am} calls. */
record ActivityShellCommand(ActivityManagerParts parts, ToolCommands tools)
    implements ShellCommand {
  private static final String USAGE =
      """
      Activity manager (activity) commands:
        start [-D] [-W] [-S] [-R COUNT] INTENT
        broadcast [--async] [--receiver-permission PERMISSION] INTENT
        start-service|start-foreground-service|stop-service INTENT
        force-stop|kill|crash PACKAGE
        kill-all
        set-debug-app [-w] [--persistent] PACKAGE
        clear-debug-app
        dumpheap [--user USER] [-g] PROCESS [FILE]
        profile start [--sampling MICROSECONDS] PROCESS FILE
        profile stop PROCESS
        send-trim-memory PROCESS LEVEL
        screen-compat on|off PACKAGE
        stack list|remove TASK_ID
        task focus TASK_ID
        get-config
        compat enable|disable|reset CHANGE_ID PACKAGE
        hang
        wait-for-broadcast-idle
        switch-user|start-user|stop-user|is-user-stopped|get-started-user-state USER
        get-current-user
      """;

  @Override
  public int run(CommandLine line) throws URISyntaxException, IOException {
    PrintWriter out = line.getOutPrintWriter();
    ProcessList processes = parts.processes();
    TaskCommands tasks = parts.localServices().get(TaskCommands.class);
    String command = requireNonNullElse(line.getNextArg(), "help");
    switch (command) {
      case "start", "start-activity" -> {
        return tasks.start(
            line,
            name -> forceStop(new StoppedPackage(name, UserHandle.USER_ALL)),
            tools::debugNextStart);
      }
      case "set-debug-app" -> tools.setDebugApp(line);
      case "clear-debug-app" -> tools.clearDebugApp();
      case "profile" -> tools.profile(line);
      case "dumpheap" -> tools.dumpHeap(line);
      case "stack" -> {
        return tasks.stack(line);
      }
      case "display" -> {
        return tasks.display(line);
      }
      case "task" -> {
        return tasks.task(line);
      }
      case "startservice", "start-service" -> {
        return startService(line, /* foreground= */ false);
      }
      case "startforegroundservice", "start-foreground-service" -> {
        return startService(line, /* foreground= */ true);
      }
      case "stopservice", "stop-service" -> stopService(line);
      case "broadcast" -> new BroadcastCommands(parts).broadcast(line);
      case "wait-for-broadcast-idle", "wait-for-broadcast-barrier" ->
          new BroadcastCommands(parts).awaitIdle(out);
      case "compat" -> {
        String verb = line.getNextArgRequired();
        boolean kills = !"--no-kill".equals(line.peekNextArg());
        if (!kills) {
          line.getNextArg();
        }
        String change = line.getNextArgRequired();
        StoppedPackage target = packageArgument(line);
        parts
            .localServices()
            .get(CompatChanges.class)
            .override(verb, change, requireNonNull(target.name()));
        if (kills) {
          forceStop(target);
        }
      }
      case "hang" -> {
        out.println("Hanging the system...");
        parts.loop().post(() -> SystemClock.sleep(Integer.MAX_VALUE));
      }
      case "announce-shutdown" -> new BroadcastCommands(parts).announceShutdown();
      case "switch-user",
          "start-user",
          "stop-user",
          "is-user-stopped",
          "get-started-user-state" -> {
        return new UserShellCommands(
                parts.localServices().get(UserRequests.class), parts.registry())
            .run(command, line);
      }
      case "force-stop" -> forceStop(packageArgument(line));
      case "kill" -> {
        StoppedPackage target = packageArgument(line);
        parts
            .loop()
            .run(
                () ->
                    processes.killBackground(
                        process ->
                            process.packages().stream()
                                .anyMatch(name -> target.covers(name, process.uid()))));
      }
      case "kill-all" ->
          parts
              .loop()
              .run(
                  () ->
                      processes.killBackground(
                          process -> processes.importanceOf(process) == Importance.CACHED));
      case "crash" -> crash(packageArgument(line));
      case "send-trim-memory" -> trimMemory(packageArgument(line), line.getNextArgRequired());
      case "screen-compat" -> setScreenCompat(line.getNextArgRequired(), line.getNextArgRequired());
      case "get-config" ->
          out.println(
              "config: "
                  + Configuration.resourceQualifierString(
                      parts.localServices().get(GlobalConfiguration.class).get()));
      case "get-current-user" -> out.println(parts.registry().users().current());
      case "help", "-h" -> {
        out.println(USAGE);
        Intent.printIntentArgsHelp(out, "");
      }
      default -> throw Unsupported.of("cmd activity " + command);
    }
    return 0;
  }

  private int startService(CommandLine line, boolean foreground) throws URISyntaxException {
    var options = new IntentOptions(parts.registry().users(), "current");
    Intent intent = Intent.parseCommandArgs(line, options);
    line.getOutPrintWriter().println("Starting service: " + intent);
    ComponentName reply =
        parts
            .services()
            .start(intent, intent.getType(), foreground, Caller.current(), options.userId());
    String error =
        reply == null ? "Not found; no service started." : ServiceRequests.refusal(reply);
    if (error != null) {
      line.getErrPrintWriter().println("Error: " + error);
    }
    return error == null ? 0 : 255;
  }

  private void stopService(CommandLine line) throws URISyntaxException {
    var options = new IntentOptions(parts.registry().users(), "current");
    Intent intent = Intent.parseCommandArgs(line, options);
    line.getOutPrintWriter().println("Stopping service: " + intent);
    boolean stopped =
        parts.services().stop(intent, intent.getType(), Caller.current(), options.userId());
    line.getErrPrintWriter()
        .println(stopped ? "Service stopped" : "Service not stopped: was not running.");
  }

  private void forceStop(StoppedPackage target) {
    parts
        .loop()
        .run(
            () ->
                parts
                    .packageEvents()
                    .forceStop(requireNonNull(target.name()), target.userId(), "am force-stop"));
  }

  private void trimMemory(StoppedPackage nameOrPid, String levelName) {
    int level =
        switch (levelName) {
          case "RUNNING_MODERATE" -> ComponentCallbacks2.TRIM_MEMORY_RUNNING_MODERATE;
          case "RUNNING_LOW" -> ComponentCallbacks2.TRIM_MEMORY_RUNNING_LOW;
          case "RUNNING_CRITICAL" -> ComponentCallbacks2.TRIM_MEMORY_RUNNING_CRITICAL;
          case "HIDDEN" -> ComponentCallbacks2.TRIM_MEMORY_UI_HIDDEN;
          case "BACKGROUND" -> ComponentCallbacks2.TRIM_MEMORY_BACKGROUND;
          case "MODERATE" -> ComponentCallbacks2.TRIM_MEMORY_MODERATE;
          case "COMPLETE" -> ComponentCallbacks2.TRIM_MEMORY_COMPLETE;
          default -> throw new IllegalArgumentException("Unknown level option: " + levelName);
        };
    send(nameOrPid, thread -> thread.scheduleTrimMemory(level));
  }

  private void setScreenCompat(String mode, String packageName) {
    if (!mode.equals("on") && !mode.equals("off")) {
      throw new IllegalArgumentException("enabled mode must be 'on' or 'off' at " + mode);
    }
    if (parts.registry().snapshot().applicationInfo(packageName, 0) == null) {
      throw new IllegalArgumentException("Unknown package: " + packageName);
    }
    parts.screenCompatibility().force(packageName, mode.equals("on"));
    forceStop(new StoppedPackage(packageName, UserHandle.USER_ALL));
  }

  private void crash(StoppedPackage nameOrPid) {
    send(
        nameOrPid,
        thread ->
            thread.scheduleCrash(
                "shell-induced crash", RemoteServiceException.CrashedByAdbException.TYPE_ID, null));
  }

  private void send(StoppedPackage nameOrPid, ProcessList.AppCall call) {
    parts.loop().run(() -> parts.processes().send(parts.processNamed(nameOrPid), call));
  }

  private StoppedPackage packageArgument(CommandLine line) {
    int user = UserHandle.USER_ALL;
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      if (!option.equals("--user")) {
        throw new IllegalArgumentException("Unknown option: " + option);
      }
      user = parts.registry().users().parse(line.getNextArgRequired());
    }
    return new StoppedPackage(line.getNextArgRequired(), user);
  }
}
