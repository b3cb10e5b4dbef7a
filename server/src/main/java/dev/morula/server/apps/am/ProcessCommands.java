package dev.morula.server.apps.am;

import static java.util.Objects.requireNonNull;

import android.app.RemoteServiceException;
import android.content.ComponentCallbacks2;
import android.content.pm.ApplicationInfo;
import android.os.SystemClock;
import android.os.UserHandle;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.compat.CompatChanges;
import dev.morula.server.packages.state.PackageRegistry;

/** The commands of {@code am} that end an app's processes, or disturb them. */
record ProcessCommands(
    Loop loop,
    PackageRegistry registry,
    ProcessList processes,
    PackageEvents packageEvents,
    CompatChanges compat,
    ScreenCompatibility screenCompatibility) {
  void forceStop(CommandLine line) {
    forceStop(packageArgument(line));
  }

  void kill(CommandLine line) {
    StoppedPackage target = packageArgument(line);
    loop.run(
        () ->
            processes.killBackground(
                process ->
                    process.packages().stream()
                        .anyMatch(name -> target.covers(name, process.uid()))));
  }

  void makeUidIdle(CommandLine line) {
    StoppedPackage target = packageArgument(line);
    for (int user : registry.users().matching(target.userId())) {
      ApplicationInfo app = registry.snapshot(user).applicationInfo(target.name(), 0);
      if (app == null) {
        throw new IllegalArgumentException("Unknown package name " + target.name());
      }
      loop.run(() -> processes.makeIdle(app.uid));
    }
  }

  void killAll() {
    loop.run(
        () ->
            processes.killBackground(
                process -> processes.importanceOf(process) == Importance.CACHED));
  }

  void hang() {
    loop.post(() -> SystemClock.sleep(Integer.MAX_VALUE));
  }

  void compat(CommandLine line) {
    String verb = line.getNextArgRequired();
    boolean kills = !"--no-kill".equals(line.peekNextArg());
    if (!kills) {
      line.getNextArg();
    }
    String change = line.getNextArgRequired();
    StoppedPackage target = packageArgument(line);
    compat.override(verb, change, requireNonNull(target.name()));
    if (kills) {
      forceStop(target);
    }
  }

  void forceStop(StoppedPackage target) {
    loop.run(
        () ->
            packageEvents.forceStop(
                requireNonNull(target.name()), target.userId(), "am force-stop"));
  }

  void trimMemory(CommandLine line) {
    StoppedPackage nameOrPid = packageArgument(line);
    String levelName = line.getNextArgRequired();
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

  void setScreenCompat(String mode, String packageName) {
    if (!mode.equals("on") && !mode.equals("off")) {
      throw new IllegalArgumentException("enabled mode must be 'on' or 'off' at " + mode);
    }
    if (registry.snapshot().applicationInfo(packageName, 0) == null) {
      throw new IllegalArgumentException("Unknown package: " + packageName);
    }
    screenCompatibility.force(packageName, mode.equals("on"));
    forceStop(new StoppedPackage(packageName, UserHandle.USER_ALL));
  }

  void crash(CommandLine line) {
    StoppedPackage nameOrPid = packageArgument(line);
    send(
        nameOrPid,
        thread ->
            thread.scheduleCrash(
                "shell-induced crash", RemoteServiceException.CrashedByAdbException.TYPE_ID, null));
  }

  private void send(StoppedPackage nameOrPid, ProcessList.AppCall call) {
    loop.run(() -> processes.send(processes.named(nameOrPid), call));
  }

  private StoppedPackage packageArgument(CommandLine line) {
    int user = UserHandle.USER_ALL;
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      if (!option.equals("--user")) {
        throw new IllegalArgumentException("Unknown option: " + option);
      }
      user = registry.users().parse(line.getNextArgRequired());
    }
    return new StoppedPackage(line.getNextArgRequired(), user);
  }
}
