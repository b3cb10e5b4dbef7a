package dev.morula.server.task;

import android.app.ActivityOptions;
import android.os.IBinder;
import org.jspecify.annotations.Nullable;

/**
 * A checked request to start an activity.
 *
 * @param source the token of the activity that asks, if one does
 * @param requestCode negative if no result is wanted
 * @param onlyIfNeeded whether the caller handles the intent itself if it would be delivered to it
 */
record StartRequest(
    ActivityTarget target,
    Origin origin,
    @Nullable IBinder source,
    @Nullable String resultWho,
    int requestCode,
    boolean onlyIfNeeded,
    @Nullable ActivityOptions options) {
  static final int NO_RESULT = -1;

  /**
   * Who starts an activity.
   *
   * @param privileged whether it may start one while it is in the background
   */
  record Origin(int uid, @Nullable String packageName, boolean privileged) {
    static final Origin SYSTEM = new Origin(android.os.Process.SYSTEM_UID, null, true);
  }

  static StartRequest of(ActivityTarget target, Origin origin, @Nullable IBinder source) {
    return new StartRequest(target, origin, source, null, NO_RESULT, false, null);
  }
}
