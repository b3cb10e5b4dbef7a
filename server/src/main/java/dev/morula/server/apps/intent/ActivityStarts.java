package dev.morula.server.apps.intent;

import android.content.Intent;
import android.os.Bundle;
import dev.morula.server.core.Caller;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Activities, as pending intents need them. Safe on any thread. */
public interface ActivityStarts {
  /** Starts a pending intent's activities with its creator's rights. */
  void startPending(
      PendingIntentRecord.Key key, List<Intent> intents, Caller sender, @Nullable Bundle options);

  /** Delivers what {@code Activity.createPendingResult} stands for. */
  void sendPendingResult(PendingIntentRecord.Key key, int resultCode, Intent data);
}
