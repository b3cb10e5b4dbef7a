package dev.morula.server.windows.task;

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
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.IntentResolver;
import dev.morula.server.windows.window.ActivityOwner;
import dev.morula.server.windows.window.ActivityToken;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of a back stack. It may have several instances, one after another, or none. */
public final class ActivityRecord {
  /** The name by which an app and its windows refer to the activity. */
  public static final class Token extends Binder {
    private volatile @Nullable ActivityRecord activity;

    @Override
    public String toString() {
      return "Token{" + activity + "}";
    }
  }

  public final Token token = new Token();
  public final ActivityTarget target;
  public final ActivityInfo info;
  public final Intent intent;
  public final ComponentName component;
  public final Origin origin;

  private @Nullable Task task;
  public ActivityState state = ActivityState.INITIALIZING;
  public boolean finishing;
  public boolean opaque;
  public boolean visible;
  public boolean drawn;
  public boolean immersive;
  public boolean wantsVrMode;

  public boolean allowsSnapshot = true;
  public int requestedOrientation;
  public final KeyguardWishes wishes;
  public final PictureInPictureParams pictureInPicture =
      new PictureInPictureParams.Builder().build();

  /** Whether an instance has ever been both idle and drawn. */
  public boolean hasSettled;

  /** Whether its next resume comes of a start, and not of going back to it or of a relaunch. */
  public boolean isForward;

  /** Whether whoever started it lets it know who that was. */
  public boolean sharesOrigin;

  /** Whether its app has a listener for the splash screen's exit. */
  public boolean endsSplashScreen;

  /** The display that its start asks for or comes from. */
  public int launchDisplayId = Display.DEFAULT_DISPLAY;

  public int reportedDisplayId;
  public @Nullable TaskDescription description;
  public ActivityOptions.@Nullable SceneTransitionInfo sceneTransition;

  public @Nullable ResultTarget resultTo;
  public final List<ResultInfo> pendingResults = new ArrayList<>();
  public final List<ReferrerIntent> pendingIntents = new ArrayList<>();

  /** Whether a new instance could take over: the state is saved, or there never was any. */
  public boolean restorable = true;

  public @Nullable Bundle savedState;
  public @Nullable PersistableBundle persistentState;

  /** Launches since an instance last reported that it was resumed or stopped. */
  public int failedLaunches;

  /** The process that has the instance, or that is being started for it. */
  public @Nullable ProcessRecord process;

  public boolean hasInstance;

  /** Whether the instance's main thread has run dry since it was resumed. */
  public boolean idle;

  public Configuration reportedConfiguration = Configuration.EMPTY;

  /** Orders the activity's own configurations, which can change while the global one does not. */
  public int overrideSequence = 1;

  public @Nullable SizeConfigurationBuckets sizeBuckets;
  private Loop.@Nullable Timer timeout;

  public ActivityRecord(ActivityTarget target, Origin origin) {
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
  public static @Nullable ActivityRecord forToken(@Nullable IBinder token) {
    return token instanceof Token ours ? ours.activity : null;
  }

  public Task task() {
    return requireNonNull(task, "the activity is in no task");
  }

  public boolean isInHistory() {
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

  public int uid() {
    return info.applicationInfo.uid;
  }

  public boolean hasFlag(int activityInfoFlag) {
    return (info.flags & activityInfoFlag) != 0;
  }

  public boolean hasIntentFlag(int intentFlag) {
    return (intent.getFlags() & intentFlag) != 0;
  }

  public boolean showsWhenLocked() {
    List<ActivityRecord> below = wishes.inheritShowWhenLocked ? task().below(this) : List.of();
    return wishes.showsWhenLocked()
        || (!below.isEmpty() && below.getFirst().wishes.showsWhenLocked());
  }

  /** Its configuration, from its display's. */
  public Configuration within(Configuration display) {
    return task()
        .mode
        .configure(
            display,
            pictureInPicture.hasSetAspectRatio()
                ? pictureInPicture.getAspectRatioFloat()
                : 16f / 9);
  }

  public boolean isNoHistory() {
    return hasIntentFlag(FLAG_ACTIVITY_NO_HISTORY) || hasFlag(ActivityInfo.FLAG_NO_HISTORY);
  }

  /** Only the system starts Home as such; an app that sends the intent gets a plain task. */
  public boolean isHome() {
    return (isMain(Intent.CATEGORY_HOME) || isMain(Intent.CATEGORY_SECONDARY_HOME))
        && !component.equals(IntentResolver.RESOLVER)
        && (origin.uid() < android.os.Process.FIRST_APPLICATION_UID
            || info.applicationInfo.isSystemApp());
  }

  public boolean isMain(String category) {
    return Intent.ACTION_MAIN.equals(intent.getAction())
        && intent.hasCategory(category)
        && intent.getCategories().size() == 1
        && intent.getData() == null
        && intent.getType() == null;
  }

  /** An activity waits for one thing at a time, so a new timeout replaces the last. */
  public void setTimeout(Loop.Timer timer) {
    cancelTimeout();
    timeout = timer;
  }

  public void cancelTimeout() {
    if (timeout != null) {
      timeout.cancel();
      timeout = null;
    }
  }

  /** The number by which the event log and the app's own log know this record. */
  public int ident() {
    return System.identityHashCode(this);
  }

  public String shortName() {
    return info.getComponentName().flattenToShortString();
  }

  ActivityToken forWindows(ActivityOwner owner) {
    return new ActivityToken(
        token,
        info.getComponentName(),
        uid(),
        task().id,
        task().isHome,
        task().displayId,
        toString(),
        owner);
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
