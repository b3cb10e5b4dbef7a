package dev.morula.server.services.notification;

import android.Manifest;
import android.app.Notification;
import android.app.NotificationManager;
import android.content.Context;
import android.content.Intent;
import android.os.IBinder;
import android.provider.Settings;
import android.service.notification.NotificationListenerService;
import android.service.notification.StatusBarNotification;
import android.view.WindowManager;
import dev.morula.server.apps.broadcast.Broadcast;
import dev.morula.server.apps.broadcast.Broadcasts;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.apps.service.ServiceRequests;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.permission.RuntimePermissions;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.PackageState;
import dev.morula.server.services.managed.ManagedServices;
import dev.morula.server.windows.statusbar.StatusBar;
import dev.morula.server.windows.window.WindowManagerService;
import java.io.PrintWriter;
import java.util.List;

/** Publishes notifications and toasts. It starts after the window manager. */
public final class NotificationManagerService extends SystemService {
  private final Notifications notifications;
  private final ZenMode zen;
  private final NotificationListeners listeners;
  private final ManagedServices listenerServices;
  private final PackageRegistry registry;
  private final Broadcasts broadcasts;
  private final StatusBar statusBar;

  public NotificationManagerService(SystemContext system) {
    super(system);
    statusBar = getLocalService(StatusBar.class);
    broadcasts = getLocalService(Broadcasts.class);
    registry = getLocalService(PackageRegistry.class);
    notifications =
        new Notifications(
            registry, new ChannelStore(new StateFile(system.folder(), "notification_channels")));
    zen =
        new ZenMode(
            system.context().getContentResolver(),
            intent -> announce(intent.addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY)));
    listeners = new NotificationListeners(notifications, zen);
    var kind =
        new ManagedServices.Kind(
            Settings.Secure.ENABLED_NOTIFICATION_LISTENERS,
            NotificationListenerService.SERVICE_INTERFACE,
            Manifest.permission.BIND_NOTIFICATION_LISTENER_SERVICE);
    listenerServices = new ManagedServices(system, registry, kind, listeners);
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_BOOT_COMPLETED) {
      listenerServices.follow();
      Settings.Global.putInt(
          system.context().getContentResolver(),
          Settings.Global.ZEN_MODE,
          NotificationManager.zenModeFromInterruptionFilter(
              zen.filter(), Settings.Global.ZEN_MODE_OFF));
    }
  }

  @Override
  public void onStart() {
    registry.addListener(
        change -> {
          if (change.erasesData()) {
            notifications.forget(change.packageName());
            zen.setAccess(change.packageName(), false);
          }
        });
    getLocalService(ServiceRequests.class)
        .postNotificationsWith(new ServiceNotifications(notifications));
    getLocalService(ProcessList.class)
        .addListener(
            new ProcessListener() {
              @Override
              public void forceStopped(StoppedPackage stopped) {
                if (stopped.name() != null) {
                  notifications.cancelAll(stopped.name());
                }
              }
            });
    notifications.addListener(listeners);
    statusBar.setNotificationDelegate(new Dismissals(notifications));
    publishLocalService(Notifications.class, notifications);
    var callers = new Callers(registry);
    var prompt = new LegacyPrompt(system.context(), registry, notifications);
    getLocalService(ProcessList.class).addListener(prompt);
    var toasts =
        new ToastQueue(system.loop(), toastTokens(getLocalService(WindowManagerService.class)));
    publishBinderService(
        Context.NOTIFICATION_SERVICE,
        new NotificationManagerFacade(
            registry,
            notifications,
            getLocalService(AppOps.class),
            PackageState.open(system.folder(), registry, "notification_delegates"),
            new ZenCalls(registry, zen),
            new ListenerCalls(
                system.loop(), registry, notifications, listeners, listenerServices, zen),
            new ToastCalls(
                system.loop(),
                callers,
                toasts,
                statusBar,
                getLocalService(ProcessList.class),
                notifications),
            new ChannelCalls(
                callers,
                notifications,
                getLocalService(RuntimePermissions.class),
                prompt,
                this::announce)));
    publishLocalService(ZenMode.class, zen);
    publishShellCommand(
        "notification", new NotificationShellCommand(system, notifications, listenerServices, zen));
    publishDump("notification", this::dump);
  }

  private void announce(Intent intent) {
    system.loop().post(() -> broadcasts.send(Broadcast.fromSystem(intent)));
  }

  private static ToastQueue.WindowTokens toastTokens(WindowManagerService windows) {
    return new ToastQueue.WindowTokens() {
      @Override
      public void add(IBinder token) {
        windows.addWindowToken(token, WindowManager.LayoutParams.TYPE_TOAST);
      }

      @Override
      public void remove(IBinder token) {
        windows.removeWindowToken(token);
      }
    };
  }

  private void dump(PrintWriter out, List<String> args) {
    out.println("Current Notification Manager state:\n  Notification List:");
    for (StatusBarNotification posted : notifications.posted()) {
      Notification notification = posted.getNotification();
      out.printf(
          "    NotificationRecord(0x%08x: pkg=%s user=%s id=%d tag=%s key=%s: %s)%n",
          System.identityHashCode(posted),
          posted.getPackageName(),
          posted.getUser(),
          posted.getId(),
          posted.getTag(),
          posted.getKey(),
          notification);
      for (String extra : List.of(Notification.EXTRA_TITLE, Notification.EXTRA_TEXT)) {
        out.println(
            "          " + extra + "=String (" + notification.extras.getCharSequence(extra) + ")");
      }
    }
  }
}
