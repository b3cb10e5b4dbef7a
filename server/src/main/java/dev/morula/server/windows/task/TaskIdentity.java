package dev.morula.server.windows.task;

import static android.content.Intent.FLAG_ACTIVITY_RETAIN_IN_RECENTS;
import static android.content.pm.ActivityInfo.DOCUMENT_LAUNCH_NONE;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.net.Uri;
import org.jspecify.annotations.Nullable;

/**
 * What a task is for, which decides whether a later start reuses it.
 *
 * @param realActivity the root's class, with an alias resolved
 * @param relinquishes whether the next activity's identity may replace this one
 */
public record TaskIdentity(
    Intent intent,
    ComponentName realActivity,
    @Nullable String affinity,
    int uid,
    boolean relinquishes,
    boolean autoRemoveFromRecents) {
  static TaskIdentity of(ActivityRecord root) {
    var intent = new Intent(root.intent);
    intent.setSelector(null);
    intent.setSourceBounds(null);
    boolean passingDocument =
        intent.isDocument()
            && !root.hasIntentFlag(FLAG_ACTIVITY_RETAIN_IN_RECENTS)
            && root.info.documentLaunchMode == DOCUMENT_LAUNCH_NONE;
    return new TaskIdentity(
        intent,
        root.target.realComponent(),
        affinityOf(root.info.taskAffinity, root.uid()),
        root.uid(),
        root.hasFlag(ActivityInfo.FLAG_RELINQUISH_TASK_IDENTITY),
        passingDocument || root.hasFlag(ActivityInfo.FLAG_AUTO_REMOVE_FROM_RECENTS));
  }

  public static @Nullable String affinityOf(ActivityRecord activity) {
    return affinityOf(activity.info.taskAffinity, activity.uid());
  }

  /** An affinity holds within a uid only, so that no app can slip into another's task. */
  public static @Nullable String affinityOf(@Nullable String declared, int uid) {
    return declared == null ? null : uid + ":" + declared;
  }

  public @Nullable Uri document() {
    return intent.isDocument() ? intent.getData() : null;
  }
}
