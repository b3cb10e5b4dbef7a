package dev.morula.server.task;

import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Keeps an app that the user is not using from taking the screen. */
final class BackgroundStarts {
  /** AOSP's {@code ActivityTaskManagerService.ACTIVITY_BG_START_GRACE_PERIOD_MS}. */
  static final Duration GRACE_PERIOD = Duration.ofSeconds(10);

  private final Loop loop;
  private final Map<Integer, Duration> lastActive = new HashMap<>();

  BackgroundStarts(Loop loop) {
    this.loop = loop;
  }

  /** An activity of the uid was launched, or finished while visible. */
  void noteActive(int uid) {
    lastActive.put(uid, loop.now());
  }

  /** The user pressed Home, which ends every grace period. */
  void stopAppSwitches() {
    lastActive.clear();
  }

  boolean allow(StartRequest.Origin origin, RootContainer root) {
    Duration active = lastActive.get(origin.uid());
    return origin.privileged()
        || (active != null && loop.now().minus(active).compareTo(GRACE_PERIOD) < 0)
        || root.uncovered().stream()
            .anyMatch(visible -> holdsActivityOf(visible.task(), origin.uid()));
  }

  static boolean holdsActivityOf(Task task, int uid) {
    return task.topMatching(activity -> activity.uid() == uid) != null;
  }
}
