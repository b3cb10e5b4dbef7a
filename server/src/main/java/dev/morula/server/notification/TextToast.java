package dev.morula.server.notification;

import android.app.INotificationManager;
import android.app.ITransientNotificationCallback;
import android.content.Context;
import android.content.res.Resources;
import android.graphics.Outline;
import android.os.IBinder;
import android.os.ServiceManager;
import android.util.Slog;
import android.view.ContextThemeWrapper;
import android.view.View;
import android.view.ViewOutlineProvider;
import android.view.accessibility.IAccessibilityManager;
import android.widget.ToastPresenter;
import org.jspecify.annotations.Nullable;

/** A text toast, which system_server draws on its main thread so that no app can dress it up. */
final class TextToast implements ToastQueue.Presenter {
  private final Context context;
  private final INotificationManager service;
  private final IBinder token;
  private final CharSequence text;
  private final int duration;
  private final @Nullable ITransientNotificationCallback callback;
  private @Nullable ToastPresenter presenter;

  TextToast(
      Context context,
      INotificationManager service,
      IBinder token,
      CharSequence text,
      int duration,
      @Nullable ITransientNotificationCallback callback) {
    this.context = context;
    this.service = service;
    this.token = token;
    this.text = text;
    this.duration = duration;
    this.callback = callback;
  }

  @Override
  public boolean show(IBinder windowToken) {
    onMainThread(
        () -> {
          var themed =
              new ContextThemeWrapper(context, android.R.style.Theme_DeviceDefault_DayNight);
          Resources resources = themed.getResources();
          int gravity =
              resources.getInteger(com.android.internal.R.integer.config_toastDefaultGravity);
          int offset = resources.getDimensionPixelSize(com.android.internal.R.dimen.toast_y_offset);
          var accessibility =
              IAccessibilityManager.Stub.asInterface(
                  ServiceManager.getService(Context.ACCESSIBILITY_SERVICE));
          presenter = new ToastPresenter(themed, accessibility, service, context.getPackageName());
          View view = ToastPresenter.getTextToastView(themed, text);
          view.setOutlineProvider(new Pill());
          view.setClipToOutline(true);
          presenter.show(view, token, windowToken, duration, gravity, 0, offset, 0, 0, callback);
        });
    return true;
  }

  @Override
  public void hide() {
    onMainThread(
        () -> {
          if (presenter != null) {
            presenter.hide(callback);
          }
        });
  }

  /** The text is an app's, and nothing in it may end system_server. */
  private void onMainThread(Runnable action) {
    context
        .getMainExecutor()
        .execute(
            () -> {
              try {
                action.run();
              } catch (RuntimeException e) {
                Slog.e("NotificationService", "Cannot show a toast", e);
              }
            });
  }

  /**
   * The framework's layout is a bare rectangle, which Android's SystemUI replaces with this shape.
   */
  private static final class Pill extends ViewOutlineProvider {
    @Override
    public void getOutline(View view, Outline outline) {
      outline.setRoundRect(
          0,
          0,
          view.getWidth(),
          view.getHeight(),
          Math.min(view.getWidth(), view.getHeight()) / 2f);
    }
  }
}
