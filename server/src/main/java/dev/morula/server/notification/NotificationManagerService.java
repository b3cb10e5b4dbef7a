package dev.morula.server.notification;

import android.app.Notification;
import android.content.Context;
import android.os.IBinder;
import android.service.notification.StatusBarNotification;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.ProcessListener;
import dev.morula.server.window.WindowManagerService;
import java.io.PrintWriter;
import java.util.List;

/** Publishes notifications and toasts. It starts after the window manager. */
public final class NotificationManagerService extends SystemService {
  private final Notifications notifications;

  public NotificationManagerService(SystemContext system) {
    super(system);
    notifications = new Notifications(getLocalService(PackageRegistry.class));
  }

  @Override
  public void onStart() {
    getLocalService(PackageRegistry.class)
        .addListener(
            change -> {
              if (change.erasesData()) {
                notifications.forget(change.packageName());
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
                          public void forceStopped(String packageName) {
                            notifications.cancelAll(packageName);
                          }
                        }));
    publishLocalService(Notifications.class, notifications);
    publishBinderService(
        Context.NOTIFICATION_SERVICE,
        new NotificationManagerFacade(
            system, notifications, new ToastQueue(system.loop(), toastTokens())));
    publishShellCommand("notification", this::runCommand);
    publishDump("notification", this::dump);
  }

  private ToastQueue.WindowTokens toastTokens() {
    WindowManagerService windows = getLocalService(WindowManagerService.class);
    return new ToastQueue.WindowTokens() {
      @Override
      public void add(IBinder token) {
        windows.addToastToken(token);
      }

      @Override
      public void remove(IBinder token) {
        windows.removeToastToken(token);
      }
    };
  }

  private int runCommand(CommandLine line) {
    String command = line.getNextArgRequired();
    if (!command.equals("list")) {
      throw Unsupported.of("cmd notification " + command);
    }
    notifications.posted().forEach(posted -> line.getOutPrintWriter().println(posted.getKey()));
    return 0;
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
