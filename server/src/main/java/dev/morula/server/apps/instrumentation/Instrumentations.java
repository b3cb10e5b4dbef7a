package dev.morula.server.apps.instrumentation;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.IApplicationThread;
import android.app.IInstrumentationWatcher;
import android.app.IUiAutomationConnection;
import android.app.Instrumentation;
import android.content.ComponentName;
import android.content.pm.ApplicationInfo;
import android.content.pm.InstrumentationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.os.Bundle;
import android.os.UserHandle;
import android.util.Slog;
import dev.morula.runtime.sys.Daemons;
import dev.morula.server.apps.process.DebugApp;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The runs that are under way. A local service that belongs to the loop. */
public final class Instrumentations implements ProcessListener {
  private final ProcessList processes;
  private final PackageRegistry registry;
  private final BiConsumer<ApplicationInfo, String> forceStop;
  private final List<Run> runs = new ArrayList<>();

  /** {@code forceStop} is given an app and the reason. */
  public Instrumentations(
      ProcessList processes,
      PackageRegistry registry,
      BiConsumer<ApplicationInfo, String> forceStop) {
    this.processes = processes;
    this.registry = registry;
    this.forceStop = forceStop;
  }

  /**
   * Finds a test and its target, and tells the watcher if it cannot. Safe on any thread.
   *
   * @throws SecurityException if the two are not signed alike
   */
  public @Nullable Run prepare(
      ComponentName name,
      int userId,
      @Nullable Bundle arguments,
      @Nullable IInstrumentationWatcher watcher,
      IntFunction<@Nullable IUiAutomationConnection> automationForUid) {
    Packages packages = registry.snapshot(userId);
    PackageInfo holder =
        packages.packageInfo(name.getPackageName(), PackageManager.GET_INSTRUMENTATION);
    InstrumentationInfo test =
        holder == null || holder.instrumentation == null
            ? null
            : Stream.of(holder.instrumentation)
                .filter(each -> each.name.equals(name.getClassName()))
                .findFirst()
                .orElse(null);
    if (test == null) {
      reportFailure(watcher, name, "Unable to find instrumentation info for: " + name);
      return null;
    }
    ApplicationInfo target =
        packages.applicationInfo(test.targetPackage, PackageManager.GET_SHARED_LIBRARY_FILES);
    if (target == null) {
      reportFailure(
          watcher, name, "Unable to find instrumentation target package: " + test.targetPackage);
      return null;
    }
    if (!packages.areSignedAlike(test.packageName, test.targetPackage)) {
      Caller caller = Caller.current();
      String message =
          "Permission Denial: starting instrumentation %s from pid=%d, uid=%d not allowed because package %s does not have a signature matching the target %s"
              .formatted(name, caller.pid(), caller.uid(), test.packageName, test.targetPackage);
      reportFailure(watcher, name, message);
      throw new SecurityException(message);
    }
    int testUid = requireNonNull(packages.applicationInfo(test.packageName, 0)).uid;
    registry.makeVisible(target.uid, testUid);
    registry.makeVisible(testUid, target.uid);
    return new Run(
        test, target, arguments, watcher, automationForUid.apply(target.uid), new Bundle());
  }

  private static void reportFailure(
      @Nullable IInstrumentationWatcher watcher, ComponentName name, String message) {
    Slog.w("ActivityManager", message);
    if (watcher != null) {
      var status = new Bundle();
      status.putString(Instrumentation.REPORT_KEY_IDENTIFIER, "ActivityManagerService");
      status.putString("Error", message);
      Callbacks.tell(watcher, it -> it.instrumentationStatus(name, -1, status));
    }
  }

  public void start(Run run, boolean withHiddenApi) {
    forceStop.accept(run.target(), "start instr");
    processes.exemptions().setOpenToHiddenApi(run.target().uid, withHiddenApi);
    runs.add(run);
    registry.delegations().setInstrumented(run.target().uid, true);
    registry.noteStarted(run.target());
    registry.setStopped(run.test().packageName, UserHandle.getUserId(run.target().uid), false);
    // The runner's own argument, with which it waits for a debugger.
    if (run.arguments() != null && "true".equals(run.arguments().getString("debug"))) {
      processes.setDebugApp(new DebugApp(run.target().processName, true, false));
    }
    processes
        .obtain(run.target(), ProcessList.FOR_INSTRUMENTATION)
        .addPackage(run.test().packageName);
  }

  /** The run that a process is part of. */
  public @Nullable Run of(ProcessRecord process) {
    return runs.stream().filter(run -> run.covers(process)).findFirst().orElse(null);
  }

  public @Nullable IApplicationThread threadOf(int pid) {
    return processes.all().stream()
        .filter(process -> process.pid() == pid)
        .findFirst()
        .map(ProcessRecord::thread)
        .orElse(null);
  }

  public void addResults(ProcessRecord process, @Nullable Bundle results) {
    Run run = of(process);
    if (run != null && results != null) {
      run.results().putAll(results);
    }
  }

  public void finish(ProcessRecord process, int resultCode, @Nullable Bundle results) {
    addResults(process, results);
    Run run = of(process);
    if (run == null) {
      return;
    }
    runs.removeIf(other -> other.results() == run.results());
    registry.delegations().setInstrumented(run.target().uid, false);
    processes.exemptions().setOpenToHiddenApi(run.target().uid, false);
    forceStop.accept(run.target(), "finished inst");
    // Off the loop, since neither call is one-way.
    Daemons.start(
        "instrumentation finished",
        () -> {
          if (run.automation() != null) {
            Callbacks.tell(run.automation(), IUiAutomationConnection::shutdown);
          }
          if (run.watcher() != null) {
            Callbacks.tell(
                run.watcher(),
                it -> it.instrumentationFinished(run.name(), resultCode, run.results()));
          }
        });
  }

  @Override
  public void died(ProcessRecord process) {
    if (of(process) != null) {
      Slog.w(
          "ActivityManager",
          "Crash of app "
              + process.name()
              + " running instrumentation "
              + requireNonNull(of(process)).name());
      finish(process, Activity.RESULT_CANCELED, Bundle.forPair("shortMsg", "Process crashed."));
    }
  }

  @Override
  public Importance importanceOf(ProcessRecord process) {
    return of(process) != null ? Importance.FOREGROUND_SERVICE : Importance.CACHED;
  }
}
