package dev.morula.server.apps.process;

import android.Manifest;
import android.app.ActivityManager;
import android.app.ActivityManager.RunningAppProcessInfo;
import android.app.ApplicationErrorReport;
import android.app.ApplicationExitInfo;
import android.app.ApplicationStartInfo;
import android.app.IActivityManager;
import android.app.IApplicationStartInfoCompleteListener;
import android.app.IApplicationThread;
import android.content.pm.ParceledListSlice;
import android.os.Debug;
import android.os.IBinder;
import android.os.StrictMode;
import android.os.UserHandle;
import android.util.Slog;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Events;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Permissions;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls on processes and their failures. */
public final class ProcessCalls extends IActivityManager.Default {
  /** AOSP's {@code ActivityManagerService.MAX_STATE_DATA_SIZE}. */
  private static final int MAX_STATE_SUMMARY_BYTES = 128;

  private final Loop loop;
  private final PackageRegistry registry;
  private final ProcessList processes;
  private final ErrorReports errorReports;

  public ProcessCalls(
      Loop loop, PackageRegistry registry, ProcessList processes, ErrorReports errorReports) {
    this.loop = loop;
    this.registry = registry;
    this.processes = processes;
    this.errorReports = errorReports;
  }

  @Override
  public void attachApplication(IApplicationThread thread, long startSeq) {
    int pid = Caller.current().pid();
    processes.awaitStarts();
    loop.run(() -> processes.attach(pid, startSeq, thread));
  }

  @Override
  public void showWaitingForDebugger(IApplicationThread thread, boolean waiting) {
    withCallingProcess(
        process ->
            Slog.i(
                "ActivityManager",
                process.name() + (waiting ? " is waiting for a debugger" : " has its debugger")));
  }

  @Override
  public void handleApplicationCrash(
      @Nullable IBinder thread, ApplicationErrorReport.ParcelableCrashInfo crash) {
    withCallingProcess(
        process -> {
          errorReports.crash(process, crash);
          processes.crashed(process, crash);
        });
  }

  @Override
  public void handleApplicationStrictModeViolation(
      @Nullable IBinder thread, int penalties, StrictMode.ViolationInfo violation) {
    int pid = Caller.current().pid();
    ProcessRecord process = loop.<@Nullable ProcessRecord>call(() -> processes.withPid(pid));
    if (process != null && (penalties & StrictMode.PENALTY_DROPBOX) != 0) {
      errorReports.strictMode(process, violation);
    }
  }

  /** The app has logged the message, and lives on, as it does on a user build. */
  @Override
  public boolean handleApplicationWtf(
      @Nullable IBinder thread,
      String tag,
      boolean system,
      ApplicationErrorReport.ParcelableCrashInfo crash,
      int immediateCallerPid) {
    Events.log().write("am_wtf", 0, Caller.current().pid(), tag, crash.exceptionMessage);
    return false;
  }

  /** A process that runs another package's code must end when that package does. */
  @Override
  public void addPackageDependency(String packageName) {
    withCallingProcess(process -> process.addPackage(packageName));
  }

  @Override
  public void killBackgroundProcesses(String packageName, int userId) {
    Caller caller = Caller.current();
    permissions()
        .enforce(
            Manifest.permission.KILL_BACKGROUND_PROCESSES, caller, "killBackgroundProcesses()");
    boolean anyApp =
        permissions().isGranted(Manifest.permission.KILL_ALL_BACKGROUND_PROCESSES, caller.uid());
    loop.run(
        () ->
            processes.killBackground(
                process ->
                    process.packages().contains(packageName)
                        && (anyApp || process.uid() == caller.uid())));
  }

  @Override
  public List<RunningAppProcessInfo> getRunningAppProcesses() {
    int uid = Caller.current().uid();
    boolean seesAll = permissions().isGranted(Manifest.permission.REAL_GET_TASKS, uid);
    return loop.call(
        () ->
            processes.all().stream()
                .filter(process -> process.isAttached() && (seesAll || process.uid() == uid))
                .map(process -> describe(process, new RunningAppProcessInfo()))
                .toList());
  }

  @Override
  public void getMyMemoryState(RunningAppProcessInfo out) {
    withCallingProcess(process -> describe(process, out));
  }

  private RunningAppProcessInfo describe(ProcessRecord process, RunningAppProcessInfo info) {
    Importance importance = processes.importanceOf(process);
    info.processName = process.name();
    info.pid = process.pid();
    info.uid = process.uid();
    info.pkgList = process.packages().toArray(String[]::new);
    info.importance = importance.asReportedToApps();
    info.processState = importance.processState();
    return info;
  }

  @Override
  public ParceledListSlice<ApplicationExitInfo> getHistoricalProcessExitReasons(
      @Nullable String packageName, int pid, int max, int userId) {
    Caller caller = Caller.current();
    List<String> names = packagesMeant(packageName, "getHistoricalProcessExitReasons()");
    return new ParceledListSlice<>(
        loop.call(
            () ->
                names.stream()
                    .flatMap(name -> processes.exits().of(name).stream())
                    .filter(exit -> UserHandle.isSameUser(exit.getPackageUid(), caller.uid()))
                    .filter(exit -> pid == 0 || exit.getPid() == pid)
                    .limit(max > 0 ? max : Long.MAX_VALUE)
                    .toList()));
  }

  @Override
  public ParceledListSlice<ApplicationStartInfo> getHistoricalProcessStartReasons(
      @Nullable String packageName, int max, int userId) {
    List<String> names = packagesMeant(packageName, "getHistoricalProcessStartReasons()");
    return new ParceledListSlice<>(
        loop.call(
            () ->
                names.stream()
                    .flatMap(name -> processes.starts().of(name).stream())
                    .limit(max > 0 ? max : Long.MAX_VALUE)
                    .toList()));
  }

  /** Null stands for the caller's own. */
  private List<String> packagesMeant(@Nullable String packageName, String operation) {
    List<String> own = registry.snapshot().namesForUid(Caller.current().uid());
    if (packageName != null && !own.contains(packageName)) {
      permissions().enforce(Manifest.permission.DUMP, Caller.current(), operation);
    }
    return packageName == null ? own : List.of(packageName);
  }

  @Override
  public void finishAttachApplication(long startSeq, long onCreateNanos) {
    addStartInfoTimestamp(
        ApplicationStartInfo.START_TIMESTAMP_APPLICATION_ONCREATE, onCreateNanos, 0);
  }

  @Override
  public void addStartInfoTimestamp(int key, long nanos, int userId) {
    int pid = Caller.current().pid();
    // Not waited for: this is on the way to the first frame.
    loop.post(
        () -> {
          ProcessRecord process = processes.withPid(pid);
          if (process != null) {
            processes.starts().stamp(process, key, nanos);
          }
        });
  }

  @Override
  public void addApplicationStartInfoCompleteListener(
      IApplicationStartInfoCompleteListener listener, int userId) {
    withCallingProcess(process -> processes.starts().setListener(process, listener));
  }

  @Override
  public void removeApplicationStartInfoCompleteListener(
      IApplicationStartInfoCompleteListener listener, int userId) {
    withCallingProcess(process -> processes.starts().setListener(process, null));
  }

  /** Of its own processes an app learns the private memory, which stands for the PSS too. */
  @Override
  public Debug.MemoryInfo[] getProcessMemoryInfo(int[] pids) {
    int uid = Caller.current().uid();
    return IntStream.of(pids)
        .mapToObj(
            pid -> {
              var info = new Debug.MemoryInfo();
              ProcessRecord process =
                  loop.<@Nullable ProcessRecord>call(() -> processes.withPid(pid));
              if (process != null && process.uid() == uid) {
                info.otherPrivateDirty = Math.toIntExact(new HostMemory().privateBytes(pid) >> 10);
                info.otherPss = info.otherPrivateDirty;
              }
              return info;
            })
        .toArray(Debug.MemoryInfo[]::new);
  }

  /** The device's memory is the host's. */
  @Override
  public void getMemoryInfo(ActivityManager.MemoryInfo out) {
    out.totalMem = android.os.Process.getTotalMemory();
    out.advertisedMem = out.totalMem;
    out.availMem = android.os.Process.getFreeMemory();
  }

  @Override
  public void appNotResponding(String reason) {
    withCallingProcess(process -> processes.notResponding(process, "App requested: " + reason));
  }

  @Override
  public @Nullable List<ActivityManager.ProcessErrorStateInfo> getProcessesInErrorState() {
    int uid = Caller.current().uid();
    boolean seesAll = permissions().isGranted(Manifest.permission.DUMP, uid);
    List<ActivityManager.ProcessErrorStateInfo> states =
        loop.call(errorReports::inErrorState).stream()
            .filter(state -> seesAll || state.uid == uid)
            .toList();
    return states.isEmpty() ? null : states;
  }

  @Override
  public void setProcessStateSummary(byte @Nullable [] summary) {
    if (summary != null && summary.length > MAX_STATE_SUMMARY_BYTES) {
      throw new IllegalArgumentException("Data size is too large");
    }
    withCallingProcess(process -> process.setStateSummary(summary));
  }

  @Override
  public int getUidProcessState(int uid, String callingPackage) {
    if (uid != Caller.current().uid()) {
      permissions()
          .enforce(
              Manifest.permission.PACKAGE_USAGE_STATS, Caller.current(), "getUidProcessState()");
    }
    return loop.call(
        () ->
            processes.all().stream().anyMatch(process -> process.uid() == uid)
                ? processes.importanceOfUid(uid).processState()
                : ActivityManager.PROCESS_STATE_NONEXISTENT);
  }

  private void withCallingProcess(Consumer<ProcessRecord> action) {
    int pid = Caller.current().pid();
    loop.run(
        () -> {
          ProcessRecord process = processes.withPid(pid);
          if (process != null) {
            action.accept(process);
          }
        });
  }

  private Permissions permissions() {
    return registry.snapshot().permissions();
  }
}
