package dev.morula.server.apps.broadcast;

import android.Manifest;
import android.app.ActivityManager;
import android.app.AppOpsManager;
import android.app.BroadcastOptions;
import android.app.IActivityManager;
import android.app.IApplicationThread;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.IntentFilter;
import android.os.Bundle;
import android.os.IBinder;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Permissions;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls on broadcasts. */
public final class BroadcastCalls extends IActivityManager.Default {
  private final Loop loop;
  private final PackageRegistry registry;
  private final ProcessList processes;
  private final Broadcasts broadcasts;
  private final AppOps appOps;

  public BroadcastCalls(
      Loop loop,
      PackageRegistry registry,
      ProcessList processes,
      Broadcasts broadcasts,
      AppOps appOps) {
    this.loop = loop;
    this.registry = registry;
    this.processes = processes;
    this.broadcasts = broadcasts;
    this.appOps = appOps;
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
    int user = permissions().incomingUser(caller, userId, "registerReceiver");
    return loop.<@Nullable Intent>call(
        () -> {
          if (receiver != null) {
            broadcasts.register(
                processes.ofCaller(thread, caller),
                packageName,
                receiver,
                filter,
                permission,
                user,
                flags);
          }
          return broadcasts.sticky(filter, user);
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
      @Nullable Bundle optionsBundle,
      boolean ordered,
      boolean sticky,
      int userId) {
    if (intent.hasFileDescriptors()) {
      throw new IllegalArgumentException("File descriptors passed in Intent");
    }
    Caller caller = Caller.current();
    BroadcastOptions options = BroadcastOptions.fromBundleNullable(optionsBundle);
    if (options != null && options.getTemporaryAppAllowlistDuration() > 0) {
      permissions()
          .enforce(
              Manifest.permission.CHANGE_DEVICE_IDLE_TEMP_WHITELIST,
              caller,
              "a broadcast that lifts background limits");
    }
    var audience =
        new Audience(
            permissions().incomingUser(caller, userId, "broadcast"),
            listOf(requiredPermissions),
            admitting(listOf(excludedPermissions), listOf(excludedPackages), appOp),
            options);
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
                  audience,
                  ordered,
                  sticky,
                  new BroadcastResult(resultCode, resultData, resultExtras),
                  onResult));
        });
    return ActivityManager.BROADCAST_SUCCESS;
  }

  private IntPredicate admitting(
      List<String> excludedPermissions, List<String> excludedPackages, int appOp) {
    return uid ->
        excludedPermissions.stream()
                .noneMatch(permission -> permissions().isGranted(permission, uid))
            && excludedPackages.stream()
                .noneMatch(name -> registry.snapshot().namesForUid(uid).contains(name))
            && (appOp == AppOpsManager.OP_NONE || appOps.allows(appOp, uid));
  }

  private static List<String> listOf(String @Nullable [] names) {
    return names == null ? List.of() : Stream.of(names).filter(Objects::nonNull).toList();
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
                    sender.userId(),
                    processes.importanceOf(sender).processState(),
                    android.os.Process.INVALID_UID,
                    null));
  }

  @Override
  public void unbroadcastIntent(IApplicationThread thread, Intent intent, int userId) {
    Caller caller = Caller.current();
    permissions().enforce(Manifest.permission.BROADCAST_STICKY, caller, "unbroadcastIntent()");
    int user = permissions().incomingUser(caller, userId, "removeStickyBroadcast");
    loop.run(() -> broadcasts.removeSticky(intent, user));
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

  private Permissions permissions() {
    return registry.snapshot().permissions();
  }
}
