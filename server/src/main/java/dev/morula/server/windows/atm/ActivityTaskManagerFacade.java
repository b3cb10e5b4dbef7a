package dev.morula.server.windows.atm;

import android.Manifest;
import android.app.ActivityManager;
import android.app.ActivityManager.RecentTaskInfo;
import android.app.ActivityManager.RunningTaskInfo;
import android.app.ActivityOptions;
import android.app.ActivityTaskManager;
import android.app.IActivityClientController;
import android.app.IActivityTaskManager;
import android.app.IApplicationThread;
import android.app.ITaskStackListener;
import android.app.ProfilerInfo;
import android.app.WindowConfiguration;
import android.content.ComponentName;
import android.content.IIntentSender;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.ConfigurationInfo;
import android.content.pm.ParceledListSlice;
import android.content.res.Configuration;
import android.content.res.Resources;
import android.graphics.Bitmap;
import android.graphics.Point;
import android.os.Build;
import android.os.Bundle;
import android.os.IBinder;
import android.os.UserHandle;
import dev.morula.protocol.host.Mesa;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.intent.PendingIntentRecord;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.keyguard.Keyguard;
import dev.morula.server.windows.lifecycle.TaskInfos;
import dev.morula.server.windows.start.StartGate;
import dev.morula.server.windows.start.StartRequest;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import dev.morula.server.windows.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@code activity_task} service. */
@Facade
@Ignores(
    reason = "No task can be locked",
    methods = {"isInLockTaskMode", "getLockTaskModeState"})
@Ignores(
    reason = "A hint that memory is short, which the JVM's collector answers",
    methods = "releaseSomeActivities")
@Ignores(reason = "The device has no assistant", methods = "supportsLocalVoiceInteraction")
@Ignores(
    reason = "They report only the user's own screenshots, not the shell's",
    methods = {"registerScreenCaptureObserver", "unregisterScreenCaptureObserver"})
@Ignores(
    reason = "The device has no assistant and no VR thread",
    methods = {"getVoiceInteractorPackageName", "setVrThread"})
@Ignores(
    reason = "An icon stays in memory, and is never read from a file",
    methods = "getTaskDescriptionIcon")
@Ignores(reason = "A hint for a desktop", methods = "requestOpenInBrowserEducation")
final class ActivityTaskManagerFacade extends IActivityTaskManager.Default {
  private final Loop loop;
  private final TaskSupervisor tasks;
  private final StartGate gate;
  private final TaskControl control;
  private final TaskStackListeners listeners;
  private final IActivityClientController controller;
  private final Keyguard keyguard;

  ActivityTaskManagerFacade(
      Loop loop,
      TaskSupervisor tasks,
      StartGate gate,
      TaskStackListeners listeners,
      IActivityClientController controller,
      Keyguard keyguard) {
    this.keyguard = keyguard;
    this.loop = loop;
    this.tasks = tasks;
    this.gate = gate;
    this.listeners = listeners;
    this.controller = controller;
    control = new TaskControl(tasks, gate);
  }

  @Override
  public IActivityClientController getActivityClientController() {
    return controller;
  }

  @Override
  public int startActivity(
      @Nullable IApplicationThread thread,
      @Nullable String callingPackage,
      @Nullable String feature,
      Intent intent,
      @Nullable String resolvedType,
      @Nullable IBinder source,
      @Nullable String resultWho,
      int requestCode,
      int startFlags,
      @Nullable ProfilerInfo profiler,
      @Nullable Bundle options) {
    Caller caller = Caller.current();
    Origin origin = gate.originOf(caller, callingPackage);
    ActivityTarget target = gate.admit(intent, resolvedType, caller);
    if (target == null) {
      return StartGate.notFound(intent);
    }
    boolean onlyIfNeeded = (startFlags & ActivityManager.START_FLAG_ONLY_IF_NEEDED) != 0;
    return tasks
        .start(
            new StartRequest(
                target, origin, source, resultWho, requestCode, onlyIfNeeded, optionsOf(options)))
        .result()
        .codeForApps();
  }

  @Override
  public boolean startNextMatchingActivity(IBinder token, Intent intent, @Nullable Bundle options) {
    ComponentName self =
        tasks.<@Nullable ComponentName>read(token, null, activity -> activity.component);
    ComponentName next = self == null ? null : gate.nextMatch(intent, self);
    if (self == null || next == null) {
      return false;
    }
    intent.setComponent(next).addFlags(Intent.FLAG_ACTIVITY_FORWARD_RESULT);
    return ActivityManager.isStartResultSuccessful(
        startActivity(
            null,
            self.getPackageName(),
            null,
            intent,
            null,
            token,
            null,
            StartRequest.NO_RESULT,
            0,
            null,
            options));
  }

  @Override
  public Point getAppTaskThumbnailSize() {
    Resources resources = Resources.getSystem();
    return new Point(
        resources.getDimensionPixelSize(android.R.dimen.thumbnail_width),
        resources.getDimensionPixelSize(android.R.dimen.thumbnail_height));
  }

  /** Android answers so when there is no room for the task. */
  @Override
  public int addAppTask(
      IBinder token,
      Intent intent,
      ActivityManager.@Nullable TaskDescription description,
      Bitmap thumbnail) {
    Unsupported.report("adding a task to Recents without starting it");
    return ActivityTaskManager.INVALID_TASK_ID;
  }

  private static @Nullable ActivityOptions optionsOf(@Nullable Bundle bundle) {
    ActivityOptions options = ActivityOptions.fromBundle(bundle);
    if (options != null
        && (options.getLaunchTaskBehind()
            || options.getLaunchTaskId() != ActivityTaskManager.INVALID_TASK_ID)) {
      throw Unsupported.of("ActivityOptions that choose a task");
    }
    return options;
  }

  @Override
  public int startActivityAsUser(
      @Nullable IApplicationThread thread,
      @Nullable String callingPackage,
      @Nullable String feature,
      Intent intent,
      @Nullable String resolvedType,
      @Nullable IBinder source,
      @Nullable String resultWho,
      int requestCode,
      int startFlags,
      @Nullable ProfilerInfo profiler,
      @Nullable Bundle options,
      int userId) {
    gate.requireUser(Caller.current(), userId);
    return startActivity(
        thread,
        callingPackage,
        feature,
        intent,
        resolvedType,
        source,
        resultWho,
        requestCode,
        startFlags,
        profiler,
        options);
  }

  /** The resolver screen starts the user's choice with the rights of whoever sent the intent. */
  @Override
  public int startActivityAsCaller(
      IApplicationThread thread,
      String callingPackage,
      Intent intent,
      @Nullable String resolvedType,
      IBinder source,
      @Nullable String resultWho,
      int requestCode,
      int startFlags,
      @Nullable ProfilerInfo profiler,
      @Nullable Bundle options,
      boolean ignoreTargetSecurity,
      int userId) {
    Caller caller = Caller.current();
    gate.permissions()
        .enforce(Manifest.permission.START_ACTIVITY_AS_CALLER, caller, "startActivityAsCaller");
    Origin sender = tasks.<@Nullable Origin>read(source, null, activity -> activity.origin);
    if (sender == null) {
      throw new SecurityException("Called with bad activity token: " + source);
    }
    ActivityTarget target =
        gate.admit(intent, resolvedType, new Caller(caller.pid(), sender.uid()));
    if (target == null) {
      return StartGate.notFound(intent);
    }
    var origin = new Origin(sender.uid(), sender.packageName(), /* privileged= */ true);
    return tasks
        .start(
            new StartRequest(
                target, origin, source, resultWho, requestCode, false, optionsOf(options)))
        .result()
        .codeForApps();
  }

  @Override
  public int startActivities(
      IApplicationThread thread,
      String callingPackage,
      @Nullable String feature,
      Intent[] intents,
      String[] resolvedTypes,
      @Nullable IBinder source,
      @Nullable Bundle options,
      int userId) {
    if (intents.length != resolvedTypes.length) {
      throw new IllegalArgumentException("intents are length different than resolvedTypes");
    }
    Caller caller = Caller.current();
    Origin origin = gate.originOf(caller, callingPackage);
    List<StartRequest> requests = new ArrayList<>();
    for (int i = 0; i < intents.length; i++) {
      ActivityTarget target = gate.admit(intents[i], resolvedTypes[i], caller);
      if (target == null) {
        return StartGate.notFound(intents[i]);
      }
      requests.add(StartRequest.of(target, origin, source));
    }
    return tasks.startAll(requests);
  }

  @Override
  public int startActivityIntentSender(
      IApplicationThread thread,
      IIntentSender sender,
      @Nullable IBinder allowlistToken,
      @Nullable Intent fillIn,
      @Nullable String resolvedType,
      @Nullable IBinder source,
      @Nullable String resultWho,
      int requestCode,
      int flagsMask,
      int flagsValues,
      @Nullable Bundle options) {
    PendingIntentRecord record = PendingIntentRecord.of(sender);
    if (record == null || record.key().type() != ActivityManager.INTENT_SENDER_ACTIVITY) {
      return ActivityManager.START_NOT_ACTIVITY;
    }
    List<Intent> intents = record.claim(fillIn);
    if (intents.isEmpty()) {
      return ActivityManager.START_CANCELED;
    }
    if (!record.isImmutable()) {
      int mask = flagsMask & ~Intent.IMMUTABLE_FLAGS;
      intents.getLast().setFlags((intents.getLast().getFlags() & ~mask) | (flagsValues & mask));
    }
    return new PendingStart(tasks, gate, record.key(), Caller.current(), options)
        .start(intents, source, resultWho, requestCode);
  }

  @Override
  public int startActivityFromRecents(int taskId, @Nullable Bundle options) {
    gate.permissions()
        .enforce(
            Manifest.permission.START_TASKS_FROM_RECENTS,
            Caller.current(),
            "startActivityFromRecents");
    ActivityOptions asked = ActivityOptions.fromBundle(options);
    if (asked != null
        && asked.getLaunchWindowingMode() == WindowConfiguration.WINDOWING_MODE_MULTI_WINDOW) {
      return control.openBesideFront(taskId)
          ? ActivityManager.START_SUCCESS
          : ActivityManager.START_CANCELED;
    }
    return control.open(taskId, Origin.SYSTEM);
  }

  @Override
  public void moveTaskToFront(
      IApplicationThread thread,
      String callingPackage,
      int taskId,
      int flags,
      @Nullable Bundle options) {
    Caller caller = Caller.current();
    gate.permissions().enforce(Manifest.permission.REORDER_TASKS, caller, "moveTaskToFront");
    control.open(taskId, gate.originOf(caller, callingPackage));
  }

  @Override
  public boolean removeTask(int taskId) {
    gate.permissions().enforce(Manifest.permission.REMOVE_TASKS, Caller.current(), "removeTask");
    return control.remove(taskId, /* killProcesses= */ true);
  }

  @Override
  public List<RunningTaskInfo> getTasks(
      int max, boolean onlyVisibleRecents, boolean keepIntentExtras, int displayId) {
    Predicate<Task> disclosed = disclosedTo(Caller.current());
    return loop.call(
        () ->
            tasks.root.frontToBack().stream()
                .filter(task -> task.top() != null)
                .filter(disclosed)
                .limit(Math.max(max, 0))
                .map(TaskInfos::running)
                .toList());
  }

  @Override
  public ParceledListSlice<RecentTaskInfo> getRecentTasks(int max, int flags, int userId) {
    Predicate<Task> disclosed = disclosedTo(Caller.current());
    boolean withExcluded = (flags & ActivityManager.RECENT_WITH_EXCLUDED) != 0;
    return new ParceledListSlice<>(
        loop.call(
            () ->
                tasks.recents.latestFirst().stream()
                    .filter(task -> withExcluded || tasks.recents.isShown(task))
                    .filter(disclosed)
                    .limit(Math.max(max, 0))
                    .map(TaskInfos::recent)
                    .toList()));
  }

  /** An ordinary app sees its own tasks, and Home. */
  private Predicate<Task> disclosedTo(Caller caller) {
    boolean seesAll =
        gate.permissions().isGranted(Manifest.permission.REAL_GET_TASKS, caller.uid());
    int user = seesAll ? gate.currentUser() : caller.userId();
    return task ->
        UserHandle.getUserId(task.identity().uid()) == user
            && (seesAll || task.isHome || task.identity().uid() == caller.uid());
  }

  @Override
  public List<IBinder> getAppTasks(String callingPackage) {
    Origin owner = gate.originOf(Caller.current(), callingPackage);
    return loop.call(
        () ->
            tasks.recents.latestFirst().stream()
                .filter(
                    task ->
                        task.identity().uid() == owner.uid()
                            && task.identity()
                                .realActivity()
                                .getPackageName()
                                .equals(callingPackage))
                .map(task -> new AppTaskFacade(control, task.id, owner).asBinder())
                .toList());
  }

  @Override
  public void registerTaskStackListener(ITaskStackListener listener) {
    gate.permissions()
        .enforce(
            Manifest.permission.MANAGE_ACTIVITY_TASKS,
            Caller.current(),
            "registerTaskStackListener");
    listeners.registered.add(listener);
  }

  @Override
  public void unregisterTaskStackListener(ITaskStackListener listener) {
    listeners.registered.remove(listener);
  }

  @Override
  public ConfigurationInfo getDeviceConfigurationInfo() {
    var info = new ConfigurationInfo();
    info.reqTouchScreen = Configuration.TOUCHSCREEN_FINGER;
    info.reqKeyboardType = Configuration.KEYBOARD_NOKEYS;
    info.reqNavigation = Configuration.NAVIGATION_NONAV;
    info.reqGlEsVersion = Mesa.glesVersion();
    return info;
  }

  @Override
  public boolean canBeUniversalResizeable(ApplicationInfo app) {
    return app.targetSdkVersion >= Build.VERSION_CODES.BAKLAVA
        && app.category != ApplicationInfo.CATEGORY_GAME;
  }

  @Override
  public boolean isActivityStartAllowedOnDisplay(
      int displayId, Intent intent, @Nullable String resolvedType, int userId) {
    return loop.call(() -> tasks.root.hasDisplay(displayId));
  }

  @Override
  public void keyguardGoingAway(int flags) {
    gate.permissions()
        .enforce(Manifest.permission.CONTROL_KEYGUARD, Caller.current(), "keyguardGoingAway");
    loop.run(keyguard::goAway);
  }
}
