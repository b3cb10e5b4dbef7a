package dev.morula.server.windows.start;

import android.app.ActivityManager;
import dev.morula.server.windows.task.ActivityRecord;
import org.jspecify.annotations.Nullable;

/**
 * How a start ended.
 *
 * @param code one of {@code ActivityManager.START_*}
 * @param activity the one that was created, or that was shown in its place
 */
public record StartResult(int code, @Nullable ActivityRecord activity) {
  /** An app is not told that its start was blocked. */
  public int codeForApps() {
    return code == ActivityManager.START_ABORTED ? ActivityManager.START_SUCCESS : code;
  }
}
