package dev.morula.server.task;

import android.app.ActivityManager;
import org.jspecify.annotations.Nullable;

/**
 * How a start ended.
 *
 * @param code one of {@code ActivityManager.START_*}
 * @param activity the one that was created, or that was shown in its place
 */
record StartResult(int code, @Nullable ActivityRecord activity) {
  /** An app is not told that its start was blocked. */
  int codeForApps() {
    return code == ActivityManager.START_ABORTED ? ActivityManager.START_SUCCESS : code;
  }
}
