package dev.morula.server.apps.intent;

import android.content.Intent;
import dev.morula.server.core.Caller;
import java.util.List;

/** Activities, as pending intents need them. Safe on any thread. */
public interface ActivityStarts {
  /** Starts a pending intent's activities with its creator's rights. */
  void startPending(PendingIntentRecord.Key key, List<Intent> intents, Caller sender);

  /** Delivers what {@code Activity.createPendingResult} stands for. */
  void sendPendingResult(PendingIntentRecord.Key key, int resultCode, Intent data);
}
