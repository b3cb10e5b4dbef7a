package dev.morula.server.task;

import static android.content.Intent.FLAG_ACTIVITY_NO_HISTORY;
import static android.content.pm.ActivityInfo.LAUNCH_MULTIPLE;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_TOP;
import static java.util.Objects.requireNonNull;

import android.app.ActivityManager.TaskDescription;
import android.app.ActivityOptions;
import android.app.PictureInPictureParams;
import android.app.ResultInfo;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.res.Configuration;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.PersistableBundle;
import android.os.UserHandle;
import android.view.Display;
import android.window.SizeConfigurationBuckets;
import com.android.internal.content.ReferrerIntent;
import dev.morula.server.core.Loop;
import dev.morula.server.pm.IntentResolver;
import dev.morula.server.process.ProcessRecord;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of a back stack. It may have several instances, one after another, or none. */
final class ActivityRecord {
  /** The name by which an app and its windows refer to the activity. */
  static final class Token extends Binder {
    private volatile @Nullable ActivityRecord activity;

    @Override
    public String toString() {
      return "Token{" + activity + "}";
    }
  }

  final Token token = new Token();
  final ActivityTarget target;
  final ActivityInfo info;
  final Intent intent;
  final ComponentName component;
  final StartRequest.Origin origin;

  private @Nullable Task task;
  ActivityState state = ActivityState.INITIALIZING;
  boolean finishing;
  boolean opaque;
  boolean visible;
  boolean drawn;
  boolean immersive;
  boolean wantsVrMode;

  boolean allowsSnapshot = true;
  int requestedOrientation;
  final KeyguardWishes wishes;
  final PictureInPictureParams pictureInPicture = new PictureInPictureParams.Builder().build();

  /** Whether an instance has ever been both idle and drawn. */
  boolean hasSettled;

  /** The display that its start asks for or comes from. */
  int launchDisplayId = Display.DEFAULT_DISPLAY;

  int reportedDisplayId;
  @Nullable TaskDescription description;
  ActivityOptions.@Nullable SceneTransitionInfo sceneTransition;

  @Nullable ResultTarget resultTo;
  final List<ResultInfo> pendingResults = new ArrayList<>();
  final List<ReferrerIntent> pendingIntents = new ArrayList<>();

  /** Whether a new instance could take over: the state is saved, or there never was any. */
  boolean restorable = true;

  @Nullable Bundle savedState;
  @Nullable PersistableBundle persistentState;

  /** Launches since an instance last reported that it was resumed or stopped. */
  int failedLaunches;

  /** The process that has the instance, or that is being started for it. */
  @Nullable ProcessRecord process;

  boolean hasInstance;

  /** Whether the instance's main thread has run dry since it was resumed. */
  boolean idle;

  Configuration reportedConfiguration = Configuration.EMPTY;

  /** Orders the activity's own configurations, which can change while the global one does not. */
  int overrideSequence = 1;

  @Nullable SizeConfigurationBuckets sizeBuckets;
  private Loop.@Nullable Timer timeout;

  ActivityRecord(ActivityTarget target, StartRequest.Origin origin) {
    this.target = target;
    this.origin = origin;
    info = target.info();
    intent = target.intent();
    // An alias of a reusable activity counts as that activity, so that no second instance starts.
    boolean reusable = info.launchMode != LAUNCH_MULTIPLE && info.launchMode != LAUNCH_SINGLE_TOP;
    component = reusable ? target.realComponent() : info.getComponentName();
    opaque = target.opaque();
    wishes = new KeyguardWishes(info);
    requestedOrientation = info.screenOrientation;
  }

  /** The activity that a token names, or null if it is stale or was never ours. */
  static @Nullable ActivityRecord forToken(@Nullable IBinder token) {
    return token instanceof Token ours ? ours.activity : null;
  }

  Task task() {
    return requireNonNull(task, "the activity is in no task");
  }

  boolean isInHistory() {
    return token.activity != null;
  }

  void enter(Task task) {
    this.task = task;
    token.activity = this;
  }

  /** An app may hold the token for ever; it must not keep the record alive. */
  void leaveHistory() {
    token.activity = null;
    cancelTimeout();
  }

  int uid() {
    return info.applicationInfo.uid;
  }

  boolean hasFlag(int activityInfoFlag) {
    return (info.flags & activityInfoFlag) != 0;
  }

  boolean hasIntentFlag(int intentFlag) {
    return (intent.getFlags() & intentFlag) != 0;
  }

  boolean showsWhenLocked() {
    List<ActivityRecord> below = wishes.inheritShowWhenLocked ? task().below(this) : List.of();
    return wishes.showsWhenLocked()
        || (!below.isEmpty() && below.getFirst().wishes.showsWhenLocked());
  }

  /** Its configuration, from its display's. */
  Configuration within(Configuration display) {
    return task()
        .mode
        .configure(
            display,
            pictureInPicture.hasSetAspectRatio()
                ? pictureInPicture.getAspectRatioFloat()
                : 16f / 9);
  }

  boolean isNoHistory() {
    return hasIntentFlag(FLAG_ACTIVITY_NO_HISTORY) || hasFlag(ActivityInfo.FLAG_NO_HISTORY);
  }

  /** Only the system starts Home as such; an app that sends the intent gets a plain task. */
  boolean isHome() {
    return (isMain(Intent.CATEGORY_HOME) || isMain(Intent.CATEGORY_SECONDARY_HOME))
        && !component.equals(IntentResolver.RESOLVER)
        && (origin.uid() < android.os.Process.FIRST_APPLICATION_UID
            || info.applicationInfo.isSystemApp());
  }

  boolean isMain(String category) {
    return Intent.ACTION_MAIN.equals(intent.getAction())
        && intent.hasCategory(category)
        && intent.getCategories().size() == 1
        && intent.getData() == null
        && intent.getType() == null;
  }

  /** An activity waits for one thing at a time, so a new timeout replaces the last. */
  void setTimeout(Loop.Timer timer) {
    cancelTimeout();
    timeout = timer;
  }

  void cancelTimeout() {
    if (timeout != null) {
      timeout.cancel();
      timeout = null;
    }
  }

  /** The number by which the event log and the app's own log know this record. */
  int ident() {
    return System.identityHashCode(this);
  }

  String shortName() {
    return info.getComponentName().flattenToShortString();
  }

  ActivityToken forWindows() {
    return new ActivityToken(
        token,
        info.getComponentName(),
        uid(),
        task().id,
        task().isHome,
        task().displayId,
        toString());
  }

  @Override
  public String toString() {
    return "ActivityRecord{"
        + Integer.toHexString(ident())
        + " u"
        + UserHandle.getUserId(uid())
        + " "
        + shortName()
        + " t"
        + (task == null ? "??" : task.id)
        + (finishing ? " f}" : "}");
  }
}
