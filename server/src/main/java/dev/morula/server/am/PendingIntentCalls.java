package dev.morula.server.am;

import android.app.ActivityManager;
import android.app.IApplicationThread;
import android.content.IIntentReceiver;
import android.content.IIntentSender;
import android.content.Intent;
import android.os.Bundle;
import android.os.IBinder;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.intent.PendingIntentRecord;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls on pending intents. */
abstract class PendingIntentCalls extends ServiceCalls {
  PendingIntentCalls(ActivityManagerParts parts) {
    super(parts);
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
        type, packageName, activity, who, requestCode, intents, resolvedTypes, flags);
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
      throw Unsupported.of("an IntentSender that an app implements itself");
    }
    return pendingIntents.send(record, code, fillIn, onFinished, requiredPermission);
  }
}
