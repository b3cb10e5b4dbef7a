package dev.morula.server.windows.input;

import android.view.InputEvent;
import java.util.concurrent.CompletableFuture;

/**
 * An event on its way.
 *
 * @param targetUid whose windows alone may get it, or {@code Process.INVALID_UID} for anybody's
 * @param dispatched tells whether it found a window
 * @param finished the same, once the window has handled it
 */
record Injection(
    InputEvent event,
    int targetUid,
    CompletableFuture<Boolean> dispatched,
    CompletableFuture<Boolean> finished) {
  Injection(InputEvent event, int targetUid) {
    this(event, targetUid, new CompletableFuture<>(), new CompletableFuture<>());
  }

  boolean mayReach(InputTarget target) {
    return targetUid == android.os.Process.INVALID_UID || targetUid == target.uid();
  }

  void end(boolean succeeded) {
    dispatched.complete(succeeded);
    finished.complete(succeeded);
  }
}
