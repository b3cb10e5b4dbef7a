package dev.morula.systemui;

import android.app.NotificationManager;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.res.ColorStateList;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Paint;
import android.graphics.RectF;
import android.graphics.drawable.Drawable;
import android.net.ConnectivityManager;
import android.os.BatteryManager;
import android.provider.Settings;
import android.service.notification.StatusBarNotification;
import android.util.TypedValue;
import android.view.Gravity;
import android.view.View;
import android.view.WindowInsetsController;
import android.view.WindowManager;
import android.widget.ImageView;
import android.widget.LinearLayout;
import android.widget.Space;
import android.widget.TextClock;
import com.android.systemui.R;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The status bar: the clock, notifications' icons, the network and the battery. */
final class StatusBar implements Component {
  private static final int HEIGHT_DP = 24;
  private static final int MAX_ICONS = 4;

  private final Views views;
  private final CommandQueue commands;
  private final NotificationFeed notifications;
  private final Panel panel;

  /** It stays while its content changes, so that a pull which has begun goes on. */
  private final LinearLayout bar;

  private int tint = Color.WHITE;
  private int batteryPercent = 100;
  private boolean connected;

  StatusBar(Views views, CommandQueue commands, NotificationFeed notifications) {
    this.views = views;
    this.commands = commands;
    this.notifications = notifications;
    bar = views.row();
    bar.setOnClickListener(view -> expand());
    // A pull is awkward with a mouse, so a click will do too.
    var pullable = new Swipeable(views, bar, Swipeable.Direction.DOWN, this::expand);
    panel =
        new Panel(views, WindowManager.LayoutParams.TYPE_STATUS_BAR, "StatusBar", () -> pullable);
  }

  private void expand() {
    commands.tell(component -> component.expandNotifications(false));
  }

  @Override
  public void start() {
    var changes = new IntentFilter(Intent.ACTION_BATTERY_CHANGED);
    changes.addAction(ConnectivityManager.CONNECTIVITY_ACTION);
    views.context.registerReceiver(
        new BroadcastReceiver() {
          @Override
          public void onReceive(Context context, Intent intent) {
            int percent = intent.getIntExtra(BatteryManager.EXTRA_LEVEL, batteryPercent);
            boolean online = isOnline();
            if (percent != batteryPercent || online != connected) {
              batteryPercent = percent;
              connected = online;
              fill();
            }
          }
        },
        changes);
    connected = isOnline();
    notifications.addListener(this::fill);
    onConfigurationChanged();
  }

  private boolean isOnline() {
    return views.context.getSystemService(ConnectivityManager.class).getActiveNetwork() != null;
  }

  @Override
  public void onConfigurationChanged() {
    fill();
    panel.at(Gravity.TOP, Views.MATCH, views.dp(HEIGHT_DP)).show();
  }

  @Override
  public void onAppearance(int appearance) {
    bar.setBackgroundColor(
        (appearance & WindowInsetsController.APPEARANCE_OPAQUE_STATUS_BARS) != 0
            ? Color.BLACK
            : Color.TRANSPARENT);
    int next =
        (appearance & WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS) != 0
            ? 0xDE000000
            : Color.WHITE;
    if (next != tint) {
      tint = next;
      fill();
    }
  }

  private void fill() {
    views.padded(views.spaced(bar, 6), 20, 0).removeAllViews();
    TextClock clock = Views.medium(views.clock("hm", 14));
    clock.setId(R.id.clock);
    clock.setTextSize(TypedValue.COMPLEX_UNIT_DIP, 14);
    clock.setTextColor(tint);
    bar.addView(clock);
    List<StatusBarNotification> alerting =
        notifications.atLeast(NotificationManager.IMPORTANCE_LOW);
    for (StatusBarNotification posted : alerting.subList(0, Math.min(MAX_ICONS, alerting.size()))) {
      addIcon(
          bar,
          posted.getNotification().getSmallIcon().loadDrawable(views.context),
          notifications.appName(posted));
    }
    bar.addView(new Space(views.context), Views.stretch());
    if (connected) {
      addIcon(
          bar,
          views.context.getDrawable(R.drawable.wifi),
          views.context.getText(R.string.connected));
    } else if (Settings.Global.getInt(
            views.context.getContentResolver(), Settings.Global.AIRPLANE_MODE_ON, 0)
        != 0) {
      addIcon(
          bar,
          views.context.getDrawable(R.drawable.airplane),
          views.context.getText(R.string.airplane));
    }
    bar.addView(new BatteryMeter(), views.size(23, 12));
  }

  private void addIcon(LinearLayout bar, @Nullable Drawable drawable, CharSequence description) {
    var icon = new ImageView(views.context);
    icon.setImageDrawable(drawable);
    icon.setImageTintList(ColorStateList.valueOf(tint));
    icon.setContentDescription(description);
    bar.addView(icon, views.size(16, 16));
  }

  private final class BatteryMeter extends View {
    BatteryMeter() {
      super(views.context);
      setContentDescription(views.context.getString(R.string.battery, batteryPercent));
    }

    @Override
    protected void onDraw(Canvas canvas) {
      float unit = getHeight() / 12f;
      var body = new RectF(0, 0, getWidth() - 2.5f * unit, getHeight());
      var paint = new Paint();
      paint.setColor(tint);
      paint.setAlpha(90);
      canvas.drawRoundRect(body, 3.5f * unit, 3.5f * unit, paint);
      canvas.drawRoundRect(body.right + unit, 4 * unit, getWidth(), 8 * unit, unit, unit, paint);
      paint.setColor(batteryPercent <= LowBatteryWarning.LOW_PERCENT ? 0xFFE5484D : tint);
      canvas.clipRect(0, 0, body.right * batteryPercent / 100, getHeight());
      canvas.drawRoundRect(body, 3.5f * unit, 3.5f * unit, paint);
    }
  }
}
