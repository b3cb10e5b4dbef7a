package dev.morula.server.windows.atm;

import android.Manifest;
import android.app.Activity;
import android.app.ActivityManager;
import android.app.ActivityTaskManager;
import android.app.ApplicationStartInfo;
import android.app.FullscreenRequestHandler;
import android.app.IActivityClientController;
import android.app.IRequestFinishCallback;
import android.app.PictureInPictureParams;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.content.res.Configuration;
import android.net.Uri;
import android.os.Bundle;
import android.os.IBinder;
import android.os.IRemoteCallback;
import android.os.PersistableBundle;
import android.util.Slog;
import android.view.Display;
import android.window.SizeConfigurationBuckets;
import com.android.internal.policy.IKeyguardDismissCallback;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.lifecycle.ActivityLifecycle;
import dev.morula.server.windows.lifecycle.ClientTransactions;
import dev.morula.server.windows.lifecycle.LockScreen;
import dev.morula.server.windows.start.BackStack;
import dev.morula.server.windows.start.MultiWindow;
import dev.morula.server.windows.start.StartGate;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityState;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import dev.morula.server.windows.task.ResultTarget;
import dev.morula.server.windows.task.Task;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an activity tells and asks the system about itself. Its token is its authority. */
@Facade
@Ignores(
    reason =
        "Activities change without animations, and nothing waits for a splash screen that was handed over",
    methods = {
      "overridePendingTransition",
      "overrideActivityTransition",
      "clearOverrideActivityTransition",
      "splashScreenAttached"
    })
@Ignores(
    reason = "Home has no snapshot, and no overlay is docked",
    methods = {"invalidateHomeTaskSnapshot", "setShouldDockBigOverlays"})
@Ignores(reason = "No task is a voice interaction", methods = "isRootVoiceInteraction")
@Ignores(
    reason = "Nothing waits for the end of a relaunch",
    methods = {"activityRelaunched", "activityLocalRelaunch", "activityRefreshed"})
@Ignores(reason = "A phone has no free-form windows", methods = "toggleFreeformWindowingMode")
@Ignores(
    reason = "No task is ever locked",
    methods = {"stopLockTaskModeByToken", "showLockTaskEscapeMessage"})
@Ignores(
    reason = "The device has no assistant",
    methods = {"showAssistFromActivity", "startLocalVoiceInteraction", "stopLocalVoiceInteraction"})
@Ignores(
    reason = "Nothing holds back the apps below in a task",
    methods = "setAllowCrossUidActivitySwitchFromBelow")
final class ActivityClientControllerFacade extends IActivityClientController.Default {
  private final Loop loop;
  private final TaskSupervisor tasks;
  private final ActivityLifecycle lifecycle;
  private final ProcessList processes;
  private final StartGate gate;
  private final LockScreen lockScreen;

  ActivityClientControllerFacade(
      Loop loop,
      TaskSupervisor tasks,
      ProcessList processes,
      StartGate gate,
      LockScreen lockScreen) {
    this.lockScreen = lockScreen;
    this.loop = loop;
    this.tasks = tasks;
    this.processes = processes;
    this.gate = gate;
    lifecycle = tasks.lifecycle;
  }

  @Override
  public void activityIdle(
      IBinder token, @Nullable Configuration configuration, boolean stopProfiling) {
    tasks.report(token, lifecycle::idle);
  }

  @Override
  public void activityResumed(IBinder token, boolean handleSplashScreenExit) {
    tasks.report(
        token,
        activity -> {
          activity.endsSplashScreen = handleSplashScreenExit;
          lifecycle.resumed(activity);
        });
  }

  @Override
  public void activityTopResumedStateLost() {
    loop.post(lifecycle::topResumedLost);
  }

  @Override
  public void activityPaused(IBinder token) {
    tasks.report(token, lifecycle::paused);
  }

  @Override
  public void activityStopped(
      IBinder token,
      @Nullable Bundle state,
      @Nullable PersistableBundle persistentState,
      @Nullable CharSequence description) {
    if (state != null && state.hasFileDescriptors()) {
      throw new IllegalArgumentException("File descriptors passed in Bundle");
    }
    tasks.report(token, activity -> lifecycle.stopped(activity, state, persistentState));
  }

  @Override
  public void activityDestroyed(IBinder token) {
    tasks.report(token, lifecycle::destroyed);
  }

  @Override
  public void reportSizeConfigurations(IBinder token, SizeConfigurationBuckets buckets) {
    tasks.report(token, activity -> activity.sizeBuckets = buckets);
  }

  @Override
  public void reportActivityFullyDrawn(IBinder token, boolean restoredFromBundle) {
    tasks.report(
        token,
        activity -> {
          Slog.i("ActivityTaskManager", "Fully drawn " + activity.shortName());
          if (activity.process != null) {
            processes
                .starts()
                .stamp(activity.process, ApplicationStartInfo.START_TIMESTAMP_FULLY_DRAWN);
          }
        });
  }

  @Override
  public boolean finishActivity(
      IBinder token, int resultCode, @Nullable Intent data, int finishTask) {
    if (data != null && data.hasFileDescriptors()) {
      throw new IllegalArgumentException("File descriptors passed in Intent");
    }
    tasks.edit(
        token,
        activity -> {
          Task task = activity.task();
          boolean withTask =
              finishTask == Activity.FINISH_TASK_WITH_ACTIVITY
                  || (finishTask == Activity.FINISH_TASK_WITH_ROOT_ACTIVITY
                      && activity == task.bottom());
          gate.admitResult(activity, data);
          lifecycle.finish(activity, resultCode, data, "app-request");
          if (withTask) {
            tasks.remove(task);
          }
          return true;
        });
    // An activity that the system no longer knows is as good as finished.
    return true;
  }

  @Override
  public boolean finishActivityAffinity(IBinder token) {
    return tasks.edit(
        token,
        activity -> {
          tasks.backStack.finishAffinity(activity);
          return true;
        });
  }

  @Override
  public void finishSubActivity(IBinder token, @Nullable String resultWho, int requestCode) {
    tasks.report(
        token,
        activity ->
            tasks.backStack.finishRequested(new ResultTarget(activity, resultWho, requestCode)));
  }

  @Override
  public boolean releaseActivityInstance(IBinder token) {
    return tasks.edit(
        token,
        activity -> {
          boolean releasable =
              activity.state == ActivityState.STOPPED && activity.restorable && !activity.finishing;
          if (releasable) {
            lifecycle.destroy(activity, "app-req");
          }
          return releasable;
        });
  }

  @Override
  public void onBackPressed(IBinder token, IRequestFinishCallback callback) {
    tasks.report(
        token,
        activity -> {
          if (activity.process != null && !tasks.backStack.back(activity)) {
            processes.send(activity.process, thread -> callback.requestFinish());
          }
        });
  }

  @Override
  public boolean moveActivityTaskToBack(IBinder token, boolean nonRoot) {
    return tasks.edit(token, activity -> tasks.backStack.moveTaskToBack(activity, nonRoot));
  }

  @Override
  public boolean shouldUpRecreateTask(IBinder token, @Nullable String affinity) {
    return tasks.read(
        token, false, activity -> tasks.backStack.shouldUpRecreateTask(activity, affinity));
  }

  @Override
  public boolean navigateUpTo(
      IBinder token,
      Intent up,
      @Nullable String resolvedType,
      int resultCode,
      @Nullable Intent data) {
    ActivityTarget parent = gate.admit(up, resolvedType, Caller.current());
    return tasks.edit(
        token, activity -> tasks.backStack.navigateUp(activity, parent, resultCode, data));
  }

  @Override
  public boolean isTopOfTask(IBinder token) {
    return tasks.read(token, false, activity -> activity == activity.task().top());
  }

  @Override
  public boolean willActivityBeVisible(IBinder token) {
    return tasks.read(
        token,
        false,
        activity ->
            !activity.finishing
                && activity.task().above(activity).stream().noneMatch(above -> above.opaque));
  }

  @Override
  public int getDisplayId(IBinder token) {
    return tasks.read(token, Display.DEFAULT_DISPLAY, activity -> activity.task().displayId);
  }

  @Override
  public int getTaskForActivity(IBinder token, boolean onlyRoot) {
    int none = ActivityTaskManager.INVALID_TASK_ID;
    return tasks.read(
        token,
        none,
        activity -> !onlyRoot || BackStack.isRoot(activity) ? activity.task().id : none);
  }

  @Override
  public @Nullable Configuration getTaskConfiguration(IBinder token) {
    return find(token, ClientTransactions::overrideConfiguration);
  }

  @Override
  public @Nullable ComponentName getCallingActivity(IBinder token) {
    return find(
        token,
        activity ->
            activity.resultTo == null
                ? null
                : activity.resultTo.activity().info.getComponentName());
  }

  @Override
  public @Nullable String getCallingPackage(IBinder token) {
    ComponentName caller = getCallingActivity(token);
    return caller == null ? null : caller.getPackageName();
  }

  @Override
  public int getLaunchedFromUid(IBinder token) {
    Origin origin = disclosedOrigin(token);
    return origin == null ? android.os.Process.INVALID_UID : origin.uid();
  }

  @Override
  public @Nullable String getLaunchedFromPackage(IBinder token) {
    Origin origin = disclosedOrigin(token);
    return origin == null ? null : origin.packageName();
  }

  @Override
  public int getActivityCallerUid(IBinder token, @Nullable IBinder caller) {
    return getLaunchedFromUid(token);
  }

  @Override
  public @Nullable String getActivityCallerPackage(IBinder token, @Nullable IBinder caller) {
    return getLaunchedFromPackage(token);
  }

  @Override
  public int checkActivityCallerContentUriPermission(
      IBinder token, @Nullable IBinder caller, Uri uri, int modeFlags, int userId) {
    int sender =
        tasks.read(token, android.os.Process.INVALID_UID, activity -> activity.origin.uid());
    return gate.mayAccess(sender, uri, modeFlags)
        ? PackageManager.PERMISSION_GRANTED
        : PackageManager.PERMISSION_DENIED;
  }

  /** As if the user had been asked, and had declined. */
  @Override
  public void startLockTaskModeByToken(IBinder token) {
    Unsupported.report("pinning an app to the screen");
  }

  @Override
  public void requestMultiwindowFullscreen(
      IBinder token, int request, @Nullable IRemoteCallback callback) {
    var result = new Bundle();
    result.putInt(
        FullscreenRequestHandler.REMOTE_CALLBACK_RESULT_KEY,
        FullscreenRequestHandler.RESULT_FAILED_NOT_IN_FULLSCREEN_WITH_HISTORY);
    if (callback != null) {
      Callbacks.tell(callback, app -> app.sendResult(result));
    }
  }

  /** Who started an activity is told only to the app that did, and to those that act for it. */
  private @Nullable Origin disclosedOrigin(IBinder token) {
    int uid = Caller.current().uid();
    boolean trusted =
        gate.permissions().isGranted(Manifest.permission.START_ACTIVITY_AS_CALLER, uid);
    return find(
        token,
        activity ->
            trusted || activity.sharesOrigin || uid == activity.origin.uid()
                ? activity.origin
                : null);
  }

  @Override
  public void setRequestedOrientation(IBinder token, int orientation) {
    tasks.report(token, activity -> activity.requestedOrientation = orientation);
  }

  @Override
  public int getRequestedOrientation(IBinder token) {
    return tasks.read(
        token,
        ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED,
        activity -> activity.requestedOrientation);
  }

  @Override
  public boolean convertFromTranslucent(IBinder token) {
    return tasks.edit(token, activity -> setOpaque(activity, true));
  }

  /** The activity is told at once, without waiting for those behind it to draw. */
  @Override
  public boolean convertToTranslucent(IBinder token, @Nullable Bundle options) {
    return tasks.edit(
        token,
        activity -> {
          boolean changed = setOpaque(activity, false);
          if (changed && activity.process != null) {
            processes.send(
                activity.process,
                thread -> thread.scheduleTranslucentConversionComplete(token, false));
          }
          return changed;
        });
  }

  private static boolean setOpaque(ActivityRecord activity, boolean opaque) {
    boolean changed = activity.opaque != opaque;
    activity.opaque = opaque;
    return changed;
  }

  @Override
  public boolean isImmersive(IBinder token) {
    return tasks.read(token, false, activity -> activity.immersive);
  }

  @Override
  public void setImmersive(IBinder token, boolean immersive) {
    tasks.report(token, activity -> activity.immersive = immersive);
  }

  @Override
  public void setTaskDescription(IBinder token, ActivityManager.TaskDescription description) {
    tasks.report(token, activity -> activity.description = description);
  }

  private <T> @Nullable T find(IBinder token, Function<ActivityRecord, @Nullable T> query) {
    return tasks.<@Nullable T>read(token, null, query);
  }

  @Override
  public void dismissKeyguard(
      IBinder token, @Nullable IKeyguardDismissCallback callback, CharSequence message) {
    tasks.report(
        token,
        activity -> {
          if (activity.visible) {
            lockScreen.follow(activity);
            lockScreen.keyguard().dismiss(callback);
          } else if (callback != null) {
            Callbacks.tell(callback, IKeyguardDismissCallback::onDismissError);
          }
        });
  }

  @Override
  public void setShowWhenLocked(IBinder token, boolean value) {
    tasks.report(token, activity -> activity.wishes.showWhenLocked = value);
  }

  @Override
  public void setInheritShowWhenLocked(IBinder token, boolean value) {
    tasks.report(token, activity -> activity.wishes.inheritShowWhenLocked = value);
  }

  @Override
  public void setTurnScreenOn(IBinder token, boolean value) {
    tasks.report(token, activity -> activity.wishes.turnScreenOn = value);
  }

  @Override
  public void setRecentsScreenshotEnabled(IBinder token, boolean enabled) {
    tasks.report(token, activity -> activity.allowsSnapshot = enabled);
  }

  @Override
  public boolean enterPictureInPictureMode(IBinder token, PictureInPictureParams params) {
    return tasks.edit(
        token,
        activity -> {
          MultiWindow.setParams(activity, params, "enterPictureInPictureMode");
          return new MultiWindow(tasks.root).pin(activity);
        });
  }

  @Override
  public void setPictureInPictureParams(IBinder token, PictureInPictureParams params) {
    tasks.edit(
        token,
        activity -> {
          MultiWindow.setParams(activity, params, "setPictureInPictureParams");
          return true;
        });
  }

  @Override
  public int setVrMode(IBinder token, boolean enabled, ComponentName listener) {
    tasks.report(token, activity -> activity.wantsVrMode = enabled);
    return 0;
  }
}
