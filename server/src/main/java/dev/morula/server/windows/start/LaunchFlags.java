package dev.morula.server.windows.start;

import static android.content.Intent.FLAG_ACTIVITY_LAUNCH_ADJACENT;
import static android.content.Intent.FLAG_ACTIVITY_MULTIPLE_TASK;
import static android.content.Intent.FLAG_ACTIVITY_NEW_DOCUMENT;
import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;
import static android.content.pm.ActivityInfo.DOCUMENT_LAUNCH_ALWAYS;
import static android.content.pm.ActivityInfo.DOCUMENT_LAUNCH_INTO_EXISTING;
import static android.content.pm.ActivityInfo.DOCUMENT_LAUNCH_NEVER;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_INSTANCE;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_INSTANCE_PER_TASK;
import static android.content.pm.ActivityInfo.LAUNCH_SINGLE_TASK;

import android.content.pm.ActivityInfo;
import dev.morula.server.windows.task.ActivityRecord;
import org.jspecify.annotations.Nullable;

/**
 * An intent's flags once the target's manifest and the caller's situation have had their say.
 *
 * @param cancelsResult whether a result that the caller wants is cancelled at once
 */
record LaunchFlags(int bits, boolean cancelsResult) {
  private static final int DOCUMENT_FLAGS =
      FLAG_ACTIVITY_NEW_DOCUMENT | FLAG_ACTIVITY_MULTIPLE_TASK;

  /**
   * The order of the steps matters: a result survives a new task that only the last step forces.
   */
  static LaunchFlags of(ActivityRecord starting, @Nullable ActivityRecord source) {
    ActivityInfo info = starting.info;
    int bits = withDocumentMode(starting.intent.getFlags(), info);
    if (info.launchMode == LAUNCH_SINGLE_INSTANCE_PER_TASK) {
      bits |= FLAG_ACTIVITY_NEW_TASK;
    }
    boolean cancelsResult = starting.resultTo != null && (bits & FLAG_ACTIVITY_NEW_TASK) != 0;
    if ((bits & FLAG_ACTIVITY_NEW_DOCUMENT) != 0 && starting.resultTo == null) {
      bits |= FLAG_ACTIVITY_NEW_TASK;
    }
    if ((bits & FLAG_ACTIVITY_NEW_TASK) != 0 && info.documentLaunchMode == DOCUMENT_LAUNCH_ALWAYS) {
      bits |= FLAG_ACTIVITY_MULTIPLE_TASK;
    }
    if (source == null || source.info.launchMode == LAUNCH_SINGLE_INSTANCE || isSingleton(info)) {
      bits |= FLAG_ACTIVITY_NEW_TASK;
    }
    if ((bits & FLAG_ACTIVITY_NEW_TASK) == 0 || source == null) {
      bits &= ~FLAG_ACTIVITY_LAUNCH_ADJACENT;
    }
    return new LaunchFlags(bits, cancelsResult);
  }

  private static int withDocumentMode(int bits, ActivityInfo info) {
    boolean asksForDocument = (bits & FLAG_ACTIVITY_NEW_DOCUMENT) != 0;
    if (asksForDocument && isSingleton(info)) {
      return bits & ~DOCUMENT_FLAGS;
    }
    return switch (info.documentLaunchMode) {
      case DOCUMENT_LAUNCH_INTO_EXISTING, DOCUMENT_LAUNCH_ALWAYS ->
          bits | FLAG_ACTIVITY_NEW_DOCUMENT;
      case DOCUMENT_LAUNCH_NEVER ->
          info.launchMode == LAUNCH_SINGLE_INSTANCE_PER_TASK && !asksForDocument
              ? bits
              : bits & ~DOCUMENT_FLAGS;
      default -> bits;
    };
  }

  /** Whether the device is meant to have one instance of the activity at most. */
  static boolean isSingleton(ActivityInfo info) {
    return info.launchMode == LAUNCH_SINGLE_INSTANCE || info.launchMode == LAUNCH_SINGLE_TASK;
  }

  /** Whether all of {@code flags} are set. */
  boolean has(int flags) {
    return (bits & flags) == flags;
  }

  boolean reopensDocument() {
    return has(FLAG_ACTIVITY_NEW_DOCUMENT) && !has(FLAG_ACTIVITY_MULTIPLE_TASK);
  }
}
