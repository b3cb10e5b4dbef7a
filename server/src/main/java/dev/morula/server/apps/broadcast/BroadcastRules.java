package dev.morula.server.apps.broadcast;

import android.Manifest;
import android.app.AlarmManager;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ActivityInfo;
import android.os.Build;
import android.os.UserHandle;
import android.provider.CalendarContract;
import android.util.Slog;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.state.Permissions;
import java.util.Set;
import java.util.stream.IntStream;

/** Who may send a broadcast, and who may receive it. */
record BroadcastRules(Packages packages) {
  /** Implicit broadcasts that still start an app: those of AOSP's list that this device sends. */
  private static final Set<String> REACH_MANIFESTS =
      Set.of(
          Intent.ACTION_LOCALE_CHANGED,
          Intent.ACTION_TIME_CHANGED,
          Intent.ACTION_TIMEZONE_CHANGED,
          AlarmManager.ACTION_NEXT_ALARM_CLOCK_CHANGED,
          Intent.ACTION_MEDIA_SCANNER_SCAN_FILE,
          CalendarContract.ACTION_EVENT_REMINDER,
          Intent.ACTION_PACKAGE_DATA_CLEARED,
          Intent.ACTION_PACKAGE_FULLY_REMOVED);

  void checkSender(Broadcast broadcast) {
    int uid = broadcast.senderUid();
    String action = broadcast.intent().getAction();
    if (!new Caller(0, uid).isSystem() && packages.isProtectedBroadcast(action)) {
      throw new SecurityException(
          "Permission Denial: not allowed to send broadcast " + action + " from uid=" + uid);
    }
    if (closesDialogsWithoutLeave(broadcast)
        && packages.targetsAtLeast(uid, Build.VERSION_CODES.S)) {
      throw new SecurityException(
          "Permission Denial: "
              + action
              + " broadcast from uid="
              + uid
              + " requires "
              + Manifest.permission.BROADCAST_CLOSE_SYSTEM_DIALOGS
              + ".");
    }
    if (broadcast.sticky()
        && !packages.permissions().isGranted(Manifest.permission.BROADCAST_STICKY, uid)) {
      throw new SecurityException(
          "Permission Denial: broadcastIntent() requesting a sticky broadcast from uid="
              + uid
              + " requires "
              + Manifest.permission.BROADCAST_STICKY);
    }
    if (broadcast.sticky() && broadcast.intent().getComponent() != null) {
      throw new SecurityException("Sticky broadcasts can't target a specific component");
    }
  }

  private boolean closesDialogsWithoutLeave(Broadcast broadcast) {
    return "android.intent.action.CLOSE_SYSTEM_DIALOGS".equals(broadcast.intent().getAction())
        && !packages
            .permissions()
            .isGranted(Manifest.permission.BROADCAST_CLOSE_SYSTEM_DIALOGS, broadcast.senderUid());
  }

  boolean admits(Broadcast broadcast, Receiver receiver) {
    Permissions permissions = packages.permissions();
    int sender = broadcast.senderUid();
    if (!broadcast.audience().admitsUid().test(receiver.uid())
        || !broadcast.audience().requiredPermissions().stream()
            .allMatch(needed -> permissions.isGranted(needed, receiver.uid()))) {
      return false;
    }
    if (!receiver.exported() && isImplicitForExportedOnly(broadcast)) {
      return false;
    }
    return switch (receiver) {
      case Receiver.Registered registered ->
          (registered.exported()
                  || sender == registered.uid()
                  || sender == android.os.Process.SYSTEM_UID
                  || sender == android.os.Process.ROOT_UID)
              && (registered.senderPermission() == null
                  || permissions.isGranted(registered.senderPermission(), sender));
      case Receiver.Declared declared ->
          permissions.denial(declared.info(), declared.info().permission, sender) == null
              && (declared.info().directBootAware
                  || !Intent.ACTION_LOCKED_BOOT_COMPLETED.equals(broadcast.intent().getAction()))
              && reachesManifest(broadcast, declared.info());
    };
  }

  /**
   * From target 34, even an app's own receiver must be exported for an intent that names no
   * package.
   */
  private boolean isImplicitForExportedOnly(Broadcast broadcast) {
    return broadcast.intent().getComponent() == null
        && broadcast.intent().getPackage() == null
        && !UserHandle.isCore(broadcast.senderUid())
        && packages.targetsAtLeast(broadcast.senderUid(), Build.VERSION_CODES.UPSIDE_DOWN_CAKE);
  }

  private boolean reachesManifest(Broadcast broadcast, ActivityInfo receiver) {
    Intent intent = broadcast.intent();
    boolean reaches =
        intent.getComponent() != null
            || intent.getPackage() != null
            || broadcast.audience().requiredPermissions().stream()
                .anyMatch(packages.permissions()::isSignature)
            || receiver.applicationInfo.targetSdkVersion < Build.VERSION_CODES.O
            || (broadcast.hasFlag(Intent.FLAG_RECEIVER_INCLUDE_BACKGROUND)
                && broadcast.senderUid() < android.os.Process.FIRST_APPLICATION_UID)
            || (intent.getAction() != null && REACH_MANIFESTS.contains(intent.getAction()));
    if (!reaches) {
      Slog.w(
          "BroadcastQueue",
          "Background execution not allowed: receiving "
              + intent
              + " to "
              + receiver.getComponentName().flattenToShortString());
    }
    return reaches;
  }

  /** Reads a receiver's export flags, which an app must give unless it hears only the system. */
  boolean isExported(ProcessRecord process, IntentFilter filter, int flags) {
    boolean exported = (flags & Context.RECEIVER_EXPORTED) != 0;
    boolean notExported = (flags & Context.RECEIVER_NOT_EXPORTED) != 0;
    if (exported && notExported) {
      throw new IllegalArgumentException(
          "Receiver can't specify both RECEIVER_EXPORTED and RECEIVER_NOT_EXPORTED flag");
    }
    boolean mustSay =
        !process.isSystemServer()
            && process.info().targetSdkVersion >= Build.VERSION_CODES.UPSIDE_DOWN_CAKE;
    if (mustSay
        && !exported
        && !notExported
        && !IntStream.range(0, filter.countActions())
            .mapToObj(filter::getAction)
            .allMatch(packages::isProtectedBroadcast)) {
      throw new SecurityException(
          process.info().packageName
              + ": One of RECEIVER_EXPORTED or RECEIVER_NOT_EXPORTED should be specified when a receiver isn't being registered exclusively for system broadcasts");
    }
    return !notExported;
  }
}
