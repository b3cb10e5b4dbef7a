package dev.morula.server.windows.atm;

import static java.util.Objects.requireNonNull;

import android.app.ActivityTaskManager;
import android.app.AppOpsManager;
import android.app.IActivityClientController;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.res.Configuration;
import android.os.Bundle;
import android.os.SystemProperties;
import android.provider.Settings;
import android.view.Display;
import dev.morula.protocol.launch.JvmOptions;
import dev.morula.server.apps.firewall.IntentFirewall;
import dev.morula.server.apps.intent.ActivityStarts;
import dev.morula.server.apps.intent.PendingIntentRecord;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.uri.UriGrants;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Events;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.hardware.power.Wakefulness;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.locale.AppLocales;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.user.UserController;
import dev.morula.server.packages.user.UserListener;
import dev.morula.server.windows.display.Displays;
import dev.morula.server.windows.input.InputDispatchers;
import dev.morula.server.windows.keyguard.Cover;
import dev.morula.server.windows.keyguard.Keyguard;
import dev.morula.server.windows.lifecycle.ClientTransactions;
import dev.morula.server.windows.lifecycle.LockScreen;
import dev.morula.server.windows.lifecycle.UsageReports;
import dev.morula.server.windows.splash.SplashScreens;
import dev.morula.server.windows.start.StartGate;
import dev.morula.server.windows.start.StartRequest;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.RecentTasksFile;
import dev.morula.server.windows.task.ResultTarget;
import dev.morula.server.windows.task.Task;
import dev.morula.server.windows.task.TaskIdentity;
import dev.morula.server.windows.task.WindowingMode;
import dev.morula.server.windows.vr.VrMode;
import dev.morula.server.windows.window.ActivityWindows;
import dev.morula.server.windows.window.WindowManagerService;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Joins the task state machine to the device. It starts after the window manager. */
public final class ActivityTaskManagerService extends SystemService implements ActivityStarts {
  /** As AOSP's {@code PersisterQueue} waits, so that no write competes with a launch. */
  private static final Duration RECENTS_WRITE_DELAY = Duration.ofSeconds(3);

  private final PackageRegistry registry;
  private final UriGrants uriGrants;
  private final AppLocales locales;
  private final ActivityWindows windows;
  private final UserController users;
  private final VrMode vrMode;
  private final StartGate gate;
  private final TaskSupervisor tasks;
  private final ProcessList processes;
  private final ActivityClientControllerFacade controller;
  private final TaskStackListeners listeners = new TaskStackListeners();
  private final RecentTasksFile recentsFile;
  private final LockScreen lockScreen;
  private final ClientTransactions clients;
  private final SplashScreens splashScreens;
  private final List<BiConsumer<String, Intent>> removalListeners = new CopyOnWriteArrayList<>();
  private @Nullable Runnable onHomeIdle;

  /** While it is true, Home has its task and does not run. On the loop. */
  private boolean awaitsApp;

  private boolean recentsWriteScheduled;

  public ActivityTaskManagerService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
    uriGrants = getLocalService(UriGrants.class);
    locales = getLocalService(AppLocales.class);
    windows = getLocalService(ActivityWindows.class);
    users = getLocalService(UserController.class);
    vrMode = getLocalService(VrMode.class);
    gate = new StartGate(registry, uriGrants, getLocalService(IntentFirewall.class));
    lockScreen =
        new LockScreen(getLocalService(Keyguard.class), getLocalService(Wakefulness.class));
    recentsFile = new RecentTasksFile(system.folder().data().resolve("system/recent_tasks.json"));
    processes = getLocalService(ProcessList.class);
    clients = new ClientTransactions(processes, this::controller);
    splashScreens = new SplashScreens(system.context(), system.loop());
    tasks =
        new TaskSupervisor(
            system.loop(), processes, clients, windows, Events.log(), new SupervisorsDevice());
    controller =
        new ActivityClientControllerFacade(system.loop(), tasks, processes, gate, lockScreen);
  }

  @Override
  public void onStart() {
    tasks.root.addListener(listeners);

    registry.addListener(
        change -> {
          if (change.erasesData()) {
            system
                .loop()
                .post(
                    () ->
                        tasks.recents.removeIf(
                            task ->
                                task.identity().uid() == change.uid()
                                    && task.identity()
                                        .realActivity()
                                        .getPackageName()
                                        .equals(change.packageName())));
          }
        });
    lockScreen.keyguard().addListener(this::configurationChanged);
    AppOps appOps = getLocalService(AppOps.class);
    tasks.root.mayPin = uid -> appOps.allows(AppOpsManager.OP_PICTURE_IN_PICTURE, uid);
    getLocalService(InputDispatchers.class).setFocusedDisplay(tasks::focusedDisplay);
    getLocalService(WindowManagerService.class)
        .setDisplayListener(
            new Displays.Listener() {
              @Override
              public void added(int displayId) {
                tasks.root.addDisplay(displayId);
                tasks.lifecycle.update();
              }

              @Override
              public void rotated(int displayId) {
                configurationChanged();
              }

              @Override
              public void removing(int displayId) {
                tasks.removeDisplay(displayId);
              }
            });
    var dump = new TaskDump(tasks, windows);
    publishLocalService(ActivityTaskManagerService.class, this);

    publishLocalService(TaskDump.class, dump);
    publishLocalService(TaskCommands.class, new TaskCommands(tasks, gate, dump, lockScreen));
    publishBinderService(
        Context.ACTIVITY_TASK_SERVICE,
        new ActivityTaskManagerFacade(
            system.loop(), tasks, gate, listeners, controller, lockScreen.keyguard()));
  }

  /** Starts Home. {@code onHomeIdle} runs on the loop when Home has first drawn and is idle. */
  public void startHome(Runnable onHomeIdle) {
    if (gate.home(Display.DEFAULT_DISPLAY, false) == null) {
      throw new IllegalStateException("No package has a Home activity");
    }
    List<Task> remembered = recentsFile.read();
    system
        .loop()
        .run(
            () -> {
              for (Task task : remembered.reversed()) {
                tasks.root.reserveTaskId(task.id);
                tasks.recents.touch(task);
              }
              awaitsApp = SystemProperties.getBoolean(JvmOptions.APP_FOLLOWS, false);
              this.onHomeIdle = awaitsApp ? this::prepareHome : onHomeIdle;
              tasks.root.switchUser(gate.currentUser());
              users.addListener(
                  new UserListener() {
                    @Override
                    public void switched(int from, int to) {
                      tasks.root.switchUser(to);
                      tasks.lifecycle.update();
                      listeners.recentsChanged();
                    }
                  });
              tasks.lifecycle.update();
              if (awaitsApp) {
                onHomeIdle.run();
              }
            });
  }

  /** Home has not run yet. With a process, it is quicker to show. */
  private void prepareHome() {
    ActivityRecord home = tasks.root.topMatching(activity -> activity.task().isHome);
    if (home != null) {
      processes.obtain(home.info, "activity");
    }
  }

  /**
   * Brings activities up to date, and then their windows, which must not hear first. On the loop.
   */
  public void configurationChanged() {
    tasks.lifecycle.update();
    windows.update();
  }

  /** Brings Home to the front, as the Home key does. Call it on the loop. */
  public void goHome(int displayId) {
    tasks.goHome(displayId);
  }

  public boolean hasFactoryTest() {
    return gate.factoryTest() != null;
  }

  /**
   * The listener is given, on the loop, the package and first intent of each task that is removed.
   */
  public void addTaskRemovalListener(BiConsumer<String, Intent> listener) {
    removalListeners.add(listener);
  }

  /** Lets apps start only the activities of packages that pass the test; null ends that. */
  public void setStartFilter(@Nullable Predicate<String> filter) {
    tasks.startFilter = filter;
  }

  public boolean hasStartFilter() {
    return tasks.startFilter != null;
  }

  /** The packages that have an activity in the task with the focus, top first. */
  public List<String> focusedPackages() {
    return system
        .loop()
        .call(
            () -> {
              ActivityRecord top = tasks.root.top();
              return top == null
                  ? List.of()
                  : top.task().running().stream().map(it -> it.info.packageName).toList();
            });
  }

  /** The activity in front, if it is yet to draw. */
  public @Nullable ComponentName undrawnTop() {
    return system
        .loop()
        .<@Nullable ComponentName>call(
            () -> {
              ActivityRecord top = tasks.root.top();
              return top == null || top.drawn ? null : top.info.getComponentName();
            });
  }

  @Override
  public void startPending(
      PendingIntentRecord.Key key, List<Intent> intents, Caller sender, @Nullable Bundle options) {
    new PendingStart(tasks, gate, key, sender, options)
        .start(intents, null, null, StartRequest.NO_RESULT);
  }

  /** Call it on the loop. */
  public void addUsageListener(UsageReports listener) {
    tasks.lifecycle.usageListeners.add(listener);
  }

  @Override
  public void sendPendingResult(PendingIntentRecord.Key key, int resultCode, Intent data) {
    tasks.report(
        key.activity(),
        activity ->
            tasks.lifecycle.sendResult(
                new ResultTarget(activity, key.who(), key.requestCode()), resultCode, data));
  }

  private IActivityClientController controller() {
    return controller;
  }

  private final class SupervisorsDevice implements TaskSupervisor.Device {
    @Override
    public @Nullable ActivityTarget home(int displayId, boolean byUser) {
      awaitsApp &= !byUser;
      return onHomeIdle == null ? null : gate.home(displayId, byUser);
    }

    @Override
    public Cover coverOver(@Nullable ActivityRecord top) {
      lockScreen.follow(top);
      vrMode.setRequested(top != null && top.wantsVrMode);
      awaitsApp &= top == null || top.task().isHome;
      return awaitsApp ? Cover.BOOT : lockScreen.keyguard().cover();
    }

    @Override
    public boolean alwaysFinishActivities() {
      return Settings.Global.getInt(
              system.context().getContentResolver(), Settings.Global.ALWAYS_FINISH_ACTIVITIES, 0)
          != 0;
    }

    @Override
    public Configuration configurationFor(String packageName, Configuration display) {
      return locales.applyTo(packageName, display);
    }

    @Override
    public void receiving(ActivityRecord activity, Intent intent, int senderUid) {
      uriGrants.grant(intent, senderUid, activity.uid(), activity.token);
    }

    @Override
    public void finishing(ActivityRecord activity) {
      uriGrants.release(activity.token);
    }

    @Override
    public void removing(Task task) {
      TaskIdentity identity = task.identity();
      removalListeners.forEach(
          listener -> listener.accept(identity.realActivity().getPackageName(), identity.intent()));
    }

    @Override
    public void launching(ActivityRecord activity) {
      registry.noteStarted(activity.info.applicationInfo);
      if (activity.resultTo != null) {
        registry.makeVisible(activity.uid(), activity.resultTo.activity().uid());
      }
    }

    @Override
    public void firstIdle() {
      requireNonNull(onHomeIdle).run();
    }

    @Override
    public void recentTasksChanged() {
      listeners.recentsChanged();
      if (!recentsWriteScheduled) {
        recentsWriteScheduled = true;
        system
            .loop()
            .schedule(
                RECENTS_WRITE_DELAY,
                () -> {
                  recentsWriteScheduled = false;
                  recentsFile.write(tasks.recents.latestFirst());
                });
      }
    }

    @Override
    public void starting(ActivityRecord activity) {
      // The image's own screens and dialogs come without one.
      if (activity.opaque
          && activity.task().displayId == Display.DEFAULT_DISPLAY
          && activity.task().mode == WindowingMode.FULLSCREEN
          && !activity.info.applicationInfo.isSystemApp()) {
        splashScreens.begin(activity.task().id, activity.info);
      }
    }

    @Override
    public void drawn(ActivityRecord activity) {
      splashScreens.drawn(
          activity.task().id,
          activity.endsSplashScreen ? view -> clients.handOverSplashScreen(activity, view) : null);
    }

    @Override
    public void stackChanged() {
      system
          .loop()
          .post(
              () -> {
                ActivityRecord top = tasks.root.top();
                splashScreens.keepOnlyFor(
                    top == null ? ActivityTaskManager.INVALID_TASK_ID : top.task().id);
              });
      listeners.stackChanged();
    }
  }
}
