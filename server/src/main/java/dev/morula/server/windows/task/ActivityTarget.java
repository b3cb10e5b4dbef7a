package dev.morula.server.windows.task;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;

/**
 * A resolved intent.
 *
 * @param intent names the component that {@code info} describes, which may be an alias
 * @param opaque whether the activity's theme hides what is behind it
 */
public record ActivityTarget(Intent intent, ActivityInfo info, boolean opaque) {
  /** The activity that runs: for an alias, its target. */
  public ComponentName realComponent() {
    return new ComponentName(
        info.packageName, info.targetActivity == null ? info.name : info.targetActivity);
  }
}
