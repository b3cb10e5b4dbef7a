package dev.morula.server.apps.intent;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.app.ActivityManager;
import android.app.IActivityManager;
import android.app.IApplicationThread;
import android.content.IIntentReceiver;
import android.content.IIntentSender;
import android.content.Intent;
import android.os.Bundle;
import android.os.IBinder;
import com.android.internal.os.IResultReceiver;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls on pending intents. */
public final class PendingIntentCalls extends IActivityManager.Default {
  private final PackageRegistry registry;
  private final PendingIntentSender pendingIntents;

  public PendingIntentCalls(PackageRegistry registry, PendingIntentSender pendingIntents) {
    this.registry = registry;
    this.pendingIntents = pendingIntents;
  }

  @Override
  public @Nullable IIntentSender getIntentSenderWithFeature(
      int type,
      String packageName,
      @Nullable String feature,
      @Nullable IBinder activity,
      @Nullable String who,
      int requestCode,
      Intent @Nullable [] intents,
      String @Nullable [] resolvedTypes,
      int flags,
      @Nullable Bundle options,
      int userId) {
    return pendingIntents.create(
        type, packageName, activity, who, requestCode, intents, resolvedTypes, flags, options);
  }

  @Override
  public void cancelIntentSender(IIntentSender sender) {
    pendingIntents.cancel(sender);
  }

  @Override
  public ActivityManager.PendingIntentInfo getInfoForIntentSender(IIntentSender sender) {
    return PendingIntentSender.describe(sender);
  }

  @Override
  public int sendIntentSender(
      @Nullable IApplicationThread thread,
      IIntentSender sender,
      @Nullable IBinder allowlistToken,
      int code,
      @Nullable Intent fillIn,
      @Nullable String resolvedType,
      @Nullable IIntentReceiver onFinished,
      @Nullable String requiredPermission,
      @Nullable Bundle options) {
    PendingIntentRecord record = PendingIntentRecord.of(sender);
    if (record == null) {
      Callbacks.tell(
          sender,
          own ->
              own.send(
                  code,
                  fillIn == null ? new Intent() : fillIn,
                  resolvedType,
                  null,
                  onFinished,
                  requiredPermission,
                  options));
      return ActivityManager.START_SUCCESS;
    }
    return pendingIntents.send(record, code, fillIn, onFinished, requiredPermission, options);
  }

  @Override
  public boolean registerIntentSenderCancelListenerEx(
      IIntentSender sender, IResultReceiver listener) {
    PendingIntentRecord record = PendingIntentRecord.of(sender);
    return record == null || record.addCancelListener(listener);
  }

  @Override
  public void unregisterIntentSenderCancelListener(IIntentSender sender, IResultReceiver listener) {
    PendingIntentRecord record = PendingIntentRecord.of(sender);
    if (record != null) {
      record.removeCancelListener(listener);
    }
  }

  @Override
  public boolean isIntentSenderTargetedToPackage(IIntentSender sender) {
    Intent intent = intentOf(sender);
    return intent != null && (intent.getPackage() != null || intent.getComponent() != null);
  }

  @Override
  public @Nullable Intent getIntentForIntentSender(IIntentSender sender) {
    registry
        .snapshot()
        .permissions()
        .enforce(
            Manifest.permission.GET_INTENT_SENDER_INTENT,
            Caller.current(),
            "getIntentForIntentSender()");
    return intentOf(sender);
  }

  @Override
  public @Nullable String getTagForIntentSender(IIntentSender sender, @Nullable String prefix) {
    Intent intent = intentOf(sender);
    return intent == null
        ? null
        : requireNonNullElse(prefix, "") + intent.toShortString(true, true, false, false);
  }

  private static @Nullable Intent intentOf(IIntentSender sender) {
    PendingIntentRecord record = PendingIntentRecord.of(sender);
    return record == null ? null : record.key().intent().getIntent();
  }
}
