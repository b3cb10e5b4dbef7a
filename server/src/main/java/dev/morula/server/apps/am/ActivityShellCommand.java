package dev.morula.server.apps.am;

import static java.util.Objects.requireNonNullElse;

import android.content.Intent;
import android.content.res.Configuration;
import android.os.UserHandle;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.atm.TaskCommands;
import dev.morula.server.windows.config.GlobalConfiguration;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;

/**
 * {@code cmd activity}, which {@code am} calls. Users and instrumentation bring their own commands.
 */
record ActivityShellCommand(
    PackageRegistry registry,
    GlobalConfiguration configuration,
    TaskCommands tasks,
    ProcessCommands processes,
    ServiceCommands services,
    BroadcastCommands broadcasts,
    ToolCommands tools)
    implements ShellCommand {
  private static final String USAGE =
      """
      Activity manager (activity) commands:
        start [-D] [-W] [-S] [-R COUNT] INTENT
        broadcast [--async] [--receiver-permission PERMISSION] INTENT
        start-service|start-foreground-service|stop-service INTENT
        force-stop|kill|crash PACKAGE
        kill-all
        make-uid-idle PACKAGE
        set-standby-bucket PACKAGE active|working_set|frequent|rare|restricted
        get-standby-bucket PACKAGE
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

    String command = requireNonNullElse(line.getNextArg(), "help");
    switch (command) {
      case "start", "start-activity" -> {
        return tasks.start(
            line,
            name -> processes.forceStop(new StoppedPackage(name, UserHandle.USER_ALL)),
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
        return services.startService(line, /* foreground= */ false);
      }
      case "startforegroundservice", "start-foreground-service" -> {
        return services.startService(line, /* foreground= */ true);
      }
      case "stopservice", "stop-service" -> services.stopService(line);
      case "broadcast" -> broadcasts.broadcast(line);
      case "wait-for-broadcast-idle", "wait-for-broadcast-barrier" -> broadcasts.awaitIdle(out);
      case "compat" -> processes.compat(line);
      case "hang" -> {
        out.println("Hanging the system...");
        processes.hang();
      }
      case "announce-shutdown" -> broadcasts.announceShutdown();

      case "force-stop" -> processes.forceStop(line);
      case "kill" -> processes.kill(line);
      case "make-uid-idle" -> processes.makeUidIdle(line);
      case "kill-all" -> processes.killAll();
      case "crash" -> processes.crash(line);
      case "send-trim-memory" -> processes.trimMemory(line);
      case "screen-compat" ->
          processes.setScreenCompat(line.getNextArgRequired(), line.getNextArgRequired());
      case "get-config" ->
          out.println("config: " + Configuration.resourceQualifierString(configuration.get()));
      case "get-current-user" -> out.println(registry.users().current());
      case "help", "-h" -> {
        out.println(USAGE);
        Intent.printIntentArgsHelp(out, "");
      }
      default -> throw Unsupported.of("cmd activity " + command);
    }
    return 0;
  }
}
