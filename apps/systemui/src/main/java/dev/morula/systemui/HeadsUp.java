package dev.morula.systemui;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.app.KeyguardManager;
import android.app.PendingIntent;
import android.content.Context;
import android.content.pm.PackageManager;
import android.os.Handler;
import android.os.Looper;
import android.os.PowerManager;
import android.provider.Settings;
import android.service.notification.StatusBarNotification;
import android.view.Gravity;
import android.view.View;
import android.view.WindowManager;
import android.widget.FrameLayout;
import org.jspecify.annotations.Nullable;

/** Shows an urgent notification over the app for a moment. */
final class HeadsUp implements Component {
  /** AOSP's {@code heads_up_notification_decay}. */
  private static final long SHOWN_MILLIS = 5000;

  private static final int MAX_WIDTH_DP = 480;

  private final Views views;
  private final CommandQueue commands;
  private final NotificationFeed notifications;
  private final Panel panel;
  private final Handler timer = new Handler(Looper.getMainLooper());
  private @Nullable StatusBarNotification shown;

  HeadsUp(Views views, CommandQueue commands, NotificationFeed notifications) {
    this.views = views;
    this.commands = commands;
    this.notifications = notifications;
    panel =
        new Panel(
            views, WindowManager.LayoutParams.TYPE_STATUS_BAR_SUB_PANEL, "HeadsUp", this::content);
  }

  @Override
  public void start() {
    notifications.setOnUrgent(this::show);
    notifications.addListener(
        () -> {
          if (shown != null && !notifications.has(shown)) {
            collapsePanels();
          }
        });
  }

  private void show(StatusBarNotification posted) {
    Context context = views.context;
    PendingIntent fullScreen = posted.getNotification().fullScreenIntent;
    boolean unwatched =
        !context.getSystemService(PowerManager.class).isInteractive()
            || context.getSystemService(KeyguardManager.class).isKeyguardLocked();
    if (unwatched
        && fullScreen != null
        && context
                .getPackageManager()
                .checkPermission(
                    Manifest.permission.USE_FULL_SCREEN_INTENT, posted.getPackageName())
            == PackageManager.PERMISSION_GRANTED) {
      notifications.send(fullScreen, null);
    } else if (Settings.Global.getInt(
            context.getContentResolver(), Settings.Global.HEADS_UP_NOTIFICATIONS_ENABLED, 1)
        != 0) {
      collapsePanels();
      shown = posted;
      int width = Math.min(MAX_WIDTH_DP, context.getResources().getConfiguration().screenWidthDp);
      panel.attributes.y = views.dp(24);
      panel.at(Gravity.TOP, views.dp(width), Views.WRAP).show();
      timer.postDelayed(this::collapsePanels, SHOWN_MILLIS);
    }
  }

  @Override
  public void expandNotifications(boolean toggle) {
    collapsePanels();
  }

  @Override
  public void collapsePanels() {
    timer.removeCallbacksAndMessages(null);
    panel.hide();
    shown = null;
  }

  private View content() {
    Runnable openShade = () -> commands.tell(component -> component.expandNotifications(false));
    View row =
        new NotificationRow(
                views,
                notifications,
                requireNonNull(shown),
                () -> commands.tell(Component::collapsePanels))
            .build(openShade);
    row.setBackground(views.rounded(com.android.systemui.R.color.surface_bright, 24));
    row.setElevation(views.dp(6));
    FrameLayout margin = views.padded(new FrameLayout(views.context), 16, 12);
    margin.setClipToPadding(false);
    margin.addView(row);
    return margin;
  }
}
