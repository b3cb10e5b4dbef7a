package dev.morula.server.services.notification;

import android.Manifest;
import android.app.AutomaticZenRule;
import android.app.INotificationManager;
import android.app.Notification;
import android.app.NotificationManager;
import android.content.pm.ApplicationInfo;
import android.content.pm.ParceledListSlice;
import android.os.Build;
import android.os.Bundle;
import android.provider.Settings;
import android.service.notification.Condition;
import android.service.notification.IConditionProvider;
import android.service.notification.ZenModeConfig;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code notification} service's calls on Do Not Disturb. */
final class ZenCalls extends INotificationManager.Default {
  private final Callers callers;

  private final PackageRegistry registry;
  private final ZenMode zen;

  ZenCalls(PackageRegistry registry, ZenMode zen) {
    this.registry = registry;
    this.zen = zen;
    callers = new Callers(registry);
  }

  @Override
  public int getZenMode() {
    return NotificationManager.zenModeFromInterruptionFilter(
        zen.filter(), Settings.Global.ZEN_MODE_OFF);
  }

  @Override
  public void setInterruptionFilter(String packageName, int filter, boolean fromUser) {
    enforceAccess();
    if (NotificationManager.zenModeFromInterruptionFilter(filter, -1) == -1) {
      throw new IllegalArgumentException("Invalid filter: " + filter);
    }
    ApplicationInfo app = registry.snapshot().applicationInfo(callers.own(packageName), 0);
    if (app == null
        || isManager()
        || app.targetSdkVersion < Build.VERSION_CODES.VANILLA_ICE_CREAM) {
      zen.setManual(filter);
    } else {
      zen.setImplicit(packageName, filter);
    }
  }

  @Override
  public boolean matchesCallFilter(Bundle caller) {
    return zen.letsThrough(Notification.CATEGORY_CALL, false);
  }

  @Override
  public boolean isNotificationPolicyAccessGranted(String packageName) {
    return zen.hasAccess(callers.own(packageName));
  }

  @Override
  public boolean isNotificationPolicyAccessGrantedForPackage(String packageName) {
    return zen.hasAccess(callers.managed(packageName));
  }

  @Override
  public void setNotificationPolicyAccessGranted(String packageName, boolean granted) {
    zen.setAccess(callers.managed(packageName), granted);
  }

  @Override
  public NotificationManager.Policy getNotificationPolicy(String packageName) {
    return zen.policy();
  }

  @Override
  public NotificationManager.Policy getConsolidatedNotificationPolicy() {
    return zen.policy();
  }

  @Override
  public void setNotificationPolicy(
      String packageName, NotificationManager.Policy policy, boolean fromUser) {
    enforceAccess();
    zen.setPolicy(policy);
  }

  @Override
  public ParceledListSlice<AutomaticZenRule.AzrWithId> getAutomaticZenRules() {
    return new ParceledListSlice<>(
        ownRules().entrySet().stream()
            .map(entry -> new AutomaticZenRule.AzrWithId(entry.getKey(), entry.getValue().rule()))
            .toList());
  }

  @Override
  public @Nullable AutomaticZenRule getAutomaticZenRule(String id) {
    ZenMode.Rule found = ownRules().get(id);
    return found == null ? null : found.rule();
  }

  @Override
  public String addAutomaticZenRule(AutomaticZenRule rule, String packageName, boolean fromUser) {
    enforceAccess();
    if (rule.getOwner() == null && rule.getConfigurationActivity() == null) {
      throw new NullPointerException(
          "Rule must have a ConditionProviderService and/or configuration activity");
    }
    String id = ZenModeConfig.newRuleId();
    var added = new ZenMode.Rule(callers.own(packageName), rule, false);
    zen.edit(all -> all.put(id, added));
    return id;
  }

  @Override
  public boolean updateAutomaticZenRule(String id, AutomaticZenRule rule, boolean fromUser) {
    if (!ownRules().containsKey(id)) {
      throw new SecurityException("Cannot update rules not owned by your condition provider");
    }
    zen.edit(
        all ->
            all.computeIfPresent(
                id, (_, old) -> new ZenMode.Rule(old.packageName(), rule, old.active())));
    return true;
  }

  @Override
  public boolean removeAutomaticZenRule(String id, boolean fromUser) {
    boolean known = ownRules().containsKey(id);
    if (known) {
      zen.edit(all -> all.remove(id));
    }
    return known;
  }

  @Override
  public int getAutomaticZenRuleState(String id) {
    ZenMode.Rule found = ownRules().get(id);
    return found == null
        ? Condition.STATE_UNKNOWN
        : found.active() ? Condition.STATE_TRUE : Condition.STATE_FALSE;
  }

  @Override
  public void setAutomaticZenRuleState(String id, Condition condition) {
    if (ownRules().containsKey(id)) {
      zen.edit(
          all ->
              all.computeIfPresent(
                  id,
                  (_, old) ->
                      new ZenMode.Rule(
                          old.packageName(), old.rule(), condition.state == Condition.STATE_TRUE)));
    }
  }

  @Override
  public void notifyConditions(
      String packageName, IConditionProvider provider, Condition[] conditions) {
    for (Condition condition : conditions) {
      ownRules()
          .forEach(
              (id, rule) -> {
                if (condition.id.equals(rule.rule().getConditionId())) {
                  setAutomaticZenRuleState(id, condition);
                }
              });
    }
  }

  private Map<String, ZenMode.Rule> ownRules() {
    enforceAccess();
    Map<String, ZenMode.Rule> rules = zen.rules();
    rules
        .values()
        .removeIf(rule -> !isManager() && !callersPackages().contains(rule.packageName()));
    return rules;
  }

  private void enforceAccess() {
    if (!isManager() && callersPackages().stream().noneMatch(zen::hasAccess)) {
      throw new SecurityException("Notification policy access denied");
    }
  }

  private List<String> callersPackages() {
    return registry.snapshot().namesForUid(Caller.current().uid());
  }

  private boolean isManager() {
    return registry
        .snapshot()
        .permissions()
        .isGranted(Manifest.permission.MANAGE_NOTIFICATIONS, Caller.current().uid());
  }
}
