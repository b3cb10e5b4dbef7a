package dev.morula.server.service;

import android.Manifest;
import android.app.ActivityManager;
import android.app.ActivityThread;
import android.app.IApplicationThread;
import android.app.IServiceConnection;
import android.app.Notification;
import android.app.Service;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.os.Build;
import android.os.IBinder;
import android.util.Slog;
import dev.morula.server.core.Caller;
import dev.morula.server.core.LocalServices;
import dev.morula.server.core.Loop;
import dev.morula.server.pm.ComponentKind;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.pm.Packages;
import dev.morula.server.process.ProcessList;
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

  public ServiceRequests(Loop loop, ProcessList processes, LocalServices localServices) {
    this.loop = loop;
    this.processes = processes;
    registry = localServices.get(PackageRegistry.class);
    services = new ActiveServices(loop, processes, new ServiceNotifications(localServices));
    processes.addListener(services);
  }

  /**
   * Returns the service's name, null if there is none, or a name that {@link #refusal} explains.
   */
  public @Nullable ComponentName start(
      Intent intent, @Nullable String resolvedType, boolean foreground, Caller caller) {
    ServiceInfo info = resolve(intent, resolvedType, caller, "start");
    if (info == null) {
      return null;
    }
    return loop.call(
        () -> {
          ApplicationInfo app = info.applicationInfo;
          if (foreground
              && app.targetSdkVersion >= Build.VERSION_CODES.S
              && caller.uid() >= android.os.Process.FIRST_APPLICATION_UID
              && !processes.isActive(caller.uid())) {
            return new ComponentName(
                NOT_ALLOWED,
                "startForegroundService() not allowed due to mAllowStartForeground false: service "
                    + info.getComponentName().flattenToShortString());
          }
          ServiceRecord existing = services.find(info.getComponentName());
          if (!foreground
              && ServiceRecord.isLimitedInBackground(app)
              && (existing == null || !existing.started)
              && !processes.isActive(app.uid)) {
            return new ComponentName(NOT_ALLOWED, "app is in background uid " + app.uid);
          }
          registry.setStopped(info.packageName, false);
          services.start(info, new Intent(intent), foreground);
          return info.getComponentName();
        });
  }

  /** Why {@link #start} refused, or null if it did not. */
  public static @Nullable String refusal(ComponentName reply) {
    return reply.getPackageName().equals(NOT_ALLOWED) ? reply.getClassName() : null;
  }

  /** Returns whether the service was there to stop. */
  public boolean stop(Intent intent, @Nullable String resolvedType, Caller caller) {
    ServiceInfo info = resolve(intent, resolvedType, caller, "stop");
    return info != null
        && loop.call(
            () -> {
              ServiceRecord service = services.find(info.getComponentName());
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

  /** Returns whether there is such a service. */
  public boolean bind(
      IApplicationThread thread,
      Intent intent,
      @Nullable String resolvedType,
      IServiceConnection callback,
      long flags,
      Caller caller) {
    ServiceInfo info = resolve(intent, resolvedType, caller, "bind to");
    if (info != null) {
      registry.setStopped(info.packageName, false);
      loop.run(
          () ->
              services.bind(
                  info, new Intent(intent), processes.ofCaller(thread, caller), callback, flags));
    }
    return info != null;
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
          services.foreground.enter(service, id, notification, type);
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
    services.taskRemoved(packageName, rootIntent);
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
                .map(ServiceRequests::describe)
                .toList());
  }

  private static ActivityManager.RunningServiceInfo describe(ServiceRecord service) {
    var info = new ActivityManager.RunningServiceInfo();
    info.service = service.name();
    info.pid = service.process == null ? 0 : service.process.pid();
    info.uid = service.info.applicationInfo.uid;
    info.process = service.info.processName;
    info.started = service.started;
    info.foreground = service.foregroundId != 0;
    info.clientCount = service.connections().size();
    info.crashCount = service.crashes;
    info.activeSince = service.createTime.toMillis();
    return info;
  }

  /**
   * {@code dumpsys activity services}, of those whose names contain {@code filter}. On the loop.
   */
  public void dump(PrintWriter out, String filter) {
    out.println("ACTIVITY MANAGER SERVICES (dumpsys activity services)");
    List<ServiceRecord> shown =
        services.all().stream()
            .filter(
                service ->
                    service.name().flattenToString().contains(filter)
                        || service.name().flattenToShortString().contains(filter))
            .toList();
    out.println(shown.isEmpty() ? "  (nothing)" : "  User 0 active services:");
    for (ServiceRecord service : shown) {
      out.println("  * " + service);
      out.println(
          "    packageName="
              + service.info.packageName
              + " processName="
              + service.info.processName);
      out.println("    app=" + service.process);
      if (service.foregroundId != 0) {
        out.printf(
            "    isForeground=true foregroundId=%d types=0x%08X%n",
            service.foregroundId, service.foregroundType);
      }
      out.println(
          "    startRequested="
              + service.started
              + " lastStartId="
              + service.lastStartId
              + " crashCount="
              + service.crashes
              + " restarting="
              + service.restart.isSet());
      service
          .connections()
          .forEach(
              connection ->
                  out.println(
                      "    * Client " + connection.client() + " " + connection.binding().intent));
    }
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
      Intent intent, @Nullable String resolvedType, Caller caller, String verb) {
    if (intent.hasFileDescriptors()) {
      throw new IllegalArgumentException("File descriptors passed in Intent");
    }
    Packages packages = registry.snapshot();
    List<ResolveInfo> matches =
        packages.resolver().query(ComponentKind.SERVICE, intent, resolvedType, 0);
    if (matches.isEmpty()) {
      Slog.w("ActivityManager", "Unable to start service " + intent + " U=0: not found");
      return null;
    }
    ServiceInfo info = matches.getFirst().serviceInfo;
    String denial = packages.permissions().denial(info, info.permission, caller.uid());
    if (denial != null) {
      throw new SecurityException("Not allowed to " + verb + " service " + intent + ": " + denial);
    }
    return info;
  }
}
