package dev.morula.server.windows.start;

import android.util.Slog;
import dev.morula.server.apps.process.Exemptions;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.task.Origin;
import dev.morula.server.windows.task.RootContainer;
import dev.morula.server.windows.task.Task;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Keeps an app that the user is not using from taking the screen. */
public final class BackgroundStarts {
  /** AOSP's {@code ActivityTaskManagerService.ACTIVITY_BG_START_GRACE_PERIOD_MS}. */
  static final Duration GRACE_PERIOD = Duration.ofSeconds(10);

  private final Loop loop;
  private final Exemptions exemptions;
  private final Map<Integer, Duration> lastActive = new HashMap<>();

  public BackgroundStarts(Loop loop, Exemptions exemptions) {
    this.exemptions = exemptions;
    this.loop = loop;
  }

  /** An activity of the uid was launched, or finished while visible. */
  public void noteActive(int uid) {
    lastActive.put(uid, loop.now());
  }

  /** The user pressed Home, which ends every grace period. */
  public void stopAppSwitches() {
    lastActive.clear();
  }

  public boolean allow(Origin origin, RootContainer root) {
    Duration active = lastActive.get(origin.uid());
    return origin.privileged()
        || (active != null && loop.now().minus(active).compareTo(GRACE_PERIOD) < 0)
        || root.uncovered().stream()
            .anyMatch(visible -> holdsActivityOf(visible.task(), origin.uid()))
        || exemptions.mayStartActivities(origin.uid());
  }

  /** Says so if a start that was blocked came of a notification. */
  void explain(Origin origin) {
    if (exemptions.isTrampoline(origin.uid())) {
      Slog.e(
          "NotificationService",
          "Indirect notification activity start (trampoline) from "
              + origin.packageName()
              + " blocked");
    }
  }

  static boolean holdsActivityOf(Task task, int uid) {
    return task.topMatching(activity -> activity.uid() == uid) != null;
  }
}
