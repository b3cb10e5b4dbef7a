package dev.morula.server.apps.process;

import android.content.pm.ApplicationInfo;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What lets an app in the background do what it otherwise may not. It belongs to the loop. */
public final class Exemptions {
  /** AOSP's {@code DEFAULT_FG_TO_BG_FGS_GRACE_DURATION}. */
  public static final Duration GRACE = Duration.ofSeconds(5);

  /** AOSP's {@code DEFAULT_BOOT_TIME_TEMP_ALLOWLIST_DURATION}. */
  public static final Duration AFTER_BOOT = Duration.ofSeconds(20);

  /** What AOSP gives an exact alarm, and a receiver for the start of an activity. */
  public static final Duration BRIEFLY = Duration.ofSeconds(10);

  /** Why an app may start a foreground service, the strongest first. */
  public enum Reason {
    /**
     * The user has to do with the app, so the service may use the camera, the microphone and
     * location.
     */
    IN_USE,
    ALLOWLIST,
    BOOT
  }

  private record Grant(int uid, Reason reason) {}

  private final Loop loop;
  private final Map<Grant, Duration> ends = new HashMap<>();
  private final Map<Integer, Duration> notificationEnds = new HashMap<>();
  private final Set<Integer> openToHiddenApi = new HashSet<>();
  private final List<IntPredicate> serviceRules = new CopyOnWriteArrayList<>();
  private final List<IntPredicate> activityRules = new CopyOnWriteArrayList<>();
  private volatile IntPredicate unrestricted = _ -> false;
  private volatile BooleanSupplier hiddenApiIsOpen = () -> false;

  Exemptions(Loop loop) {
    this.loop = loop;
  }

  /**
   * Names the uids that are exempt from battery optimisations. Safe on any thread, as are the
   * rules.
   */
  public void setUnrestricted(IntPredicate uids) {
    unrestricted = uids;
  }

  public void addForegroundServiceRule(IntPredicate exempts) {
    serviceRules.add(exempts);
  }

  public void addActivityRule(IntPredicate exempts) {
    activityRules.add(exempts);
  }

  public void setHiddenApiPolicy(BooleanSupplier openToAll) {
    hiddenApiIsOpen = openToAll;
  }

  /** Puts a uid on the temporary allowlist. */
  public void allow(int uid, Reason reason, Duration length) {
    loop.checkThread();
    ends.merge(
        new Grant(uid, reason),
        loop.now().plus(length),
        BinaryOperator.maxBy(Comparator.naturalOrder()));
  }

  /** The user has tapped a notification that leads to a receiver or a service of the uid. */
  public void noteTrampoline(int uid) {
    notificationEnds.put(uid, loop.now().plus(BRIEFLY));
  }

  public boolean isTrampoline(int uid) {
    return isAhead(notificationEnds.get(uid));
  }

  public boolean mayStartActivities(int uid) {
    return activityRules.stream().anyMatch(rule -> rule.test(uid));
  }

  /** For an instrumentation that has asked for it. */
  public void setOpenToHiddenApi(int uid, boolean open) {
    var _ = open ? openToHiddenApi.add(uid) : openToHiddenApi.remove(uid);
  }

  boolean mayUseHiddenApi(ApplicationInfo app) {
    return app.isSystemApp() || openToHiddenApi.contains(app.uid) || hiddenApiIsOpen.getAsBoolean();
  }

  boolean isUnrestricted(int uid) {
    return unrestricted.test(uid);
  }

  /** Ends what a uid has for a while. */
  void revoke(int uid) {
    ends.keySet().removeIf(grant -> grant.uid() == uid);
    notificationEnds.remove(uid);
  }

  @Nullable Reason forForegroundService(int uid) {
    for (Reason reason : Reason.values()) {
      if (isAhead(ends.get(new Grant(uid, reason)))
          || (reason == Reason.ALLOWLIST
              && (isUnrestricted(uid) || serviceRules.stream().anyMatch(rule -> rule.test(uid))))) {
        return reason;
      }
    }
    return null;
  }

  private boolean isAhead(@Nullable Duration end) {
    return end != null && loop.now().compareTo(end) < 0;
  }
}
