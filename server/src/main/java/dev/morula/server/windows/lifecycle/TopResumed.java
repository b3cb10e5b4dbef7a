package dev.morula.server.windows.lifecycle;

import dev.morula.server.core.Loop;
import dev.morula.server.windows.task.ActivityRecord;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Hands the top-resumed position on: the old holder gives it up before the new one gets it. */
final class TopResumed {
  /** AOSP's {@code ActivityTaskSupervisor.TOP_RESUMED_STATE_LOSS_TIMEOUT}. */
  static final Duration LOSS_TIMEOUT = Duration.ofMillis(500);

  private final Loop loop;
  private final ActivityClients clients;
  private @Nullable ActivityRecord holder;
  private boolean holderKnows;
  private Loop.@Nullable Timer awaitingLoss;

  TopResumed(Loop loop, ActivityClients clients) {
    this.loop = loop;
    this.clients = clients;
  }

  void takeFrom(ActivityRecord activity) {
    if (holder == activity) {
      giveTo(null);
    }
  }

  void giveTo(@Nullable ActivityRecord next) {
    if (holder == next) {
      return;
    }
    if (holder != null && holderKnows && holder.hasInstance) {
      clients.topResumedChanged(holder, false);
      awaitingLoss = loop.schedule(LOSS_TIMEOUT, this::lost);
    }
    holder = next;
    holderKnows = false;
    tellHolder();
  }

  /** The old holder has given the position up, or has had its time. */
  void lost() {
    if (awaitingLoss != null) {
      awaitingLoss.cancel();
      awaitingLoss = null;
      tellHolder();
    }
  }

  private void tellHolder() {
    if (holder != null && awaitingLoss == null) {
      holderKnows = true;
      clients.topResumedChanged(holder, true);
    }
  }
}
