package dev.morula.server.services.notification;

import static java.util.Objects.requireNonNullElse;

import android.app.AutomaticZenRule;
import android.app.Notification;
import android.app.NotificationManager;
import android.content.ContentResolver;
import android.content.Intent;
import android.net.Uri;
import android.os.Binder;
import android.provider.Settings;
import com.android.internal.annotations.GuardedBy;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Do Not Disturb: the user's switch, the apps' rules, and what they let through. A local service,
 * safe on any thread. The switch and the rules end with a reboot.
 */
public final class ZenMode {
  /** The id of the rule that stands for an app's own calls of {@code setInterruptionFilter}. */
  private static final String IMPLICIT = "implicit_";

  record Rule(String packageName, AutomaticZenRule rule, boolean active) {}

  private final ContentResolver settings;
  private final Consumer<Intent> announce;

  @GuardedBy("this")
  private final Map<String, Rule> rules = new LinkedHashMap<>();

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  @GuardedBy("this")
  private int manual = NotificationManager.INTERRUPTION_FILTER_ALL;

  private volatile int filter = NotificationManager.INTERRUPTION_FILTER_ALL;
  private volatile NotificationManager.@Nullable Policy policy;

  ZenMode(ContentResolver settings, Consumer<Intent> announce) {
    this.settings = settings;
    this.announce = announce;
  }

  /** One of {@code NotificationManager.INTERRUPTION_FILTER_*}. */
  public int filter() {
    return filter;
  }

  void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** A notification listener's package has access too. */
  public boolean hasAccess(String packageName) {
    return listed(Settings.Secure.ENABLED_NOTIFICATION_POLICY_ACCESS_PACKAGES).contains(packageName)
        || listed(Settings.Secure.ENABLED_NOTIFICATION_LISTENERS).stream()
            .anyMatch(name -> name.startsWith(packageName + "/"));
  }

  synchronized void setAccess(String packageName, boolean granted) {
    Set<String> names = listed(Settings.Secure.ENABLED_NOTIFICATION_POLICY_ACCESS_PACKAGES);
    if (granted ? names.add(packageName) : names.remove(packageName)) {
      Binder.withCleanCallingIdentity(
          () ->
              Settings.Secure.putString(
                  settings,
                  Settings.Secure.ENABLED_NOTIFICATION_POLICY_ACCESS_PACKAGES,
                  String.join(":", names)));
      announce.accept(
          new Intent(NotificationManager.ACTION_NOTIFICATION_POLICY_ACCESS_GRANTED_CHANGED)
              .setPackage(packageName));
    }
    if (!granted) {
      edit(all -> all.values().removeIf(rule -> rule.packageName().equals(packageName)));
    }
  }

  private Set<String> listed(String setting) {
    String names =
        Binder.withCleanCallingIdentity(() -> Settings.Secure.getString(settings, setting));
    return names == null || names.isEmpty()
        ? new TreeSet<>()
        : new TreeSet<>(List.of(names.split(":", 0)));
  }

  /** The user's switch. Switching it off ends the rules that are active too. */
  synchronized void setManual(int next) {
    manual = next;
    edit(
        all ->
            all.replaceAll(
                (_, old) ->
                    new Rule(
                        old.packageName(),
                        old.rule(),
                        old.active() && next != NotificationManager.INTERRUPTION_FILTER_ALL)));
  }

  /** From Android 15, an app switches only a rule of its own. */
  void setImplicit(String packageName, int next) {
    boolean on = next != NotificationManager.INTERRUPTION_FILTER_ALL;
    AutomaticZenRule rule =
        new AutomaticZenRule.Builder(
                "Do Not Disturb (" + packageName + ")",
                Uri.parse("condition://android/implicit/" + packageName))
            .setInterruptionFilter(on ? next : NotificationManager.INTERRUPTION_FILTER_PRIORITY)
            .build();
    edit(all -> all.put(IMPLICIT + packageName, new Rule(packageName, rule, on)));
  }

  synchronized Map<String, Rule> rules() {
    return new LinkedHashMap<>(rules);
  }

  synchronized void edit(Consumer<Map<String, Rule>> change) {
    change.accept(rules);
    List<Integer> strictestLast =
        List.of(
            NotificationManager.INTERRUPTION_FILTER_ALL,
            NotificationManager.INTERRUPTION_FILTER_PRIORITY,
            NotificationManager.INTERRUPTION_FILTER_ALARMS,
            NotificationManager.INTERRUPTION_FILTER_NONE);
    int next =
        manual != NotificationManager.INTERRUPTION_FILTER_ALL
            ? manual
            : rules.values().stream()
                .filter(rule -> rule.active() && rule.rule().isEnabled())
                .map(rule -> rule.rule().getInterruptionFilter())
                .max(Comparator.comparingInt(strictestLast::indexOf))
                .orElse(manual);
    if (next != filter) {
      filter = next;
      Binder.withCleanCallingIdentity(
          () ->
              Settings.Global.putInt(
                  settings,
                  Settings.Global.ZEN_MODE,
                  NotificationManager.zenModeFromInterruptionFilter(
                      next, Settings.Global.ZEN_MODE_OFF)));
      announce.accept(new Intent(NotificationManager.ACTION_INTERRUPTION_FILTER_CHANGED));
      listeners.forEach(Runnable::run);
    }
  }

  NotificationManager.Policy policy() {
    return requireNonNullElse(
        policy,
        new NotificationManager.Policy(
            NotificationManager.Policy.PRIORITY_CATEGORY_ALARMS
                | NotificationManager.Policy.PRIORITY_CATEGORY_MEDIA
                | NotificationManager.Policy.PRIORITY_CATEGORY_CALLS
                | NotificationManager.Policy.PRIORITY_CATEGORY_REPEAT_CALLERS,
            NotificationManager.Policy.PRIORITY_SENDERS_STARRED,
            NotificationManager.Policy.PRIORITY_SENDERS_STARRED));
  }

  void setPolicy(NotificationManager.Policy next) {
    policy = next;
    announce.accept(new Intent(NotificationManager.ACTION_NOTIFICATION_POLICY_CHANGED));
  }

  /** Whether a notification of this category may interrupt. No sender counts as a contact. */
  boolean letsThrough(@Nullable String category, boolean bypasses) {
    return switch (filter) {
      case NotificationManager.INTERRUPTION_FILTER_ALL -> true;
      case NotificationManager.INTERRUPTION_FILTER_NONE -> false;
      case NotificationManager.INTERRUPTION_FILTER_ALARMS ->
          Notification.CATEGORY_ALARM.equals(category);
      default ->
          bypasses
              || switch (requireNonNullElse(category, "")) {
                case Notification.CATEGORY_ALARM -> policy().allowAlarms();
                case Notification.CATEGORY_EVENT -> policy().allowEvents();
                case Notification.CATEGORY_REMINDER -> policy().allowReminders();
                case Notification.CATEGORY_CALL ->
                    policy().allowCalls()
                        && policy().allowCallsFrom()
                            == NotificationManager.Policy.PRIORITY_SENDERS_ANY;
                case Notification.CATEGORY_MESSAGE ->
                    policy().allowMessages()
                        && policy().allowMessagesFrom()
                            == NotificationManager.Policy.PRIORITY_SENDERS_ANY;
                default -> false;
              };
    };
  }
}
