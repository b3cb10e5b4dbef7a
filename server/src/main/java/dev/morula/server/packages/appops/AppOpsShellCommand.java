package dev.morula.server.packages.appops;

import android.app.AppOpsManager;
import android.content.pm.ApplicationInfo;
import android.os.UserHandle;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.Dump;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;

/** {@code cmd appops} and {@code dumpsys appops}. */
record AppOpsShellCommand(AppOps ops, PackageRegistry registry) implements ShellCommand, Dump {
  private static final List<String> MODES = List.of(AppOpsManager.MODE_NAMES);

  @Override
  public int run(CommandLine line) {
    PrintWriter out = line.getOutPrintWriter();
    String verb = line.getNextArgRequired();
    int user = registry.users().current();
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "--user" -> user = registry.users().parseOne(line.getNextArgRequired());
        case "--uid" -> {}
        default -> throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    String packageName = line.getNextArgRequired();
    ApplicationInfo app = registry.snapshot(user).applicationInfo(packageName, 0);
    if (app == null) {
      throw new IllegalArgumentException("No UID for " + packageName + " in user " + user);
    }
    switch (verb) {
      case "set" ->
          ops.setMode(
              parseOp(line.getNextArgRequired()),
              app.uid,
              packageName,
              parseMode(line.getNextArgRequired()));
      case "get" -> {
        String only = line.getNextArg();
        Set<Integer> known = ops.knownOps(app.uid, packageName);
        known.removeIf(
            op ->
                only != null
                    && AppOpsManager.opToSwitch(op) != AppOpsManager.opToSwitch(parseOp(only)));
        if (known.isEmpty()) {
          out.println("No operations.");
        }
        known.forEach(op -> out.println(ops.describe(op, app.uid, packageName)));
      }
      case "reset" -> {
        ops.reset(app.uid, packageName);
        out.println("Reset all modes for: user " + user + ", package " + packageName);
      }
      default -> throw Unsupported.of("cmd appops " + verb);
    }
    return 0;
  }

  @Override
  public void dump(PrintWriter out, List<String> args) {
    out.println("Current AppOps Service state:");
    for (int user : registry.users().all()) {
      for (ApplicationInfo app : registry.snapshot(user).applications()) {
        Set<Integer> known = ops.knownOps(app.uid, app.packageName);
        if (!known.isEmpty() && (!args.contains("--package") || args.contains(app.packageName))) {
          out.println(
              "  Uid " + UserHandle.formatUid(app.uid) + ":\n    Package " + app.packageName + ":");
          known.forEach(op -> out.println("      " + ops.describe(op, app.uid, app.packageName)));
        }
      }
    }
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
