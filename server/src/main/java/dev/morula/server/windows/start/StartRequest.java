package dev.morula.server.windows.start;

import android.app.ActivityOptions;
import android.os.IBinder;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A checked request to start an activity.
 *
 * @param source the token of the activity that asks, if one does
 * @param requestCode negative if no result is wanted
 * @param onlyIfNeeded whether the caller handles the intent itself if it would be delivered to it
 */
public record StartRequest(
    ActivityTarget target,
    Origin origin,
    @Nullable IBinder source,
    @Nullable String resultWho,
    int requestCode,
    boolean onlyIfNeeded,
    @Nullable ActivityOptions options) {
  public static final int NO_RESULT = -1;

  public static StartRequest of(ActivityTarget target, Origin origin, @Nullable IBinder source) {
    return new StartRequest(target, origin, source, null, NO_RESULT, false, null);
  }
}
