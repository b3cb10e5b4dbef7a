package dev.morula.server.windows.lifecycle;

import android.app.ResultInfo;
import com.android.internal.content.ReferrerIntent;
import dev.morula.server.windows.task.ActivityRecord;
import java.util.List;

/** The instances of activities, in their processes. No call waits for an answer. */
public interface ActivityClients {
  /** What waited for an activity while it could not take it. */
  record Mail(List<ResultInfo> results, List<ReferrerIntent> intents) {
    static final Mail NONE = new Mail(List.of(), List.of());

    static Mail takeFrom(ActivityRecord activity) {
      var mail =
          new Mail(List.copyOf(activity.pendingResults), List.copyOf(activity.pendingIntents));
      activity.pendingResults.clear();
      activity.pendingIntents.clear();
      return mail;
    }
  }

  /** Creates an instance, and takes it to the record's state, in the record's configuration. */
  void launch(ActivityRecord activity, Mail mail);

  /**
   * Replaces the instance because of {@code changes}, and takes the new one to the record's state.
   */
  void relaunch(ActivityRecord activity, int changes, Mail mail);

  void configurationChanged(ActivityRecord activity);

  /** The instance is on another display, and in the record's configuration. */
  void movedToDisplay(ActivityRecord activity);

  void start(ActivityRecord activity);

  void resume(ActivityRecord activity, Mail mail);

  /** Delivers to an instance that is resumed or paused, and leaves it so. */
  void deliver(ActivityRecord activity, Mail mail);

  void topResumedChanged(ActivityRecord activity, boolean onTop);

  void pause(ActivityRecord activity, boolean userLeaving);

  void stop(ActivityRecord activity);

  void destroy(ActivityRecord activity);
}
