package dev.morula.server.appops;

import android.app.AppOpsManager;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.pm.Users;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** {@code cmd appops}. */
record AppOpsShellCommand(AppOps ops, PackageRegistry registry) implements ShellCommand {
  private static final List<String> MODES = List.of(AppOpsManager.MODE_NAMES);

  @Override
  public int run(CommandLine line) {
    PrintWriter out = line.getOutPrintWriter();
    String verb = line.getNextArgRequired();
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "--user" -> Users.requireSystemUser(line.getNextArgRequired());
        case "--uid" -> {}
        default -> throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    String packageName = line.getNextArgRequired();
    if (registry.snapshot().applicationInfo(packageName, 0) == null) {
      throw new IllegalArgumentException("No UID for " + packageName + " in user 0");
    }
    switch (verb) {
      case "set" ->
          ops.setMode(
              parseOp(line.getNextArgRequired()),
              packageName,
              parseMode(line.getNextArgRequired()));
      case "get" -> {
        String only = line.getNextArg();
        Map<Integer, Integer> modes = ops.modesOf(packageName);
        modes
            .keySet()
            .removeIf(op -> only != null && op != AppOpsManager.opToSwitch(parseOp(only)));
        if (modes.isEmpty()) {
          out.println("No operations.");
        }
        modes.forEach(
            (op, mode) ->
                out.println(AppOpsManager.opToName(op) + ": " + AppOpsManager.modeToName(mode)));
      }
      case "reset" -> {
        ops.reset(packageName);
        out.println("Reset all modes for: user 0, package " + packageName);
      }
      default -> throw Unsupported.of("cmd appops " + verb);
    }
    return 0;
  }

  private static int parseOp(String name) {
    return name.contains(":") ? AppOpsManager.strOpToOp(name) : AppOpsManager.strDebugOpToOp(name);
  }

  private static int parseMode(String name) {
    int mode = MODES.indexOf(name);
    if (mode < 0) {
      throw new IllegalArgumentException("Mode " + name + " is not one of " + MODES);
    }
    return mode;
  }
}
