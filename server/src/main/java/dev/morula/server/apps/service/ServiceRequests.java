package dev.morula.server.apps.service;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.app.ActivityManager;
import android.app.ActivityThread;
import android.app.IApplicationThread;
import android.app.IServiceConnection;
import android.app.Notification;
import android.app.Service;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.os.Build;
import android.os.IBinder;
import android.util.Slog;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.firewall.IntentFirewall;
import dev.morula.server.apps.process.Exemptions;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.apps.uri.UriGrants;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks what apps and the shell ask of services, and takes it to the loop. */
public final class ServiceRequests {
  /**
   * {@code ContextImpl} turns a reply with this package into the exception for a background start.
   */
  private static final String NOT_ALLOWED = "?";

  private final Loop loop;
  private final ProcessList processes;
  private final PackageRegistry registry;
  private final ActiveServices services;
  private final UriGrants uriGrants;
  private final IntentFirewall firewall;
  private volatile @Nullable ForegroundNotifier notifier;

  public ServiceRequests(
      Loop loop,
      ProcessList processes,
      PackageRegistry registry,
      UriGrants uriGrants,
      IntentFirewall firewall) {
    this.loop = loop;
    this.processes = processes;
    this.registry = registry;
    this.uriGrants = uriGrants;
    this.firewall = firewall;
    services =
        new ActiveServices(
            loop,
            processes,
            () -> requireNonNull(notifier, "The notification manager has not started"),
            uriGrants::release);
    processes.addListener(services);
    processes.exemptions().addActivityRule(services::isBoundForActivityStarts);
  }

  /** The notification manager starts later than services, and before any app. */
  public void postNotificationsWith(ForegroundNotifier notifier) {
    this.notifier = notifier;
  }

  /**
   * Returns the service's name, null if there is none, or a name that {@link #refusal} explains.
   */
  public @Nullable ComponentName start(
      Intent intent, @Nullable String resolvedType, boolean foreground, Caller caller, int userId) {
    ServiceInfo info = resolve(intent, resolvedType, caller, userId, "start");
    if (info == null) {
      return null;
    }
    uriGrants.enforceCanGrant(intent, caller.uid(), info.applicationInfo.uid);
    return loop.call(
        () -> {
          ApplicationInfo app = info.applicationInfo;
          Exemptions.Reason reason = mayStartForeground(caller.uid());
          ServiceRecord existing = services.find(info);
          if (foreground
              && app.targetSdkVersion >= Build.VERSION_CODES.S
              && reason == null
              && (existing == null || existing.mayBeForeground == null)) {
            return new ComponentName(
                NOT_ALLOWED,
                "startForegroundService() not allowed due to mAllowStartForeground false: service "
                    + info.getComponentName().flattenToShortString());
          }
          if (!foreground
              && ServiceRecord.isLimitedInBackground(app)
              && (existing == null || !existing.started)
              && !processes.isActive(app.uid)) {
            return new ComponentName(NOT_ALLOWED, "app is in background uid " + app.uid);
          }
          registry.noteStarted(app);
          uriGrants.grant(intent, caller.uid(), app.uid, services.recordOf(info, null));
          services.recordOf(info, null).allowForeground(reason);
          services.start(info, new Intent(intent), foreground);
          return info.getComponentName();
        });
  }

  private Exemptions.@Nullable Reason mayStartForeground(int uid) {
    return registry.snapshot().isOfImage(uid)
        ? Exemptions.Reason.IN_USE
        : processes.mayStartForegroundService(uid);
  }

  /** Why {@link #start} refused, or null if it did not. */
  public static @Nullable String refusal(ComponentName reply) {
    return reply.getPackageName().equals(NOT_ALLOWED) ? reply.getClassName() : null;
  }

  /** Returns whether the service was there to stop. */
  public boolean stop(Intent intent, @Nullable String resolvedType, Caller caller, int userId) {
    ServiceInfo info = resolve(intent, resolvedType, caller, userId, "stop");
    return info != null
        && loop.call(
            () -> {
              ServiceRecord service = services.find(info);
              if (service != null) {
                services.stop(service);
              }
              return service != null;
            });
  }

  public boolean stopSelf(IBinder token, int startId) {
    return loop.call(
        () -> {
          ServiceRecord service = services.forToken(token);
          return service != null && services.stopSelf(service, startId);
        });
  }

  /** Returns whether there is such a service, and the caller has room for the connection. */
  public boolean bind(
      IApplicationThread thread,
      Intent intent,
      @Nullable String resolvedType,
      @Nullable String instanceName,
      IServiceConnection callback,
      long flags,
      Caller caller,
      int userId) {
    ServiceInfo info = resolve(intent, resolvedType, caller, userId, "bind to");
    if (info == null) {
      return false;
    }
    if ((flags
            & (Context.BIND_EXTERNAL_SERVICE_LONG
                | Integer.toUnsignedLong(Context.BIND_EXTERNAL_SERVICE)))
        != 0) {
      throw Unsupported.of("BIND_EXTERNAL_SERVICE");
    }
    if (instanceName != null && (info.flags & ServiceInfo.FLAG_ISOLATED_PROCESS) == 0) {
      throw new IllegalArgumentException(
          "Can't use instance name '"
              + instanceName
              + "' with non-isolated non-sdk sandbox service '"
              + info.name
              + "'");
    }
    if (instanceName != null && !instanceName.matches("[\\w.]*")) {
      throw new IllegalArgumentException("Illegal instanceName");
    }
    registry.noteStarted(info.applicationInfo);
    return loop.call(
        () ->
            services.bind(
                info,
                instanceName,
                new Intent(intent),
                processes.ofCaller(thread, caller),
                callback,
                flags));
  }

  /** The Binder that a running service has published for an intent. */
  public @Nullable IBinder peek(Intent intent, @Nullable String resolvedType, Caller caller) {
    ServiceInfo info = resolve(intent, resolvedType, caller, caller.userId(), "peek at");
    return loop.<@Nullable IBinder>call(
        () -> {
          ServiceRecord service = info == null ? null : services.find(info);
          ServiceBinding binding =
              service == null ? null : service.bindings.get(new Intent.FilterComparison(intent));
          return binding == null ? null : binding.binder;
        });
  }

  /** Whether a foreground service has run for longer than its type allows. */
  public boolean isOverTime(IBinder token) {
    return loop.call(
        () -> {
          ServiceRecord service = services.forToken(token);
          return service != null && service.overTime;
        });
  }

  public boolean unbind(IServiceConnection callback) {
    return loop.call(() -> services.unbind(callback.asBinder()));
  }

  public void published(IBinder token, Intent intent, @Nullable IBinder binder) {
    report(token, service -> services.published(service, intent, binder));
  }

  public void wantsRebind(IBinder token, Intent intent) {
    report(token, service -> services.wantsRebind(service, intent));
  }

  public void doneExecuting(IBinder token, int type, int startId, int result) {
    report(
        token,
        service -> {
          if (type == ActivityThread.SERVICE_DONE_EXECUTING_START) {
            services.startAnswered(service, startId, result);
          } else {
            services.answered(service);
          }
        });
  }

  /** {@code startForeground}, or with an id of zero {@code stopForeground}. */
  public void setForeground(
      IBinder token,
      int id,
      @Nullable Notification notification,
      int flags,
      int type,
      Caller caller) {
    loop.run(
        () -> {
          ServiceRecord service = services.forToken(token);
          if (service == null) {
            return;
          }
          if (id == 0) {
            services.foreground.leave(service, (flags & Service.STOP_FOREGROUND_REMOVE) != 0);
            service.mayBeForeground = null;
            return;
          }
          if (notification == null) {
            throw new IllegalArgumentException("null notification");
          }
          if (service.info.applicationInfo.targetSdkVersion >= Build.VERSION_CODES.P) {
            registry
                .snapshot()
                .permissions()
                .enforce(Manifest.permission.FOREGROUND_SERVICE, caller, "startForeground");
          }
          services.foreground.reconsider(service, mayStartForeground(service.key.uid()));
          services.foreground.enter(
              service,
              id,
              notification,
              type,
              permission ->
                  registry.snapshot().permissions().isGranted(permission, service.key.uid()));
        });
  }

  public int foregroundType(IBinder token) {
    return loop.call(
        () -> {
          ServiceRecord service = services.forToken(token);
          return service == null
              ? ServiceInfo.FOREGROUND_SERVICE_TYPE_NONE
              : service.foregroundType;
        });
  }

  /** The user has removed a task. Call it on the loop. */
  public void taskRemoved(String packageName, Intent rootIntent) {
    services.taskRemoved(new StoppedPackage(packageName, registry.users().current()), rootIntent);
  }

  /** The caller's own services, or all of them for the system and the shell. */
  public List<ActivityManager.RunningServiceInfo> running(int max, Caller caller) {
    boolean seesAll =
        registry
            .snapshot()
            .permissions()
            .isGranted(Manifest.permission.REAL_GET_TASKS, caller.uid());
    return loop.call(
        () ->
            services.all().stream()
                .filter(service -> seesAll || service.info.applicationInfo.uid == caller.uid())
                .limit(Math.max(max, 0))
                .map(ServiceReports::describe)
                .toList());
  }

  /**
   * {@code dumpsys activity services}, of those whose names contain {@code filter}. On the loop.
   */
  public void dump(PrintWriter out, String filter) {
    ServiceReports.dump(out, services.all(), filter);
  }

  /** A report may come from a service that has been destroyed meanwhile, and still counts. */
  private void report(IBinder token, Consumer<ServiceRecord> report) {
    if (!(token instanceof ServiceRecord service)) {
      throw new IllegalArgumentException("Invalid service token");
    }
    loop.post(
        () -> {
          if (service.process != null) {
            report.accept(service);
          }
        });
  }

  private @Nullable ServiceInfo resolve(
      Intent intent, @Nullable String resolvedType, Caller caller, int userId, String verb) {
    if (intent.hasFileDescriptors()) {
      throw new IllegalArgumentException("File descriptors passed in Intent");
    }
    Packages packages = registry.snapshot(caller, userId, "service");
    List<ResolveInfo> matches =
        packages.resolver().query(ComponentKind.SERVICE, intent, resolvedType, 0).stream()
            .filter(registry.visibleTo(caller.uid())::covers)
            .toList();
    if (matches.isEmpty() || !packages.isRunning()) {
      Slog.w(
          "ActivityManager",
          "Unable to start service " + intent + " U=" + packages.userId() + ": not found");
      return null;
    }
    ServiceInfo info = matches.getFirst().serviceInfo;
    String denial = packages.permissions().denial(info, info.permission, caller.uid());
    if (denial != null) {
      throw new SecurityException("Not allowed to " + verb + " service " + intent + ": " + denial);
    }
    if (!firewall.allows(ComponentKind.SERVICE, intent, resolvedType, info, caller.uid())) {
      throw new SecurityException(
          "Not allowed to "
              + verb
              + " service "
              + intent
              + " without permission blocked by firewall");
    }
    registry.makeVisible(info.applicationInfo.uid, caller.uid());
    return info;
  }
}
