package dev.morula.systemui;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.ITransientNotificationCallback;
import android.app.NotificationManager;
import android.content.Context;
import android.os.IBinder;
import android.os.Parcel;
import android.os.ServiceManager;
import android.text.TextUtils;
import android.view.Gravity;
import android.view.accessibility.IAccessibilityManager;
import android.widget.FrameLayout;
import android.widget.TextView;
import android.widget.ToastPresenter;
import com.android.systemui.R;
import org.jspecify.annotations.Nullable;

/** Draws text toasts, so that no app can dress one up. */
final class Toasts implements Component {
  /** The arguments of {@code IStatusBar.showToast}. */
  static final class Request {
    final String packageName;
    final IBinder token;
    final CharSequence text;
    final IBinder windowToken;
    final int duration;
    final @Nullable ITransientNotificationCallback callback;

    Request(Parcel data) {
      data.readInt(); // The uid.
      packageName = requireNonNull(data.readString());
      token = data.readStrongBinder();
      text = requireNonNullElse(data.readTypedObject(TextUtils.CHAR_SEQUENCE_CREATOR), "");
      windowToken = data.readStrongBinder();
      duration = data.readInt();
      callback = ITransientNotificationCallback.Stub.asInterface(data.readStrongBinder());
    }
  }

  private final Views views;
  private Runnable hide = () -> {};

  Toasts(Views views) {
    this.views = views;
  }

  @Override
  public void showToast(Request request) {
    hideToast();
    TextView text = views.padded(views.text(request.text, 14, R.color.on_surface), 20, 14);
    text.setId(android.R.id.message);
    text.setMaxLines(2);
    text.setMaxWidth(views.dp(300));
    text.setBackground(views.rounded(R.color.secondary_container, 28));
    var frame = new FrameLayout(views.context);
    frame.addView(text);
    var accessibility =
        IAccessibilityManager.Stub.asInterface(
            ServiceManager.getService(Context.ACCESSIBILITY_SERVICE));
    var presenter =
        new ToastPresenter(
            views.context, accessibility, NotificationManager.getService(), request.packageName);
    presenter.show(
        frame,
        request.token,
        request.windowToken,
        request.duration,
        Gravity.BOTTOM | Gravity.CENTER_HORIZONTAL,
        0,
        views.dp(48),
        0,
        0,
        request.callback);
    hide = () -> presenter.hide(request.callback);
  }

  @Override
  public void hideToast() {
    hide.run();
    hide = () -> {};
  }
}
