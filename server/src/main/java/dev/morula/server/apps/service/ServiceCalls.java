package dev.morula.server.apps.service;

import android.app.ActivityManager;
import android.app.IActivityManager;
import android.app.IApplicationThread;
import android.app.IServiceConnection;
import android.app.Notification;
import android.content.ComponentName;
import android.content.Intent;
import android.os.IBinder;
import dev.morula.server.core.Caller;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code activity} service's calls on services. */
public final class ServiceCalls extends IActivityManager.Default {
  private final ServiceRequests services;

  public ServiceCalls(ServiceRequests services) {
    this.services = services;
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
    return services.start(intent, resolvedType, foreground, Caller.current(), userId);
  }

  @Override
  public int stopService(
      IApplicationThread thread, Intent intent, @Nullable String resolvedType, int userId) {
    return services.stop(intent, resolvedType, Caller.current(), userId) ? 1 : 0;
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
    return services.bind(
            thread, intent, resolvedType, instanceName, connection, flags, Caller.current(), userId)
        ? 1
        : 0;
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
  public boolean shouldServiceTimeOut(ComponentName name, IBinder token) {
    return services.isOverTime(token);
  }

  @Override
  public boolean hasServiceTimeLimitExceeded(ComponentName name, IBinder token) {
    return services.isOverTime(token);
  }

  @Override
  public @Nullable IBinder peekService(
      Intent intent, @Nullable String resolvedType, String callingPackage) {
    return services.peek(intent, resolvedType, Caller.current());
  }
}
