package dev.morula.server.apps.process;

import android.app.ApplicationStartInfo;
import android.app.IApplicationStartInfoCompleteListener;
import android.content.Intent;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Loop;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Why and how fast apps started: the last few starts of each package, until the device shuts down.
 */
public final class StartHistory {
  private final Map<String, Deque<ApplicationStartInfo>> byPackage = new TreeMap<>();
  private final Map<Integer, IApplicationStartInfoCompleteListener> listeners = new HashMap<>();
  private final Loop clock;

  StartHistory(Loop clock) {
    this.clock = clock;
  }

  /** The hosting type is {@link ProcessList#obtain}'s. */
  void started(ProcessRecord process, String hostingType) {
    ApplicationStartInfo start = add(process, ApplicationStartInfo.START_TYPE_COLD);
    stamp(process, ApplicationStartInfo.START_TIMESTAMP_FORK);
    if (hostingType.endsWith("activity")) {
      setCause(
          start,
          ApplicationStartInfo.START_REASON_START_ACTIVITY,
          ApplicationStartInfo.START_COMPONENT_ACTIVITY);
    } else if (hostingType.equals("broadcast")) {
      setCause(
          start,
          ApplicationStartInfo.START_REASON_BROADCAST,
          ApplicationStartInfo.START_COMPONENT_BROADCAST);
    } else if (hostingType.endsWith("provider")) {
      setCause(
          start,
          ApplicationStartInfo.START_REASON_CONTENT_PROVIDER,
          ApplicationStartInfo.START_COMPONENT_CONTENT_PROVIDER);
    } else if (hostingType.endsWith("service")) {
      setCause(
          start,
          ApplicationStartInfo.START_REASON_SERVICE,
          ApplicationStartInfo.START_COMPONENT_SERVICE);
    } else {
      setCause(
          start,
          ApplicationStartInfo.START_REASON_OTHER,
          ApplicationStartInfo.START_COMPONENT_OTHER);
    }
  }

  /** Another app has an activity created. That ends a cold start, or is a warm one. */
  public void launching(ProcessRecord process, Intent intent, int launchMode) {
    ApplicationStartInfo start = latest(process);
    if (start == null
        || start.getStartComponent() != ApplicationStartInfo.START_COMPONENT_ACTIVITY
        || start.getStartupState() != ApplicationStartInfo.STARTUP_STATE_STARTED) {
      start = add(process, ApplicationStartInfo.START_TYPE_WARM);
    }
    setCause(
        start,
        intent.hasCategory(Intent.CATEGORY_LAUNCHER)
            ? ApplicationStartInfo.START_REASON_LAUNCHER
            : ApplicationStartInfo.START_REASON_START_ACTIVITY,
        ApplicationStartInfo.START_COMPONENT_ACTIVITY);
    start.setIntent(intent.cloneFilter());
    start.setLaunchMode(launchMode);
  }

  public void drawn(ProcessRecord process) {
    ApplicationStartInfo start = latest(process);
    if (start != null && start.getStartupState() == ApplicationStartInfo.STARTUP_STATE_STARTED) {
      stamp(process, ApplicationStartInfo.START_TIMESTAMP_FIRST_FRAME);
      start.setStartupState(ApplicationStartInfo.STARTUP_STATE_FIRST_FRAME_DRAWN);
      tellListener(process, start);
    }
  }

  /** The key is one of {@code ApplicationStartInfo.START_TIMESTAMP_*}, or the app's own. */
  public void stamp(ProcessRecord process, int key) {
    stamp(process, key, clock.now().toNanos());
  }

  public void stamp(ProcessRecord process, int key, long uptimeNanos) {
    ApplicationStartInfo start = latest(process);
    if (start != null) {
      start.addStartupTimestamp(key, uptimeNanos);
    }
  }

  /** The listener hears of the process's first frame, at once if that has been. Null removes it. */
  public void setListener(
      ProcessRecord process, @Nullable IApplicationStartInfoCompleteListener listener) {
    listeners.compute(process.uid(), (_, _) -> listener);
    ApplicationStartInfo start = latest(process);
    if (start != null
        && start.getStartupState() == ApplicationStartInfo.STARTUP_STATE_FIRST_FRAME_DRAWN) {
      tellListener(process, start);
    }
  }

  /** Copies, latest first. */
  public List<ApplicationStartInfo> of(String packageName) {
    return byPackage.getOrDefault(packageName, new ArrayDeque<>()).stream()
        .map(ApplicationStartInfo::new)
        .toList();
  }

  public void forget(String packageName) {
    byPackage.remove(packageName);
  }

  private void tellListener(ProcessRecord process, ApplicationStartInfo start) {
    IApplicationStartInfoCompleteListener listener = listeners.remove(process.uid());
    if (listener != null) {
      Callbacks.tell(listener, app -> app.onApplicationStartInfoComplete(start));
    }
  }

  private @Nullable ApplicationStartInfo latest(ProcessRecord process) {
    return byPackage.getOrDefault(process.info().packageName, new ArrayDeque<>()).stream()
        .filter(start -> start.getPid() == process.pid())
        .findFirst()
        .orElse(null);
  }

  private ApplicationStartInfo add(ProcessRecord process, int type) {
    var start = new ApplicationStartInfo(clock.now().toMillis());
    start.setStartupState(ApplicationStartInfo.STARTUP_STATE_STARTED);
    start.setStartType(type);
    start.setPid(process.pid());
    start.setRealUid(process.uid());
    start.setPackageUid(process.info().uid);
    start.setDefiningUid(process.info().uid);
    start.setPackageName(process.info().packageName);
    start.setProcessName(process.name());
    start.addStartupTimestamp(ApplicationStartInfo.START_TIMESTAMP_LAUNCH, clock.now().toNanos());
    Deque<ApplicationStartInfo> history =
        byPackage.computeIfAbsent(process.info().packageName, _ -> new ArrayDeque<>());
    history.addFirst(start);
    if (history.size() > ExitHistory.PER_PACKAGE) {
      history.removeLast();
    }
    return start;
  }

  private static void setCause(ApplicationStartInfo start, int reason, int component) {
    start.setReason(reason);
    start.setStartComponent(component);
  }
}
