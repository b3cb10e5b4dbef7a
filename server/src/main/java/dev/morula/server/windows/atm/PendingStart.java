package dev.morula.server.windows.atm;

import android.Manifest;
import android.app.ActivityManager;
import android.app.ActivityOptions;
import android.content.Intent;
import android.os.Bundle;
import android.os.IBinder;
import android.util.Slog;
import dev.morula.server.apps.intent.PendingIntentRecord;
import dev.morula.server.core.Caller;
import dev.morula.server.windows.start.StartGate;
import dev.morula.server.windows.start.StartRequest;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Starts activities with a pending intent's creator's rights, and its sender's claim to the screen.
 */
record PendingStart(
    TaskSupervisor tasks,
    StartGate gate,
    PendingIntentRecord.Key key,
    Caller sender,
    @Nullable Bundle options) {
  int start(
      List<Intent> intents, @Nullable IBinder source, @Nullable String resultWho, int requestCode) {
    // The system sends alarms, which must not take the screen from the user.
    boolean senderMay =
        !sender.isSystem()
            && (gate.permissions()
                    .isGranted(Manifest.permission.START_ACTIVITIES_FROM_BACKGROUND, sender.uid())
                || (optsIn(requestCode) && tasks.mayStart(new Origin(sender.uid(), null, false))));
    if (!senderMay && !key.creatorAllowsStarts() && !sendsItsOwn()) {
      Slog.e(
          "ActivityTaskManager",
          "Background activity launch blocked! "
              + key.packageName()
              + " has not opted in as the creator of the PendingIntent");
      return ActivityManager.START_SUCCESS;
    }
    var origin = new Origin(key.uid(), key.packageName(), senderMay);
    var creator = new Caller(sender.pid(), key.uid());
    List<StartRequest> requests = new ArrayList<>();
    for (Intent intent : intents) {
      ActivityTarget target =
          gate.admit(intent, intents.size() == 1 ? key.resolvedType() : intent.getType(), creator);
      if (target == null) {
        return StartGate.notFound(intent);
      }
      requests.add(new StartRequest(target, origin, source, resultWho, requestCode, false, null));
    }
    return tasks.startAll(requests);
  }

  /** An app that sends its own pending intent needs no leave from itself. */
  private boolean sendsItsOwn() {
    return sender.uid() == key.uid();
  }

  /** From target 34 a sender passes its claim on only if it says so, or waits for a result. */
  @SuppressWarnings("deprecation")
  private boolean optsIn(int requestCode) {
    int mode =
        options == null
            ? ActivityOptions.MODE_BACKGROUND_ACTIVITY_START_SYSTEM_DEFINED
            : ActivityOptions.fromBundle(options).getPendingIntentBackgroundActivityStartMode();
    return mode == ActivityOptions.MODE_BACKGROUND_ACTIVITY_START_SYSTEM_DEFINED
        ? requestCode >= 0 || !gate.mustOptIn(sender.uid())
        : mode != ActivityOptions.MODE_BACKGROUND_ACTIVITY_START_DENIED;
  }
}
