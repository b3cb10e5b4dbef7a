package dev.morula.server.am;

import android.Manifest;
import android.app.ActivityManager;
import android.app.ActivityManager.RunningAppProcessInfo;
import android.app.ApplicationErrorReport;
import android.app.ApplicationExitInfo;
import android.app.ContentProviderHolder;
import android.app.IActivityManager;
import android.app.IApplicationThread;
import android.app.IServiceConnection;
import android.app.Notification;
import android.content.ComponentName;
import android.content.IIntentReceiver;
import android.content.IIntentSender;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ApplicationInfo;
import android.content.pm.IPackageDataObserver;
import android.content.pm.PackageManager;
import android.content.pm.ParceledListSlice;
import android.content.pm.ProviderInfo;
import android.content.res.Configuration;
import android.net.Uri;
import android.os.Bundle;
import android.os.Debug;
import android.os.IBinder;
import android.os.RemoteCallback;
import android.os.RemoteException;
import android.os.StrictMode;
import android.os.UserHandle;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.BroadcastResult;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.config.GlobalConfiguration;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Events;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.Loop;
import dev.morula.server.intent.PendingIntentRecord;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.pm.Permissions;
import dev.morula.server.process.HostMemory;
import dev.morula.server.process.Importance;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.ProcessRecord;
import dev.morula.server.provider.ContentProviders;
import dev.morula.server.service.ServiceRequests;
import dev.morula.server.uri.UriGrants;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service. */
@Facade
@Ignores(
    reason = "Hints to a scheduler that is the host's",
    methods = {"setRenderThread", "setHasTopUi"})
@Ignores(
    reason = "Times for ApplicationStartInfo, which is not kept",
    methods = {"finishAttachApplication", "addStartInfoTimestamp", "reportStartInfoViewTimestamps"})
@Ignores(
    reason = "A hint for the content capture service, which the device lacks",
    methods = "setActivityLocusContext")
@Ignores(
    reason = "Zygote reports every exit, and is believed sooner than a client",
    methods = "unstableProviderDied")
@Ignores(
    reason = "The device has no monkey, and restricts no app's battery use",
    methods = {"isUserAMonkey", "isBackgroundRestricted"})
final class ActivityManagerFacade extends IActivityManager.Default {
  private final Loop loop;
  private final LocalServices localServices;
  private final ServiceRequests services;
  private final UriGrants uriGrants;
  private final ErrorReports errorReports;
  private final PendingIntentSender pendingIntents;
  private final ProcessList processes;
  private final ContentProviders providers;
  private final Broadcasts broadcasts;
  private final PackageRegistry registry;
  private final PackageEvents packageEvents;

  ActivityManagerFacade(ActivityManagerParts parts) {
    loop = parts.loop();
    localServices = parts.localServices();
    processes = parts.processes();
    providers = parts.providers();
    broadcasts = parts.broadcasts();
    services = parts.services();
    errorReports = parts.errorReports();
    uriGrants = parts.uriGrants();
    registry = parts.registry();
    packageEvents = parts.packageEvents();
    pendingIntents = new PendingIntentSender(parts);
  }

  @Override
  public void attachApplication(IApplicationThread thread, long startSeq) {
    int pid = Caller.current().pid();
    loop.run(() -> processes.attach(pid, startSeq, thread));
  }

  @Override
  public void handleApplicationCrash(
      @Nullable IBinder thread, ApplicationErrorReport.ParcelableCrashInfo crash) {
    withCallingProcess(
        process -> {
          errorReports.crash(process, crash);
          processes.crashed(process, crash);
        });
  }

  @Override
  public void handleApplicationStrictModeViolation(
      @Nullable IBinder thread, int penalties, StrictMode.ViolationInfo violation) {
    int pid = Caller.current().pid();
    ProcessRecord process = loop.<@Nullable ProcessRecord>call(() -> processes.withPid(pid));
    if (process != null && (penalties & StrictMode.PENALTY_DROPBOX) != 0) {
      errorReports.strictMode(process, violation);
    }
  }

  /** The app has logged the message, and lives on, as it does on a user build. */
  @Override
  public boolean handleApplicationWtf(
      @Nullable IBinder thread,
      String tag,
      boolean system,
      ApplicationErrorReport.ParcelableCrashInfo crash,
      int immediateCallerPid) {
    Events.log().write("am_wtf", 0, Caller.current().pid(), tag, crash.exceptionMessage);
    return false;
  }

  /** A process that runs another package's code must end when that package does. */
  @Override
  public void addPackageDependency(String packageName) {
    withCallingProcess(process -> process.addPackage(packageName));
  }

  @Override
  public void forceStopPackage(String packageName, int userId) {
    Caller caller = Caller.current();
    permissions().enforce(Manifest.permission.FORCE_STOP_PACKAGES, caller, "forceStopPackage()");
    loop.run(() -> packageEvents.forceStop(packageName, "from pid " + caller.pid()));
  }

  @Override
  public void killBackgroundProcesses(String packageName, int userId) {
    Caller caller = Caller.current();
    permissions()
        .enforce(
            Manifest.permission.KILL_BACKGROUND_PROCESSES, caller, "killBackgroundProcesses()");
    boolean anyApp =
        permissions().isGranted(Manifest.permission.KILL_ALL_BACKGROUND_PROCESSES, caller.uid());
    loop.run(
        () ->
            processes.killBackground(
                process ->
                    process.packages().contains(packageName)
                        && (anyApp || process.uid() == caller.uid())));
  }

  @Override
  public boolean clearApplicationUserData(
      String packageName, boolean keepState, @Nullable IPackageDataObserver observer, int userId)
      throws RemoteException {
    Caller caller = Caller.current();
    if (!registry.snapshot().namesForUid(caller.uid()).contains(packageName)) {
      permissions()
          .enforce(Manifest.permission.CLEAR_APP_USER_DATA, caller, "clearApplicationUserData()");
    }
    boolean cleared;
    try {
      cleared =
          localServices.get(dev.morula.server.pm.PackageInstaller.class).clearData(packageName);
    } catch (IOException e) {
      throw new IllegalStateException(
          "Cannot clear the data of " + packageName + ": " + e.getMessage(), e);
    }
    if (observer != null) {
      observer.onRemoveCompleted(packageName, cleared);
    }
    return cleared;
  }

  @Override
  public List<RunningAppProcessInfo> getRunningAppProcesses() {
    int uid = Caller.current().uid();
    boolean seesAll = permissions().isGranted(Manifest.permission.REAL_GET_TASKS, uid);
    return loop.call(
        () ->
            processes.all().stream()
                .filter(process -> process.isAttached() && (seesAll || process.uid() == uid))
                .map(process -> describe(process, new RunningAppProcessInfo()))
                .toList());
  }

  @Override
  public void getMyMemoryState(RunningAppProcessInfo out) {
    withCallingProcess(process -> describe(process, out));
  }

  private RunningAppProcessInfo describe(ProcessRecord process, RunningAppProcessInfo info) {
    Importance importance = processes.importanceOf(process);
    info.processName = process.name();
    info.pid = process.pid();
    info.uid = process.uid();
    info.pkgList = process.packages().toArray(String[]::new);
    info.importance = importance.asReportedToApps();
    info.processState = importance.processState();
    return info;
  }

  @Override
  public ParceledListSlice<ApplicationExitInfo> getHistoricalProcessExitReasons(
      @Nullable String packageName, int pid, int max, int userId) {
    Caller caller = Caller.current();
    List<String> own = registry.snapshot().namesForUid(caller.uid());
    if (packageName != null && !own.contains(packageName)) {
      permissions().enforce(Manifest.permission.DUMP, caller, "getHistoricalProcessExitReasons()");
    }
    List<String> names = packageName == null ? own : List.of(packageName);
    return new ParceledListSlice<>(
        loop.call(
            () ->
                names.stream()
                    .flatMap(name -> processes.exits().of(name).stream())
                    .filter(exit -> pid == 0 || exit.getPid() == pid)
                    .limit(max > 0 ? max : Long.MAX_VALUE)
                    .toList()));
  }

  /** Of its own processes an app learns the private memory, which stands for the PSS too. */
  @Override
  public Debug.MemoryInfo[] getProcessMemoryInfo(int[] pids) {
    int uid = Caller.current().uid();
    return IntStream.of(pids)
        .mapToObj(
            pid -> {
              var info = new Debug.MemoryInfo();
              ProcessRecord process =
                  loop.<@Nullable ProcessRecord>call(() -> processes.withPid(pid));
              if (process != null && process.uid() == uid) {
                info.otherPrivateDirty = Math.toIntExact(new HostMemory().privateBytes(pid) >> 10);
                info.otherPss = info.otherPrivateDirty;
              }
              return info;
            })
        .toArray(Debug.MemoryInfo[]::new);
  }

  /** The device's memory is the host's. */
  @Override
  public void getMemoryInfo(ActivityManager.MemoryInfo out) {
    out.totalMem = android.os.Process.getTotalMemory();
    out.advertisedMem = out.totalMem;
    out.availMem = android.os.Process.getFreeMemory();
  }

  @Override
  public Configuration getConfiguration() {
    return localServices.get(GlobalConfiguration.class).get();
  }

  @Override
  public int checkPermission(String permission, int pid, int uid) {
    return permissions().check(permission, uid);
  }

  @Override
  public int checkPermissionForDevice(String permission, int pid, int uid, int deviceId) {
    return permissions().check(permission, uid);
  }

  @Override
  public int checkUriPermission(
      Uri uri, int pid, int uid, int mode, int userId, @Nullable IBinder callerToken) {
    return uid == android.os.Process.ROOT_UID
            || (Intent.isAccessUriMode(mode) && uriGrants.allow(uid, uri, mode))
        ? PackageManager.PERMISSION_GRANTED
        : PackageManager.PERMISSION_DENIED;
  }

  @Override
  public void grantUriPermission(
      IApplicationThread thread, String targetPackage, Uri uri, int mode, int userId) {
    ApplicationInfo target = registry.snapshot().applicationInfo(targetPackage, 0);
    if (target != null) {
      uriGrants.grant(Caller.current().uid(), target.uid, uri, mode, null);
    }
  }

  @Override
  public void revokeUriPermission(
      IApplicationThread thread, @Nullable String targetPackage, Uri uri, int mode, int userId) {
    uriGrants.revoke(
        Caller.current().uid(),
        uid ->
            targetPackage == null || registry.snapshot().namesForUid(uid).contains(targetPackage),
        uri,
        mode);
  }

  @Override
  public int getCurrentUserId() {
    return UserHandle.USER_SYSTEM;
  }

  @Override
  public boolean isUserRunning(int userId, int flags) {
    return userId == UserHandle.USER_SYSTEM && (flags & ActivityManager.FLAG_AND_LOCKED) == 0;
  }

  @Override
  public @Nullable ContentProviderHolder getContentProvider(
      IApplicationThread thread,
      String callingPackage,
      String authority,
      int userId,
      boolean stable) {
    Caller caller = Caller.current();
    ProviderInfo info = registry.snapshot().provider(authority, 0);
    if (info == null) {
      return null;
    }
    if (!uriGrants.reach(caller.uid(), authority)) {
      ContentProviders.enforceAccess(info, caller, permissions());
    }
    registry.setStopped(info.packageName, false);
    return loop.call(
        () -> providers.acquire(processes.ofCaller(thread, caller), info, authority, stable));
  }

  @Override
  public void publishContentProviders(
      IApplicationThread thread, List<ContentProviderHolder> holders) {
    Caller caller = Caller.current();
    loop.run(
        () -> {
          ProcessRecord host = processes.ofCaller(thread, caller);
          for (ProviderInfo declared : registry.snapshot().providersOf(host.name(), host.uid())) {
            for (ContentProviderHolder holder : holders) {
              if (holder.provider != null
                  && declared.getComponentName().equals(holder.info.getComponentName())) {
                providers.publish(host, declared, holder.provider);
              }
            }
          }
        });
  }

  @Override
  public boolean refContentProvider(IBinder connection, int stableDelta, int unstableDelta) {
    return loop.call(() -> providers.changeReferences(connection, stableDelta, unstableDelta));
  }

  @Override
  public void removeContentProvider(IBinder connection, boolean stable) {
    loop.post(() -> providers.release(connection, stable));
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

  @Override
  public @Nullable ComponentName startService(
      IApplicationThread thread,
      Intent intent,
      @Nullable String resolvedType,
      boolean foreground,
      String callingPackage,
      @Nullable String feature,
      int userId) {
    return services.start(intent, resolvedType, foreground, Caller.current());
  }

  @Override
  public int stopService(
      IApplicationThread thread, Intent intent, @Nullable String resolvedType, int userId) {
    return services.stop(intent, resolvedType, Caller.current()) ? 1 : 0;
  }

  @Override
  public boolean stopServiceToken(ComponentName name, IBinder token, int startId) {
    return services.stopSelf(token, startId);
  }

  @Override
  public int bindServiceInstance(
      IApplicationThread thread,
      @Nullable IBinder activity,
      Intent intent,
      @Nullable String resolvedType,
      IServiceConnection connection,
      long flags,
      @Nullable String instanceName,
      String callingPackage,
      int userId) {
    if (instanceName != null) {
      throw Unsupported.of("bindIsolatedService");
    }
    return services.bind(thread, intent, resolvedType, connection, flags, Caller.current()) ? 1 : 0;
  }

  @Override
  public boolean unbindService(IServiceConnection connection) {
    return services.unbind(connection);
  }

  @Override
  public void publishService(IBinder token, Intent intent, @Nullable IBinder binder) {
    services.published(token, intent, binder);
  }

  @Override
  public void unbindFinished(IBinder token, Intent intent) {
    services.wantsRebind(token, intent);
  }

  @Override
  public void serviceDoneExecuting(
      IBinder token, int type, int startId, int result, @Nullable Intent intent) {
    services.doneExecuting(token, type, startId, result);
  }

  @Override
  public void setServiceForeground(
      ComponentName name,
      IBinder token,
      int id,
      @Nullable Notification notification,
      int flags,
      int type) {
    services.setForeground(token, id, notification, flags, type, Caller.current());
  }

  @Override
  public int getForegroundServiceType(ComponentName name, IBinder token) {
    return services.foregroundType(token);
  }

  @Override
  public List<ActivityManager.RunningServiceInfo> getServices(int max, int flags) {
    return services.running(max, Caller.current());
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

  @Override
  public void getMimeTypeFilterAsync(Uri uri, int userId, RemoteCallback callback) {
    // It is asked only for a provider that the caller cannot open, whose types are hidden too.
    callback.sendResult(Bundle.EMPTY);
  }

  private void withCallingProcess(Consumer<ProcessRecord> action) {
    int pid = Caller.current().pid();
    loop.run(
        () -> {
          ProcessRecord process = processes.withPid(pid);
          if (process != null) {
            action.accept(process);
          }
        });
  }

  private Permissions permissions() {
    return registry.snapshot().permissions();
  }
}
