package dev.morula.server.notification;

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
import dev.morula.server.broadcast.Broadcast;
import dev.morula.server.broadcast.Broadcasts;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.managed.ManagedServices;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.ProcessListener;
import dev.morula.server.process.StoppedPackage;
import dev.morula.server.statusbar.StatusBar;
import dev.morula.server.window.WindowManagerService;
import java.io.PrintWriter;
import java.util.List;

/** Publishes notifications and toasts. It starts after the window manager. */
public final class NotificationManagerService extends SystemService {
  private final Notifications notifications;
  private final ZenMode zen;
  private final NotificationListeners listeners;
  private final ManagedServices listenerServices;

  public NotificationManagerService(SystemContext system) {
    super(system);
    notifications = new Notifications(getLocalService(PackageRegistry.class));
    zen =
        new ZenMode(
            system.context().getContentResolver(),
            intent ->
                system
                    .loop()
                    .post(
                        () ->
                            getLocalService(Broadcasts.class)
                                .send(
                                    Broadcast.fromSystem(
                                        intent.addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY)))));
    listeners = new NotificationListeners(notifications, zen);
    var kind =
        new ManagedServices.Kind(
            Settings.Secure.ENABLED_NOTIFICATION_LISTENERS,
            NotificationListenerService.SERVICE_INTERFACE,
            Manifest.permission.BIND_NOTIFICATION_LISTENER_SERVICE);
    listenerServices = new ManagedServices(system, kind, listeners);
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
    getLocalService(PackageRegistry.class)
        .addListener(
            change -> {
              if (change.erasesData()) {
                notifications.forget(change.packageName());
                zen.setAccess(change.packageName(), false);
              }
            });
    system
        .loop()
        .run(
            () ->
                getLocalService(ProcessList.class)
                    .addListener(
                        new ProcessListener() {
                          @Override
                          public void forceStopped(StoppedPackage stopped) {
                            if (stopped.name() != null) {
                              notifications.cancelAll(stopped.name());
                            }
                          }
                        }));
    notifications.addListener(listeners);
    getLocalService(StatusBar.class).setNotificationDelegate(new Dismissals(notifications));
    publishLocalService(Notifications.class, notifications);
    publishBinderService(
        Context.NOTIFICATION_SERVICE,
        new NotificationManagerFacade(
            system,
            notifications,
            listeners,
            listenerServices,
            new ToastQueue(system.loop(), toastTokens()),
            zen));
    publishLocalService(ZenMode.class, zen);
    publishShellCommand(
        "notification", new NotificationShellCommand(system, notifications, listenerServices, zen));
    publishDump("notification", this::dump);
  }

  private ToastQueue.WindowTokens toastTokens() {
    WindowManagerService windows = getLocalService(WindowManagerService.class);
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
