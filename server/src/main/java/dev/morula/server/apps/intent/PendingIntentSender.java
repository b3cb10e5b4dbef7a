package dev.morula.server.apps.intent;

import android.app.ActivityManager;
import android.app.ActivityOptions;
import android.app.BroadcastOptions;
import android.app.PendingIntent;
import android.content.IIntentReceiver;
import android.content.IIntentSender;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.os.Build;
import android.os.Bundle;
import android.os.IBinder;
import android.os.PowerExemptionManager;
import android.os.UserHandle;
import android.util.Slog;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.BroadcastResult;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.apps.process.Exemptions;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.service.ServiceRequests;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Creates pending intents for apps, and sends them with their creators' rights. */
public record PendingIntentSender(
    Loop loop,
    PackageRegistry registry,
    ProcessList processes,
    PendingIntents pendingIntents,
    Broadcasts broadcasts,
    ServiceRequests services,
    ActivityStarts tasks) {
  @Nullable IIntentSender create(
      int type,
      String packageName,
      @Nullable IBinder activity,
      @Nullable String who,
      int requestCode,
      Intent @Nullable [] intents,
      String @Nullable [] resolvedTypes,
      int flags,
      @Nullable Bundle options) {
    int uid = Caller.current().uid();
    Packages packages = registry.snapshot();
    packages.enforceOwner(uid, packageName);
    if (intents == null || intents.length == 0) {
      throw new IllegalArgumentException("Intents array length must be >= 1");
    }
    List<Intent> copies =
        Stream.of(intents)
            .map(intent -> intent == null ? new Intent() : new Intent(intent))
            .toList();
    if (copies.stream().anyMatch(Intent::hasFileDescriptors)) {
      throw new IllegalArgumentException("File descriptors passed in Intent");
    }
    ApplicationInfo app = packages.applicationInfo(packageName, 0);
    if (app != null
        && app.targetSdkVersion >= Build.VERSION_CODES.UPSIDE_DOWN_CAKE
        && type != ActivityManager.INTENT_SENDER_ACTIVITY_RESULT
        && PendingIntent.isNewMutableDisallowedImplicitPendingIntent(
            flags, copies.getLast(), false)) {
      throw new IllegalArgumentException(
          packageName
              + ": Targeting U+ (version 34 and above) disallows creating or retrieving a PendingIntent with FLAG_MUTABLE and an implicit Intent, without FLAG_NO_CREATE or FLAG_ALLOW_UNSAFE_IMPLICIT_INTENT.");
    }
    String resolvedType =
        resolvedTypes == null || resolvedTypes.length == 0
            ? null
            : resolvedTypes[resolvedTypes.length - 1];
    var key =
        new PendingIntentRecord.Key(
            type,
            packageName,
            uid,
            activity,
            who,
            requestCode,
            new Intent.FilterComparison(copies.getLast().cloneFilter()),
            resolvedType,
            PendingIntents.identifying(flags),
            creatorAllowsStarts(uid, options));
    return pendingIntents.obtain(key, copies, flags);
  }

  /** From target 35 a creator lends its own claim to the screen only if it says so. */
  @SuppressWarnings("deprecation")
  private boolean creatorAllowsStarts(int uid, @Nullable Bundle bundle) {
    ActivityOptions options =
        bundle == null ? ActivityOptions.makeBasic() : ActivityOptions.fromBundle(bundle);
    Packages packages = registry.snapshot(UserHandle.getUserId(uid));
    boolean mustSay =
        !packages.isOfImage(uid)
            && packages.targetsAtLeast(uid, Build.VERSION_CODES.VANILLA_ICE_CREAM);
    int unsaid = ActivityOptions.MODE_BACKGROUND_ACTIVITY_START_SYSTEM_DEFINED;
    if (mustSay && options.getPendingIntentBackgroundActivityStartMode() != unsaid) {
      throw new IllegalArgumentException(
          "pendingIntentBackgroundActivityStartMode must not be set when creating a PendingIntent");
    }
    int mode = options.getPendingIntentCreatorBackgroundActivityStartMode();
    return mode == unsaid
        ? !mustSay
        : mode != ActivityOptions.MODE_BACKGROUND_ACTIVITY_START_DENIED;
  }

  void cancel(IIntentSender sender) {
    PendingIntentRecord record = PendingIntentRecord.of(sender);
    int uid = Caller.current().uid();
    if (record != null && record.key().uid() != uid) {
      throw new SecurityException(
          "Permission Denial: cancelIntentSender() from uid="
              + uid
              + " is not allowed to cancel package "
              + record.key().packageName());
    }
    if (record != null) {
      pendingIntents.cancel(record);
    }
  }

  static ActivityManager.PendingIntentInfo describe(IIntentSender sender) {
    PendingIntentRecord record = PendingIntentRecord.of(sender);
    return record == null
        ? new ActivityManager.PendingIntentInfo(
            null, android.os.Process.INVALID_UID, false, ActivityManager.INTENT_SENDER_UNKNOWN)
        : new ActivityManager.PendingIntentInfo(
            record.key().packageName(),
            record.key().uid(),
            record.isImmutable(),
            record.key().type());
  }

  /** Returns one of {@code ActivityManager.START_*}: negative if the intent is cancelled. */
  int send(
      PendingIntentRecord record,
      int code,
      @Nullable Intent fillIn,
      @Nullable IIntentReceiver onFinished,
      @Nullable String requiredPermission,
      @Nullable Bundle options) {
    List<Intent> intents = record.claim(fillIn);
    if (intents.isEmpty()) {
      return ActivityManager.START_CANCELED;
    }
    Caller sender = Caller.current();
    PendingIntentRecord.Key key = record.key();
    Intent intent = intents.getLast();
    Consumer<BroadcastResult> finish =
        result -> {
          if (onFinished != null) {
            Callbacks.tell(
                onFinished,
                receiver ->
                    receiver.performReceive(
                        intent,
                        result.code(),
                        result.data(),
                        result.extras(),
                        false,
                        false,
                        UserHandle.getUserId(key.uid())));
          }
        };

    try {
      loop.run(() -> lend(sender, key, BroadcastOptions.fromBundleNullable(options)));
      switch (key.type()) {
        case ActivityManager.INTENT_SENDER_BROADCAST -> {
          List<String> required =
              requiredPermission == null ? List.of() : List.of(requiredPermission);
          var broadcast =
              new Broadcast(
                  intent,
                  key.resolvedType(),
                  key.uid(),
                  required,
                  /* ordered= */ onFinished != null,
                  /* sticky= */ false,
                  new BroadcastResult(code, null, null),
                  onFinished == null ? null : finish);
          loop.run(() -> broadcasts.send(broadcast));
          return ActivityManager.START_SUCCESS;
        }
        case ActivityManager.INTENT_SENDER_ACTIVITY ->
            tasks.startPending(key, intents, sender, options);
        case ActivityManager.INTENT_SENDER_ACTIVITY_RESULT ->
            tasks.sendPendingResult(key, code, intent);
        case ActivityManager.INTENT_SENDER_SERVICE,
            ActivityManager.INTENT_SENDER_FOREGROUND_SERVICE ->
            services.start(
                intent,
                key.resolvedType(),
                key.type() == ActivityManager.INTENT_SENDER_FOREGROUND_SERVICE,
                new Caller(sender.pid(), key.uid()),
                UserHandle.getUserId(key.uid()));
        default -> throw new IllegalArgumentException("Unknown intent sender type " + key.type());
      }
    } catch (SecurityException e) {
      // The fault is the creator's, and must not crash the sender.
      Slog.w("ActivityManager", "Unable to send " + intent + " for " + key.packageName(), e);
    }
    finish.accept(BroadcastResult.NONE);
    return ActivityManager.START_SUCCESS;
  }

  /**
   * What the system, a notification or an app on screen sends for an app may start the app's
   * services. Of alarms, only some.
   */
  private void lend(
      Caller sender, PendingIntentRecord.Key key, @Nullable BroadcastOptions options) {
    Exemptions exemptions = processes.exemptions();
    Importance importance = processes.importanceOfUid(sender.uid());
    if (sender.isSystem() && options != null && options.isAlarmBroadcast()) {
      if (options.getTemporaryAppAllowlistDuration() > 0) {
        processes.noteActive(key.uid());
        if (options.getTemporaryAppAllowlistType()
            == PowerExemptionManager.TEMPORARY_ALLOW_LIST_TYPE_FOREGROUND_SERVICE_ALLOWED) {
          exemptions.allow(key.uid(), Exemptions.Reason.ALLOWLIST, Exemptions.BRIEFLY);
        }
      }
    } else if (sender.isSystem()
        || importance == Importance.PERSISTENT
        || importance.isOnScreen()) {
      processes.noteActive(key.uid());
      exemptions.allow(key.uid(), Exemptions.Reason.IN_USE, Exemptions.BRIEFLY);
      if (importance == Importance.PERSISTENT
          && key.type() != ActivityManager.INTENT_SENDER_ACTIVITY) {
        exemptions.noteTrampoline(key.uid());
      }
    }
  }
}
