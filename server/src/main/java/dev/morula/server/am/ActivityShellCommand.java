package dev.morula.server.am;

import static java.util.Objects.requireNonNullElse;

import android.app.RemoteServiceException;
import android.content.Intent;
import android.content.res.Configuration;
import android.os.UserHandle;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.BroadcastResult;
import dev.morula.server.config.GlobalConfiguration;
import dev.morula.server.core.Caller;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.Loop;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.pm.Users;
import dev.morula.server.process.Importance;
import dev.morula.server.process.ProcessList;
import dev.morula.server.task.TaskCommands;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** {@code cmd activity}, which {@code am} calls. */
record ActivityShellCommand(Loop loop, LocalServices services, PackageEvents packageEvents)
    implements ShellCommand {
  private static final String USAGE =
      """
      Activity manager (activity) commands:
        start [-W] [-S] [-R COUNT] INTENT
        broadcast [--receiver-permission PERMISSION] INTENT
        force-stop|kill|crash PACKAGE
        kill-all
        stack list|remove TASK_ID
        task focus TASK_ID
        get-config
        get-current-user
      """;

  @Override
  public int run(CommandLine line) throws URISyntaxException {
    PrintWriter out = line.getOutPrintWriter();
    ProcessList processes = packageEvents.processes();
    TaskCommands tasks = services.get(TaskCommands.class);
    String command = requireNonNullElse(line.getNextArg(), "help");
    switch (command) {
      case "start", "start-activity" -> {
        return tasks.start(line, this::forceStop);
      }
      case "stack" -> {
        return tasks.stack(line);
      }
      case "task" -> {
        return tasks.task(line);
      }
      case "broadcast" -> broadcast(line);
      case "force-stop" -> forceStop(packageArgument(line));
      case "kill" -> {
        String packageName = packageArgument(line);
        loop.run(
            () -> processes.killBackground(process -> process.packages().contains(packageName)));
      }
      case "kill-all" ->
          loop.run(
              () ->
                  processes.killBackground(
                      process -> processes.importanceOf(process) == Importance.CACHED));
      case "crash" -> crash(packageArgument(line));
      case "get-config" ->
          out.println(
              "config: "
                  + Configuration.resourceQualifierString(
                      services.get(GlobalConfiguration.class).get()));
      case "get-current-user" -> out.println(UserHandle.USER_SYSTEM);
      case "help", "-h" -> {
        out.println(USAGE);
        Intent.printIntentArgsHelp(out, "");
      }
      default -> throw Unsupported.of("cmd activity " + command);
    }
    return 0;
  }

  private void forceStop(String packageName) {
    loop.run(() -> packageEvents.forceStop(packageName, "from the shell"));
  }

  private void crash(String packageOrPid) {
    ProcessList processes = packageEvents.processes();
    loop.run(
        () ->
            processes.all().stream()
                .filter(
                    process ->
                        !process.isSystemServer()
                            && (process.packages().contains(packageOrPid)
                                || packageOrPid.equals(String.valueOf(process.pid()))))
                .findFirst()
                .ifPresent(
                    process ->
                        processes.send(
                            process,
                            thread ->
                                thread.scheduleCrash(
                                    "shell-induced crash",
                                    RemoteServiceException.CrashedByAdbException.TYPE_ID,
                                    null))));
  }

  private void broadcast(CommandLine line) throws URISyntaxException {
    List<String> required = new ArrayList<>();
    Intent intent =
        Intent.parseCommandArgs(
                line,
                (option, arguments) -> {
                  switch (option) {
                    case "--user" -> Users.requireSystemUser(arguments.getNextArgRequired());
                    case "--receiver-permission" -> required.add(arguments.getNextArgRequired());
                    default -> {
                      return false;
                    }
                  }
                  return true;
                })
            .addFlags(Intent.FLAG_RECEIVER_FROM_SHELL);
    PrintWriter out = line.getOutPrintWriter();
    out.println("Broadcasting: " + intent);
    out.flush();
    var done = new CompletableFuture<BroadcastResult>();
    var broadcast =
        new Broadcast(
            intent,
            intent.getType(),
            Caller.current().uid(),
            required,
            /* ordered= */ true,
            /* sticky= */ false,
            BroadcastResult.NONE,
            done::complete);
    loop.run(() -> packageEvents.broadcasts().send(broadcast));
    BroadcastResult result = done.join();
    out.println(
        "Broadcast completed: result="
            + result.code()
            + (result.data() == null ? "" : ", data=\"" + result.data() + "\"")
            + (result.extras() == null ? "" : ", extras: " + result.extras()));
  }

  private static String packageArgument(CommandLine line) {
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      if (!option.equals("--user")) {
        throw new IllegalArgumentException("Unknown option: " + option);
      }
      Users.requireSystemUser(line.getNextArgRequired());
    }
    return line.getNextArgRequired();
  }
}
