package dev.morula.server.apps.broadcast;

import android.app.AlarmManager;
import android.app.BroadcastOptions;
import android.appwidget.AppWidgetManager;
import android.content.Intent;
import android.os.UserHandle;
import dev.morula.server.apps.process.Exemptions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a sender asks for.
 *
 * @param onResult called once, when every receiver has finished
 */
public record Broadcast(
    Intent intent,
    @Nullable String resolvedType,
    int senderUid,
    Audience audience,
    boolean ordered,
    boolean sticky,
    BroadcastResult initialResult,
    @Nullable Consumer<BroadcastResult> onResult) {
  /** For the sender's own user, or for all if the sender is the system. */
  public Broadcast(
      Intent intent,
      @Nullable String resolvedType,
      int senderUid,
      List<String> requiredPermissions,
      boolean ordered,
      boolean sticky,
      BroadcastResult initialResult,
      @Nullable Consumer<BroadcastResult> onResult) {
    this(
        intent,
        resolvedType,
        senderUid,
        Audience.of(
            senderUid == android.os.Process.SYSTEM_UID
                ? UserHandle.USER_ALL
                : UserHandle.getUserId(senderUid),
            requiredPermissions),
        ordered,
        sticky,
        initialResult,
        onResult);
  }

  /** An unordered broadcast from the system to all users, whose end nobody waits for. */
  public static Broadcast fromSystem(Intent intent) {
    return new Broadcast(
        intent,
        intent.getType(),
        android.os.Process.SYSTEM_UID,
        List.of(),
        false,
        false,
        BroadcastResult.NONE,
        null);
  }

  /** As {@link #fromSystem}, and kept for receivers that register later. */
  public static Broadcast stickyFromSystem(Intent intent) {
    return new Broadcast(
        intent,
        intent.getType(),
        android.os.Process.SYSTEM_UID,
        List.of(),
        false,
        true,
        BroadcastResult.NONE,
        null);
  }

  public Broadcast to(Audience others) {
    return new Broadcast(
        intent, resolvedType, senderUid, others, ordered, sticky, initialResult, onResult);
  }

  public Broadcast requiring(String permission) {
    return to(
        new Audience(
            audience.userId(), List.of(permission), audience.admitsUid(), audience.options()));
  }

  public Broadcast toUser(int userId) {
    return to(
        new Audience(
            userId, audience.requiredPermissions(), audience.admitsUid(), audience.options()));
  }

  public Broadcast then(Runnable whenFinished) {
    return new Broadcast(
        intent,
        resolvedType,
        senderUid,
        audience,
        ordered,
        sticky,
        initialResult,
        _ -> whenFinished.run());
  }

  boolean hasFlag(int intentFlag) {
    return (intent.getFlags() & intentFlag) != 0;
  }

  /**
   * For how long it puts its receivers on the temporary allowlist: after some, an app is expected
   * to take up its work.
   */
  Duration allowlistTime() {
    BroadcastOptions options = audience.options();
    if (options != null && options.getTemporaryAppAllowlistDuration() > 0) {
      return Duration.ofMillis(options.getTemporaryAppAllowlistDuration());
    }
    boolean exempt =
        isBoot()
            || isFromSystem(
                Intent.ACTION_MY_PACKAGE_REPLACED,
                Intent.ACTION_TIME_CHANGED,
                Intent.ACTION_TIMEZONE_CHANGED,
                Intent.ACTION_LOCALE_CHANGED,
                AlarmManager.ACTION_SCHEDULE_EXACT_ALARM_PERMISSION_STATE_CHANGED,
                AppWidgetManager.ACTION_APPWIDGET_ENABLED,
                AppWidgetManager.ACTION_APPWIDGET_UPDATE);
    return exempt ? Exemptions.AFTER_BOOT : Duration.ZERO;
  }

  boolean isBoot() {
    return isFromSystem(Intent.ACTION_BOOT_COMPLETED, Intent.ACTION_LOCKED_BOOT_COMPLETED);
  }

  private boolean isFromSystem(String... actions) {
    return senderUid == android.os.Process.SYSTEM_UID
        && Arrays.asList(actions).contains(intent.getAction());
  }

  boolean isUrgent() {
    return hasFlag(Intent.FLAG_RECEIVER_FOREGROUND)
        || audience.hasOption(options -> options.isInteractive() || options.isAlarmBroadcast());
  }

  /** Whether it may wait for as long as a registered receiver's process is cached. */
  boolean isDeferrable() {
    return !ordered
        && onResult == null
        && audience.hasOption(
            options ->
                options.getDeferralPolicy() == BroadcastOptions.DEFERRAL_POLICY_UNTIL_ACTIVE);
  }

  /** Whether it makes an earlier one needless, if that has not been delivered yet. */
  boolean supersedes(Broadcast earlier) {
    if (earlier.senderUid != senderUid || earlier.audience.userId() != audience.userId()) {
      return false;
    }
    String group = deliveryGroup();
    return group != null
        ? group.equals(earlier.deliveryGroup())
        : intent.filterEquals(earlier.intent);
  }

  boolean replacesPending() {
    return hasFlag(Intent.FLAG_RECEIVER_REPLACE_PENDING)
        || audience.hasOption(
            options ->
                options.getDeliveryGroupPolicy()
                    == BroadcastOptions.DELIVERY_GROUP_POLICY_MOST_RECENT);
  }

  private @Nullable String deliveryGroup() {
    BroadcastOptions options = audience.options();
    return options == null ? null : options.getDeliveryGroupMatchingKey();
  }
}
