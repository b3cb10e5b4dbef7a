package dev.morula.server.services.notification;

import android.app.INotificationManager;
import android.app.ITransientNotification;
import android.app.ITransientNotificationCallback;
import android.os.Build;
import android.os.IBinder;
import android.os.UserHandle;
import android.util.Slog;
import android.widget.Toast;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.statusbar.StatusBar;
import org.jspecify.annotations.Nullable;

/** The {@code notification} service's calls on toasts. */
final class ToastCalls extends INotificationManager.Default {
  private static final String TAG = "NotificationService";

  private final Loop loop;
  private final Callers callers;
  private final ToastQueue toasts;
  private final StatusBar systemUi;
  private final ProcessList processes;
  private final Notifications notifications;

  ToastCalls(
      Loop loop,
      Callers callers,
      ToastQueue toasts,
      StatusBar systemUi,
      ProcessList processes,
      Notifications notifications) {
    this.processes = processes;
    this.notifications = notifications;
    this.loop = loop;
    this.callers = callers;
    this.toasts = toasts;
    this.systemUi = systemUi;
  }

  @Override
  public boolean enqueueTextToast(
      String packageName,
      IBinder token,
      CharSequence text,
      int duration,
      boolean isUiContext,
      int displayId,
      @Nullable ITransientNotificationCallback callback) {

    int uid = Caller.current().uid();
    return enqueue(
        packageName,
        token,
        duration,
        new ToastQueue.Presenter() {
          @Override
          public boolean show(IBinder windowToken) {
            return systemUi.tell(
                bar ->
                    bar.showToast(
                        uid, packageName, token, text, windowToken, duration, callback, displayId));
          }

          @Override
          public void hide() {
            systemUi.tell(bar -> bar.hideToast(packageName, token));
          }
        });
  }

  @Override
  public boolean enqueueToast(
      String packageName,
      IBinder token,
      ITransientNotification toast,
      int duration,
      boolean isUiContext,
      int displayId) {
    if (callers.registry().snapshot().targetsAtLeast(Caller.current().uid(), Build.VERSION_CODES.R)
        && callerIsInBackground()) {
      Slog.w(
          TAG,
          "Blocking custom toast from package "
              + packageName
              + " due to package not in the foreground at time the toast was posted");
      return false;
    }
    return enqueue(
        packageName,
        token,
        duration,
        new ToastQueue.Presenter() {
          @Override
          public boolean show(IBinder windowToken) {
            Callbacks.tell(toast, app -> app.show(windowToken));
            return toast.asBinder().isBinderAlive();
          }

          @Override
          public void hide() {
            Callbacks.tell(toast, ITransientNotification::hide);
          }
        });
  }

  private boolean enqueue(
      String packageName, IBinder token, int duration, ToastQueue.Presenter presenter) {
    if (!notifications.areEnabled(callers.own(packageName)) && callerIsInBackground()) {
      Slog.e(TAG, "Suppressing toast from package " + packageName + " by user request.");
      return false;
    }
    var toast = new ToastQueue.Toast(packageName, token, duration == Toast.LENGTH_LONG, presenter);
    return loop.call(() -> toasts.enqueue(toast));
  }

  @Override
  public void cancelToast(String packageName, IBinder token) {
    loop.post(() -> toasts.cancel(token));
  }

  private boolean callerIsInBackground() {
    int uid = Caller.current().uid();
    return !UserHandle.isCore(uid)
        && !callers.registry().snapshot().isOfImage(uid)
        && !loop.call(() -> processes.importanceOfUid(uid).isOnScreen());
  }
}
