package dev.morula.server.windows.task;

import org.jspecify.annotations.Nullable;

/**
 * Who starts an activity.
 *
 * @param privileged whether it may start one while it is in the background
 */
public record Origin(int uid, @Nullable String packageName, boolean privileged) {
  public static final Origin SYSTEM = new Origin(android.os.Process.SYSTEM_UID, null, true);
}
