package dev.morula.server.am;

import android.Manifest;
import android.app.ActivityManager;
import android.app.IApplicationThread;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Bundle;
import android.os.IBinder;
import android.os.UserHandle;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.BroadcastResult;
import dev.morula.server.core.Caller;
import dev.morula.server.process.ProcessRecord;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls on broadcasts. */
abstract class BroadcastCalls extends ProviderCalls {
  BroadcastCalls(ActivityManagerParts parts) {
    super(parts);
  }

  @Override
  public @Nullable Intent registerReceiverWithFeature(
      IApplicationThread thread,
      String packageName,
      @Nullable String feature,
      @Nullable String receiverId,
      @Nullable IIntentReceiver receiver,
      IntentFilter filter,
      @Nullable String permission,
      int userId,
      int flags) {
    Caller caller = Caller.current();
    registry.snapshot().enforceOwner(caller.uid(), packageName);
    return loop.<@Nullable Intent>call(
        () -> {
          if (receiver != null) {
            broadcasts.register(
                processes.ofCaller(thread, caller),
                packageName,
                receiver,
                filter,
                permission,
                flags);
          }
          return broadcasts.sticky(filter);
        });
  }

  @Override
  public void unregisterReceiver(IIntentReceiver receiver) {
    loop.run(() -> broadcasts.unregister(receiver));
  }

  @Override
  public int broadcastIntentWithFeature(
      @Nullable IApplicationThread thread,
      @Nullable String feature,
      Intent intent,
      @Nullable String resolvedType,
      @Nullable IIntentReceiver resultTo,
      int resultCode,
      @Nullable String resultData,
      @Nullable Bundle resultExtras,
      String @Nullable [] requiredPermissions,
      String @Nullable [] excludedPermissions,
      String @Nullable [] excludedPackages,
      int appOp,
      @Nullable Bundle options,
      boolean ordered,
      boolean sticky,
      int userId) {
    if (intent.hasFileDescriptors()) {
      throw new IllegalArgumentException("File descriptors passed in Intent");
    }
    if ((excludedPermissions != null && excludedPermissions.length > 0)
        || (excludedPackages != null && excludedPackages.length > 0)) {
      throw Unsupported.of("a broadcast that excludes permissions or packages");
    }
    Caller caller = Caller.current();
    List<String> required =
        requiredPermissions == null
            ? List.of()
            : Stream.of(requiredPermissions).filter(Objects::nonNull).toList();
    loop.run(
        () -> {
          Consumer<BroadcastResult> onResult =
              resultTo == null
                  ? null
                  : replyTo(processes.ofCaller(thread, caller), resultTo, intent);
          broadcasts.send(
              new Broadcast(
                  new Intent(intent),
                  resolvedType,
                  caller.uid(),
                  required,
                  ordered,
                  sticky,
                  new BroadcastResult(resultCode, resultData, resultExtras),
                  onResult));
        });
    return ActivityManager.BROADCAST_SUCCESS;
  }

  private Consumer<BroadcastResult> replyTo(
      ProcessRecord sender, IIntentReceiver receiver, Intent intent) {
    return result ->
        processes.send(
            sender,
            thread ->
                thread.scheduleRegisteredReceiver(
                    receiver,
                    intent,
                    result.code(),
                    result.data(),
                    result.extras(),
                    /* ordered= */ false,
                    /* sticky= */ false,
                    /* assumeDelivered= */ true,
                    UserHandle.USER_SYSTEM,
                    processes.importanceOf(sender).processState(),
                    android.os.Process.INVALID_UID,
                    null));
  }

  @Override
  public void unbroadcastIntent(IApplicationThread thread, Intent intent, int userId) {
    permissions()
        .enforce(Manifest.permission.BROADCAST_STICKY, Caller.current(), "unbroadcastIntent()");
    loop.run(() -> broadcasts.removeSticky(intent));
  }

  @Override
  public void finishReceiver(
      IBinder thread,
      int resultCode,
      @Nullable String resultData,
      @Nullable Bundle resultExtras,
      boolean abort,
      int flags) {
    loop.post(
        () -> {
          ProcessRecord process = processes.withThread(thread);
          if (process != null) {
            broadcasts.finish(
                process, new BroadcastResult(resultCode, resultData, resultExtras), abort);
          }
        });
  }
}
