package dev.morula.server.apps.process;

import static java.util.Objects.requireNonNullElse;

import android.app.ActivityThread;
import android.app.ApplicationErrorReport;
import android.app.ApplicationExitInfo;
import android.app.ApplicationStartInfo;
import android.app.IApplicationThread;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.ServiceInfo;
import android.os.DeadObjectException;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.UserHandle;
import dev.morula.protocol.SpawnRequest;
import dev.morula.runtime.loader.HiddenApi;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Events;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The live processes. */
public final class ProcessList {
  /** Why a process starts, as the log words it. */
  public static final String FOR_INSTRUMENTATION = "added application";

  /** AOSP's {@code ActivityManagerService.PROC_START_TIMEOUT}. */
  static final Duration ATTACH_TIMEOUT = Timeouts.ofSeconds(10);

  /** AOSP's {@code ActivityManagerConstants.DEFAULT_BACKGROUND_SETTLE_TIME}. */
  static final Duration BACKGROUND_SETTLE_TIME = Duration.ofMinutes(1);

  /** How long a hung process lives on, so that it can print its threads. */
  public static final Duration TIME_FOR_STACKS = Duration.ofMillis(500);

  /** How long zygote has to report how a process has ended, once a call has found it dead. */
  static final Duration TIME_FOR_AN_EXIT = Duration.ofSeconds(1);

  /** A one-way call into an app. */
  public interface AppCall {
    void send(IApplicationThread thread) throws RemoteException;
  }

  /** Makes the first call into a new process. */
  public interface Binding {
    void bind(ProcessRecord process, IApplicationThread thread) throws RemoteException;
  }

  private final Loop loop;
  private final Zygote zygote;
  private final Binding binding;
  private final ProcessLog log;
  private final List<ProcessListener> listeners = new CopyOnWriteArrayList<>();
  private final ProcessMap live = new ProcessMap();
  private final Map<ProcessRecord, Loop.Timer> starting = new HashMap<>();
  private final Map<Integer, Duration> lastActive = new HashMap<>();
  private final ExitHistory exits = new ExitHistory();
  private final StartHistory starts;
  private final Exemptions exemptions;

  /** Importance is lent from process to process, and apps may use each other in a circle. */
  private final Set<ProcessRecord> beingRanked = new HashSet<>();

  private @Nullable DebugApp debugApp;
  private long lastStartSeq;

  public ProcessList(Loop loop, Zygote zygote, Binding binding, Events events) {
    this.loop = loop;
    this.zygote = zygote;
    this.binding = binding;
    this.log = new ProcessLog(events);
    starts = new StartHistory(loop);
    exemptions = new Exemptions(loop);
  }

  /** Safe on any thread. No listener may count on being told before another. */
  public void addListener(ProcessListener listener) {
    listeners.add(listener);
  }

  /** Enters system_server, which hosts components as an app does. */
  public ProcessRecord addSystemServer(ApplicationInfo info, int pid, IApplicationThread thread) {
    var process = new ProcessRecord(info.processName, info, info.uid, pid, 0, loop.now());
    live.add(process);
    live.attach(process, thread);
    return process;
  }

  /**
   * The process that hosts a component, started if need be.
   *
   * @param hostingType why it is needed, as the log says it: {@code top-activity}, {@code
   *     broadcast}
   */
  public ProcessRecord obtain(ComponentInfo component, String hostingType) {
    ProcessRecord process = hostOf(component);
    if (process == null) {
      process =
          start(
              component.processName,
              component.applicationInfo,
              component.applicationInfo.uid,
              hostingType,
              component.getComponentName().toShortString(),
              UnaryOperator.identity());
    }
    process.addPackage(component.packageName);
    return process;
  }

  /** The application's main process, started if need be. */
  public ProcessRecord obtain(ApplicationInfo app, String hostingType) {
    ProcessRecord process = find(app.processName, app.uid);
    return process != null
        ? process
        : start(
            app.processName, app, app.uid, hostingType, app.packageName, UnaryOperator.identity());
  }

  /**
   * A new process for one service, under a uid that nothing else has and that holds no permission.
   */
  public ProcessRecord startIsolated(ServiceInfo service, @Nullable String instanceName) {
    var launch = new IsolatedLaunch(service);
    int uid =
        launch
            .uids()
            .filter(free -> live.stream().noneMatch(process -> process.uid() == free))
            .findFirst()
            .orElseThrow();
    return start(
        service.processName + ":" + service.name + (instanceName == null ? "" : ":" + instanceName),
        service.applicationInfo,
        uid,
        "service",
        service.getComponentName().toShortString(),
        launch::adapt);
  }

  private ProcessRecord start(
      String name,
      ApplicationInfo app,
      int uid,
      String hostingType,
      String hosted,
      UnaryOperator<SpawnRequest> adapt) {
    loop.checkThread();
    long seq = ++lastStartSeq;
    List<String> arguments = new ArrayList<>(List.of(ActivityThread.PROC_START_SEQ_IDENT + seq));
    if (!exemptions.mayUseHiddenApi(app)) {
      arguments.add(HiddenApi.ENFORCE);
    }
    SpawnRequest request =
        adapt.apply(
            new SpawnRequest(
                name, uid, app.targetSdkVersion, ActivityThread.class.getName(), arguments));
    DebugApp debugging = takeDebugApp(name);
    // Gradle names the app under test only to spare it ANRs, and no debugger comes.
    boolean takesDebugger =
        debugging != null && (debugging.waits() || !hostingType.equals(FOR_INSTRUMENTATION));
    var process = new ProcessRecord(name, app, uid, /* pid= */ 0, seq, loop.now());
    process.setDebugging(debugging);
    live.add(process);
    Runnable giveUp =
        () -> kill(process, ApplicationExitInfo.REASON_INITIALIZATION_FAILURE, "start timeout");
    starting.put(process, loop.schedule(ATTACH_TIMEOUT, giveUp));
    zygote.start(
        takesDebugger ? request.forDebugger() : request,
        pid -> started(process, pid, hostingType, hosted));
    return process;
  }

  private void started(ProcessRecord process, int pid, String hostingType, String hosted) {
    if (pid == 0) {
      kill(process, ApplicationExitInfo.REASON_INITIALIZATION_FAILURE, "start failure");
    } else if (process.isDead()) {
      zygote.kill(pid);
    } else {
      live.setPid(process, pid);
      log.started(process, hostingType, hosted);
      starts.started(process, hostingType);
    }
  }

  /** A quick process calls before the loop has its pid, so the call waits here, off the loop. */
  public void awaitStarts() {
    zygote.awaitStarts();
  }

  public void setDebugApp(@Nullable DebugApp app) {
    debugApp = app;
  }

  private @Nullable DebugApp takeDebugApp(String processName) {
    DebugApp app = debugApp;
    if (app == null || !app.processName().equals(processName)) {
      return null;
    }
    debugApp = app.persistent() ? app : null;
    return app;
  }

  /** A started process reports for work. One that nobody waits for any more is killed. */
  public void attach(int pid, long startSeq, IApplicationThread thread) {
    ProcessRecord process = live.withPid(pid);
    if (process == null) {
      log.unexpected(pid);
      zygote.kill(pid);
      return;
    }
    if (process.startSeq() != startSeq || process.isAttached()) {
      throw new SecurityException(process + " cannot attach with seq " + startSeq);
    }
    stopWaitingFor(process);
    live.attach(process, thread);
    log.attached(process);
    starts.stamp(process, ApplicationStartInfo.START_TIMESTAMP_BIND_APPLICATION);
    send(process, app -> binding.bind(process, app));
    tell(listener -> listener.attached(process));
  }

  public @Nullable ProcessRecord hostOf(ComponentInfo component) {
    return find(component.processName, component.applicationInfo.uid);
  }

  public @Nullable ProcessRecord find(String name, int uid) {
    loop.checkThread();
    return live.find(name, uid);
  }

  public @Nullable ProcessRecord withPid(int pid) {
    loop.checkThread();
    return live.withPid(pid);
  }

  /** The process whose {@code IApplicationThread} this is. */
  public @Nullable ProcessRecord withThread(@Nullable IBinder thread) {
    loop.checkThread();
    return live.withThread(thread);
  }

  /** The process that a call says it comes from. */
  public ProcessRecord ofCaller(@Nullable IApplicationThread thread, Caller caller) {
    ProcessRecord process = thread == null ? null : withThread(thread.asBinder());
    if (process == null) {
      throw new SecurityException(
          "Unable to find app for caller " + thread + " (pid=" + caller.pid() + ")");
    }
    return process;
  }

  public Exemptions exemptions() {
    return exemptions;
  }

  /** Why the uid may start a foreground service now, or null if it may not. */
  public Exemptions.@Nullable Reason mayStartForegroundService(int uid) {
    return UserHandle.isCore(uid) || importanceOfUid(uid).compareTo(Importance.PERCEPTIBLE) <= 0
        ? Exemptions.Reason.IN_USE
        : exemptions.forForegroundService(uid);
  }

  /** Ends at once the time that an app has after it has left the screen. */
  public void makeIdle(int uid) {
    lastActive.remove(uid);
    exemptions.revoke(uid);
    makeIdleUnlessActive(uid);
  }

  public StartHistory starts() {
    return starts;
  }

  public ExitHistory exits() {
    return exits;
  }

  /** Oldest first. */
  public List<ProcessRecord> all() {
    loop.checkThread();
    return live.stream().toList();
  }

  public Importance importanceOf(ProcessRecord process) {
    loop.checkThread();
    Importance highest = process.isSystemServer() ? Importance.SYSTEM : Importance.CACHED;
    if (beingRanked.add(process)) {
      try {
        for (ProcessListener listener : listeners) {
          Importance needed = listener.importanceOf(process);
          highest = needed.compareTo(highest) < 0 ? needed : highest;
        }
      } finally {
        beingRanked.remove(process);
      }
    }
    return highest;
  }

  /** The importance of the uid's most important process. */
  public Importance importanceOfUid(int uid) {
    return live.stream()
        .filter(process -> process.uid() == uid)
        .map(this::importanceOf)
        .min(Comparator.naturalOrder())
        .orElse(Importance.CACHED);
  }

  /** The uid was in the user's sight until now, or has the system's leave to act as if it was. */
  public void noteActive(int uid) {
    lastActive.put(uid, loop.now());
    tell(listener -> listener.uidActive(uid));
  }

  void makeIdleUnlessActive(int uid) {
    if (!isActive(uid)) {
      tell(listener -> listener.uidIdle(uid));
    }
  }

  /** Whether the uid is in the user's sight, or lately was, and so may start services. */
  public boolean isActive(int uid) {
    Duration last = lastActive.get(uid);
    Importance importance = importanceOfUid(uid);
    return (importance != Importance.RECEIVING && !importance.isBackground())
        || exemptions.isUnrestricted(uid)
        || (last != null && loop.now().minus(last).compareTo(BACKGROUND_SETTLE_TIME) < 0);
  }

  /** Calls an attached process. A failure kills it later, so that no caller is re-entered. */
  public void send(ProcessRecord process, AppCall call) {
    loop.checkThread();
    IApplicationThread thread = process.thread();
    if (thread == null) {
      return;
    }
    tell(listener -> listener.calling(process));
    try {
      call.send(thread);
    } catch (RemoteException e) {
      loop.schedule(
          e instanceof DeadObjectException ? TIME_FOR_AN_EXIT : Duration.ZERO,
          () -> kill(process, ApplicationExitInfo.REASON_OTHER, "cannot deliver a call: " + e));
    }
  }

  boolean isKeptRunning(ProcessRecord process) {
    return listeners.stream().anyMatch(listener -> listener.keepsRunning(process));
  }

  void ranked(ProcessRecord process, Importance importance) {
    tell(listener -> listener.ranked(process, importance));
  }

  public void importanceChanged() {
    tell(ProcessListener::importanceChanged);
  }

  /** Some work is over: processes are ranked anew, and zygote may refill unless one is starting. */
  public void settled() {
    importanceChanged();
    if (starting.isEmpty()) {
      zygote.idle();
    }
  }

  /** Zygote saw a process exit. */
  public void exited(int pid, int status) {
    ProcessRecord process = live.withPid(pid);
    if (process != null) {
      Importance importance = importanceOf(process);
      log.exited(process, importance);
      ExitHistory.Cause cause = ExitHistory.Cause.ofExit(status);
      remove(process, importance, cause);
      if (cause.reason() == ApplicationExitInfo.REASON_CRASH_NATIVE) {
        tell(listener -> listener.crashedNatively(process, cause.status()));
        tell(listener -> listener.crashed(process));
      }
      tell(listener -> listener.died(process));
    }
  }

  /** An uncaught exception ends the process, and what it was showing. */
  public void crashed(ProcessRecord process, ApplicationErrorReport.CrashInfo crash) {
    log.crashed(process, crash);
    process.setCrash(crash);
    if (!process.isSystemServer()) {
      tell(listener -> listener.crashed(process));
      kill(process, ApplicationExitInfo.REASON_CRASH, "crash");
    }
  }

  /** As for a record, for those who know a process by its pid. */
  public void notResponding(int pid, String reason) {
    ProcessRecord process = live.withPid(pid);
    if (process != null) {
      notResponding(process, reason);
    }
  }

  /** A process has missed a deadline. */
  public void notResponding(ProcessRecord process, String reason) {
    // A breakpoint is no fault of the app's.
    if (process.isDead() || process.debugging() != null) {
      return;
    }
    log.notResponding(process, reason);
    tell(listener -> listener.hung(process, reason));
    if (importanceOf(process).isOnScreen()) {
      tell(listener -> listener.notResponding(process));
    } else {
      loop.schedule(TIME_FOR_STACKS, () -> kill(process, ApplicationExitInfo.REASON_ANR, "bg anr"));
    }
  }

  /** Kills for one of {@code ApplicationExitInfo.REASON_*}, which the description puts in words. */
  public void kill(ProcessRecord process, int reason, String description) {
    killAll(List.of(process), reason, description);
  }

  /**
   * Kills a package's processes that the user would not miss. Their activities keep their state.
   */
  public void killBackground(Predicate<ProcessRecord> which) {
    killAll(
        all().stream()
            .filter(which)
            .filter(process -> importanceOf(process).isBackground())
            .toList(),
        ApplicationExitInfo.REASON_USER_REQUESTED,
        "kill background");
  }

  /** As for every user. */
  public void forceStop(String packageName, int reason, String description) {
    forceStop(new StoppedPackage(packageName, UserHandle.USER_ALL), reason, description);
  }

  /** Ends everything of a package: its components are forgotten, and its processes killed. */
  public void forceStop(StoppedPackage stopped, int reason, String description) {
    String name = requireNonNullElse(stopped.name(), "user " + stopped.userId());
    log.forceStopping(name, description);
    List<ProcessRecord> victims =
        all().stream()
            .filter(
                process ->
                    process.packages().stream()
                        .anyMatch(hosted -> stopped.covers(hosted, process.uid())))
            .toList();
    List<ProcessRecord> killed =
        killSilently(victims, reason, "stop " + name + " due to " + description);
    tell(listener -> listener.forceStopped(stopped));
    killed.forEach(process -> tell(listener -> listener.died(process)));
  }

  private void killAll(List<ProcessRecord> victims, int reason, String description) {
    killSilently(victims, reason, description)
        .forEach(process -> tell(listener -> listener.died(process)));
  }

  /** All are gone before any listener hears of one, so that none is given new work. */
  private List<ProcessRecord> killSilently(
      List<ProcessRecord> victims, int reason, String description) {
    List<ProcessRecord> killed = new ArrayList<>();
    for (ProcessRecord process : victims) {
      if (!process.isDead() && !process.isSystemServer()) {
        Importance importance = importanceOf(process);
        log.killing(process, importance, description);
        if (process.pid() != 0) {
          zygote.kill(process.pid());
        }
        remove(process, importance, new ExitHistory.Cause(reason, 0, description));
        killed.add(process);
      }
    }
    return killed;
  }

  private void remove(ProcessRecord process, Importance importance, ExitHistory.Cause cause) {
    exits.add(process, importance, cause);
    live.remove(process);
    stopWaitingFor(process);
    process.markDead();
    log.gone(process, importance);
  }

  private void stopWaitingFor(ProcessRecord process) {
    Loop.Timer timeout = starting.remove(process);
    if (timeout != null) {
      timeout.cancel();
    }
  }

  private void tell(Consumer<ProcessListener> event) {
    loop.checkThread();
    listeners.forEach(event);
  }

  /** The app's process that a shell command means. */
  public ProcessRecord named(StoppedPackage nameOrPid) {
    return all().stream()
        .filter(
            process ->
                !process.isSystemServer()
                    && (nameOrPid.covers(process.name(), process.uid())
                        || nameOrPid.covers(String.valueOf(process.pid()), process.uid())))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("Unknown process: " + nameOrPid.name()));
  }
}
