package dev.morula.server.windows.atm;

import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;

import android.app.ActivityManager;
import android.app.WaitResult;
import android.content.Intent;
import android.content.res.Configuration;
import android.os.IBinder;
import android.util.MergedConfiguration;
import android.util.Slog;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.Events;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.keyguard.Cover;
import dev.morula.server.windows.lifecycle.ActivityClients;
import dev.morula.server.windows.lifecycle.ActivityLifecycle;
import dev.morula.server.windows.lifecycle.ActivityProcesses;
import dev.morula.server.windows.lifecycle.ClientTransactions;
import dev.morula.server.windows.start.ActivityStarter;
import dev.morula.server.windows.start.BackStack;
import dev.morula.server.windows.start.BackgroundStarts;
import dev.morula.server.windows.start.LaunchTracker;
import dev.morula.server.windows.start.MultiWindow;
import dev.morula.server.windows.start.StartRequest;
import dev.morula.server.windows.start.StartResult;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityState;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import dev.morula.server.windows.task.RecentTasks;
import dev.morula.server.windows.task.RootContainer;
import dev.morula.server.windows.task.Task;
import dev.morula.server.windows.task.WindowingMode;
import dev.morula.server.windows.window.ActivityOwner;
import dev.morula.server.windows.window.ActivityWindows;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The whole state machine, wired. Every change goes through {@link #edit}. */
final class TaskSupervisor implements ActivityLifecycle.Host, ActivityOwner {

  /** AOSP's {@code ActivityTaskSupervisor.KILL_TASK_PROCESSES_TIMEOUT_MS}: time for onDestroy. */
  static final Duration KILL_AFTER_REMOVAL = Duration.ofSeconds(1);

  /** What tasks need of the device, apart from processes and windows. */
  interface Device {
    /** A display's Home activity, or null while there is none or the system is not ready. */
    @Nullable ActivityTarget home(int displayId, boolean byUser);

    Cover coverOver(@Nullable ActivityRecord top);

    boolean alwaysFinishActivities();

    Configuration configurationFor(String packageName, Configuration display);

    /** An activity gets an intent, and with it the URIs that the intent grants. */
    void receiving(ActivityRecord activity, Intent intent, int senderUid);

    void finishing(ActivityRecord activity);

    /** A task is removed on purpose, and not merely left empty. */
    void removing(Task task);

    /** An activity has come to the front that needs a task or a process of its own first. */
    void starting(ActivityRecord activity);

    /** An activity has drawn. */
    void drawn(ActivityRecord activity);

    /** A package's activity is about to run. */
    void launching(ActivityRecord activity);

    /** The activity in front is drawn and idle for the first time since boot. */
    void firstIdle();

    void recentTasksChanged();

    void stackChanged();
  }

  final RootContainer root;
  final ActivityLifecycle lifecycle;
  final BackStack backStack;
  final RecentTasks recents;

  private final Loop loop;
  private final ProcessList processes;
  private final Device device;
  private final BackgroundStarts backgroundStarts;
  private final ActivityStarter starter;
  private final LaunchTracker launches;
  private final HomeStarts homeStarts;
  private boolean booted;

  /** Says whose activities may start, while a monkey runs. */
  volatile @Nullable Predicate<String> startFilter;

  TaskSupervisor(
      Loop loop,
      ProcessList processes,
      ActivityClients clients,
      ActivityWindows windows,
      Events events,
      Device device) {
    this.loop = loop;
    this.processes = processes;
    this.device = device;
    root = new RootContainer(windows, this);
    lifecycle = new ActivityLifecycle(loop, root, processes, clients, events, this);
    homeStarts = new HomeStarts(loop, this);
    backgroundStarts = new BackgroundStarts(loop, processes.exemptions());
    starter = new ActivityStarter(root, lifecycle, backgroundStarts, events);
    backStack = new BackStack(root, lifecycle, starter);
    recents = new RecentTasks(device::recentTasksChanged);
    launches = new LaunchTracker(loop, processes, events);
    root.addListener(recents);
    processes.addListener(new ActivityProcesses(root, lifecycle));
  }

  /** Runs a change on the loop, lets the life cycle act on it, and returns the change's result. */
  <T extends @Nullable Object> T edit(Supplier<T> change) {
    return loop.call(
        () -> {
          T result = change.get();
          lifecycle.update();
          return result;
        });
  }

  /**
   * As {@link #edit} for one activity. A stale or foreign token changes nothing, and gives false.
   */
  boolean edit(@Nullable IBinder token, Predicate<ActivityRecord> change) {
    return edit(
        () -> {
          ActivityRecord activity = ActivityRecord.forToken(token);
          return activity != null && change.test(activity);
        });
  }

  /** As {@link #edit} for a report that nobody waits for. */
  void report(@Nullable IBinder token, Consumer<ActivityRecord> change) {
    loop.post(
        () -> {
          ActivityRecord activity = ActivityRecord.forToken(token);
          if (activity != null) {
            change.accept(activity);
            lifecycle.update();
          }
        });
  }

  /** Reads one activity, or gives {@code absent} for a stale or foreign token. */
  <T extends @Nullable Object> T read(
      @Nullable IBinder token, T absent, Function<ActivityRecord, T> query) {
    return loop.call(
        () -> {
          ActivityRecord activity = ActivityRecord.forToken(token);
          return activity == null ? absent : query.apply(activity);
        });
  }

  /** A start, and its first frame to come. */
  record Started(StartResult result, CompletableFuture<WaitResult> drawn) {}

  Started start(StartRequest request) {
    return edit(() -> place(request));
  }

  /** Starts a stack of activities, each from the one before. Only the last gets an instance now. */
  int startAll(List<StartRequest> requests) {
    return edit(
        () -> {
          ActivityRecord previous = null;
          for (StartRequest request : requests) {
            boolean follows = previous != null && previous.uid() == request.origin().uid();
            if (previous != null && !follows) {
              request.target().intent().addFlags(FLAG_ACTIVITY_NEW_TASK);
            }
            StartResult result =
                place(
                        previous != null && follows
                            ? StartRequest.of(request.target(), request.origin(), previous.token)
                            : request)
                    .result();
            if (ActivityManager.isStartResultFatalError(result.code())) {
              return result.code();
            }
            previous = result.activity();
          }
          return ActivityManager.START_SUCCESS;
        });
  }

  Started place(StartRequest request) {
    Predicate<String> filter = startFilter;
    boolean refused =
        filter != null
            && request.origin().uid() != android.os.Process.SYSTEM_UID
            && !filter.test(request.target().info().packageName);
    if (!root.isCurrentUsers(request.target().info().applicationInfo.uid)) {
      Slog.w(
          "ActivityTaskManager",
          "Not starting " + request.target().intent() + ": its user is not on screen");
      refused = true;
    }
    StartResult result = refused ? starter.abort(request) : starter.start(request);
    if (result.activity() != null
        && result.activity().uid() == request.target().info().applicationInfo.uid) {
      device.receiving(result.activity(), request.target().intent(), request.origin().uid());
    }
    ActivityRecord placed = result.activity();
    if (placed != null
        && placed == root.top()
        && !placed.hasInstance
        && !placed.task().isHome
        && (placed.task().size() == 1 || processes.hostOf(placed.info) == null)) {
      device.starting(placed);
    }
    return track(result, request.origin());
  }

  private Started track(StartResult result, Origin origin) {
    return new Started(result, launches.begin(result, origin.uid()));
  }

  /**
   * Whether an app may take the screen now, which it passes on to a pending intent that it sends.
   */
  boolean mayStart(Origin origin) {
    return loop.call(() -> backgroundStarts.allow(origin, root));
  }

  /** A task by its id, whether it has activities or is only remembered. */
  @Nullable Task task(int id) {
    Task task = root.task(id);
    return task != null ? task : recents.task(id);
  }

  /** Brings a task to the front, if the caller may take the screen. */
  void moveToFront(Task task, Origin origin) {
    if (backgroundStarts.allow(origin, root)) {
      lifecycle.setUserLeaving(true);
      if (task.mode == WindowingMode.PINNED) {
        root.areaOf(task).setMode(task, WindowingMode.FULLSCREEN);
      }
      root.moveToFront(task);
    }
  }

  /** Starts a task that has no activities again, if the caller may take the screen. */
  int restart(Task task, ActivityTarget first, Origin origin) {
    if (backgroundStarts.allow(origin, root)) {
      return track(starter.restart(task, first, origin), origin).result().code();
    }
    return ActivityManager.START_SUCCESS;
  }

  /** Finishes a task's activities and forgets it, in the recent list too. */
  void remove(Task task) {
    task.running().forEach(activity -> lifecycle.cancel(activity, "remove-task"));
    device.removing(task);
    recents.removeIf(other -> other == task);
  }

  /** Ends the processes of a removed task's app, unless they have other work by then. */
  void killProcessesOf(Task task) {
    String packageName = task.identity().realActivity().getPackageName();
    Duration removed = loop.now();
    loop.schedule(
        KILL_AFTER_REMOVAL,
        () ->
            processes.killBackground(
                process ->
                    process.uid() == task.identity().uid()
                        && process.startTime().compareTo(removed) <= 0
                        && process.packages().contains(packageName)
                        && root.topMatching(activity -> activity.process == process) == null));
  }

  /** Brings Home to the front, as the Home key does. */
  void goHome(int displayId) {
    backgroundStarts.stopAppSwitches();
    ActivityRecord top = root.top();
    if (top != null && top.pictureInPicture.isAutoEnterEnabled()) {
      new MultiWindow(root).pin(top);
    }
    ActivityTarget home = device.home(displayId, /* byUser= */ true);
    if (home != null) {
      start(HomeStarts.request(home, displayId));
    }
  }

  @Override
  public boolean touched(IBinder token) {
    ActivityRecord activity = ActivityRecord.forToken(token);
    ActivityRecord top = root.top();
    if (activity == null || (top != null && top.task() == activity.task())) {
      return false;
    }
    boolean pinned = activity.task().mode == WindowingMode.PINNED;
    if (pinned || activity.state == ActivityState.RESUMED) {
      moveToFront(activity.task(), Origin.SYSTEM);
      lifecycle.update();
    }
    return pinned;
  }

  @Override
  public boolean allowsSnapshot(IBinder token) {
    ActivityRecord activity = ActivityRecord.forToken(token);
    return activity == null || activity.allowsSnapshot;
  }

  /** The display that gets the keys which name none. */
  int focusedDisplay() {
    return root.areas().getFirst().displayId;
  }

  @Override
  public void windowFlagsChanged(IBinder token, int flags) {
    report(token, activity -> activity.wishes.windowFlags = flags);
  }

  /** The display's Home ends, and its other tasks go to the built-in display. */
  void removeDisplay(int displayId) {
    List<ActivityRecord> there =
        root.activities(activity -> activity.task().displayId == displayId);
    there.stream()
        .filter(activity -> activity.task().isHome)
        .forEach(home -> lifecycle.cancel(home, "display-removed"));
    root.removeDisplay(displayId);
    lifecycle.hide(there);
    lifecycle.update();
  }

  @Override
  public @Nullable MergedConfiguration configurationOf(IBinder token) {
    ActivityRecord activity = ActivityRecord.forToken(token);
    return activity == null || !activity.hasInstance
        ? null
        : new MergedConfiguration(
            activity.reportedConfiguration, ClientTransactions.overrideConfiguration(activity));
  }

  @Override
  public void windowsDrawn(IBinder token) {
    ActivityRecord activity = ActivityRecord.forToken(token);
    if (activity != null && activity.visible) {
      activity.drawn = true;
      launches.drawn(activity);
      device.drawn(activity);
      if (activity.process != null) {
        processes.starts().drawn(activity.process);
      }
      settleIfReady(activity);
    }
  }

  @Override
  public void startHome(int displayId) {
    ActivityTarget home = device.home(displayId, /* byUser= */ false);
    if (home != null) {
      homeStarts.startBehind(home, displayId);
    }
  }

  @Override
  public Cover coverOver(@Nullable ActivityRecord top) {
    return device.coverOver(top);
  }

  @Override
  public boolean alwaysFinishActivities() {
    return device.alwaysFinishActivities();
  }

  @Override
  public Configuration configurationFor(ActivityRecord activity, Configuration display) {
    return device.configurationFor(activity.info.packageName, display);
  }

  @Override
  public void launched(ActivityRecord activity) {
    backgroundStarts.noteActive(activity.uid());
    device.launching(activity);
    if (activity.process != null
        && activity.origin.uid() != activity.uid()
        && !activity.hasSettled) {
      processes.starts().launching(activity.process, activity.intent, activity.info.launchMode);
    }
  }

  @Override
  public void resumed(ActivityRecord activity) {
    recents.touch(activity.task());
    Task surplus = recents.surplus();
    if (surplus != null) {
      remove(surplus);
    }
    device.stackChanged();
  }

  @Override
  public void idle(ActivityRecord activity) {
    settleIfReady(activity);
  }

  /** An activity reports idle before its first frame, and that frame must not compete for CPU. */
  private void settleIfReady(ActivityRecord activity) {
    if (activity.idle && activity.drawn) {
      if (!activity.hasSettled) {
        activity.hasSettled = true;
        loop.post(lifecycle::update);
      }
      if (!booted) {
        booted = true;
        device.firstIdle();
      }
      processes.settled();
    }
  }

  @Override
  public void finishing(ActivityRecord activity) {
    if (activity.visible) {
      backgroundStarts.noteActive(activity.uid());
    }
    launches.abandoned(activity);
    device.finishing(activity);
    device.stackChanged();
  }
}
