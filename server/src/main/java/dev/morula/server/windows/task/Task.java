package dev.morula.server.windows.task;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.view.Display;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A back stack. Finishing activities stay in it until they are destroyed. */
public final class Task {
  public final int id;
  public final boolean isHome;

  /** The first identity's affinity, by which starts find the task for as long as it lives. */
  public final @Nullable String rootAffinity;

  private final List<ActivityRecord> bottomToTop = new ArrayList<>();
  private TaskIdentity identity;
  public Duration lastActiveTime = Duration.ZERO;
  public int displayId = Display.DEFAULT_DISPLAY;

  /** Its {@link TaskDisplayArea} changes it. */
  public WindowingMode mode = WindowingMode.FULLSCREEN;

  Task(int id, TaskIdentity identity, boolean isHome) {
    this.id = id;
    this.identity = identity;
    this.isHome = isHome;
    rootAffinity = identity.affinity();
  }

  public TaskIdentity identity() {
    return identity;
  }

  /** Takes an activity's identity, if the present one gives way to it. */
  public void offerIdentity(ActivityRecord activity) {
    if (identity.relinquishes()
        && (identity.uid() == activity.uid() || identity.uid() == android.os.Process.SYSTEM_UID)) {
      identity = TaskIdentity.of(activity);
    }
  }

  public int size() {
    return bottomToTop.size();
  }

  /** A copy, so that the caller may finish or move activities as it goes. */
  public List<ActivityRecord> topToBottom() {
    return List.copyOf(bottomToTop.reversed());
  }

  /** As {@link #topToBottom}, without those that are finishing. */
  public List<ActivityRecord> running() {
    List<ActivityRecord> running = new ArrayList<>(bottomToTop.reversed());
    running.removeIf(activity -> activity.finishing);
    return running;
  }

  public @Nullable ActivityRecord top() {
    return topMatching(activity -> true);
  }

  public @Nullable ActivityRecord topMatching(Predicate<ActivityRecord> test) {
    for (ActivityRecord activity : bottomToTop.reversed()) {
      if (!activity.finishing && test.test(activity)) {
        return activity;
      }
    }
    return null;
  }

  public @Nullable ActivityRecord find(ComponentName component) {
    return topMatching(activity -> activity.component.equals(component));
  }

  /** The lowest activity that is not finishing. */
  public @Nullable ActivityRecord bottom() {
    List<ActivityRecord> running = running();
    return running.isEmpty() ? null : running.getLast();
  }

  /** The activity that stands for the task: the lowest that does not relinquish that role. */
  public @Nullable ActivityRecord root() {
    ActivityRecord root = null;
    for (ActivityRecord activity : running().reversed()) {
      if (root != null
          && !(root.hasFlag(ActivityInfo.FLAG_RELINQUISH_TASK_IDENTITY)
              && (root.uid() == activity.uid() || root.info.applicationInfo.isSystemApp()))) {
        break;
      }
      root = activity;
    }
    return root;
  }

  /** The running activities above {@code activity}, top first. */
  public List<ActivityRecord> above(ActivityRecord activity) {
    return topToBottom().stream()
        .takeWhile(other -> other != activity)
        .filter(other -> !other.finishing)
        .toList();
  }

  /** The running activities below {@code activity}, top first. */
  public List<ActivityRecord> below(ActivityRecord activity) {
    return topToBottom().stream()
        .dropWhile(other -> other != activity)
        .skip(1)
        .filter(other -> !other.finishing)
        .toList();
  }

  /** Whether the activity was asked for with the intent that started this task. */
  public boolean wasStartedLike(ActivityRecord activity) {
    var intent = new Intent(activity.intent);
    if (identity.realActivity().equals(activity.component)) {
      // An alias and its target are one entry point, with or without a package in the intent.
      intent.setComponent(identity.intent().getComponent());
      if (intent.getSelector() == null) {
        intent.setPackage(identity.intent().getPackage());
      }
    }
    return identity.intent().filterEquals(intent);
  }

  void add(ActivityRecord activity, int position) {
    bottomToTop.add(position, activity);
    activity.enter(this);
    refreshIdentity();
  }

  public void moveToTop(ActivityRecord activity) {
    bottomToTop.remove(activity);
    add(activity, size());
  }

  void remove(ActivityRecord activity) {
    bottomToTop.remove(activity);
    refreshIdentity();
  }

  private void refreshIdentity() {
    ActivityRecord root = identity.relinquishes() ? root() : null;
    if (root != null) {
      offerIdentity(root);
    }
  }

  @Override
  public String toString() {
    String name =
        identity.affinity() != null
            ? "A=" + identity.affinity()
            : "I=" + identity.realActivity().flattenToShortString();
    return "Task{"
        + Integer.toHexString(System.identityHashCode(this))
        + " #"
        + id
        + " type="
        + (isHome ? "home " : "standard ")
        + name
        + "}";
  }
}
