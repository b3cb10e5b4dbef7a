package dev.morula.systemui;

import android.app.NotificationManager;
import android.app.PendingIntent;
import android.app.UiModeManager;
import android.content.Intent;
import android.provider.Settings;
import android.service.notification.StatusBarNotification;
import android.view.Gravity;
import android.view.View;
import android.view.WindowManager;
import android.widget.FrameLayout;
import android.widget.LinearLayout;
import android.widget.ScrollView;
import com.android.systemui.R;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The notification shade, under a few quick settings. */
final class Shade implements Component {
  private static final int MAX_WIDTH_DP = 560;

  private final Views views;
  private final CommandQueue commands;
  private final NotificationFeed notifications;
  private final Panel panel;

  /** Kept while the shade is open, so that another notification does not wipe a reply. */
  private final Map<StatusBarNotification, View> rows = new HashMap<>();

  private @Nullable LinearLayout list;

  Shade(Views views, CommandQueue commands, NotificationFeed notifications) {
    this.views = views;
    this.commands = commands;
    this.notifications = notifications;
    panel =
        new Panel(
                views,
                WindowManager.LayoutParams.TYPE_NOTIFICATION_SHADE,
                "NotificationShade",
                this::content)
            .onBack(this::collapsePanels);
  }

  @Override
  public void start() {
    notifications.addListener(this::fillList);
  }

  @Override
  public void expandNotifications(boolean toggle) {
    if (!panel.isShowing()) {
      panel.show();
    } else if (toggle) {
      collapsePanels();
    }
  }

  @Override
  public void collapsePanels() {
    panel.hide();
    list = null;
    rows.clear();
  }

  @Override
  public void onConfigurationChanged() {
    panel.refresh();
  }

  private View content() {
    rows.clear();
    list = views.spaced(views.column(), 8);
    fillList();
    LinearLayout column = views.padded(views.spaced(views.column(), 16), 16, 16);
    column.addView(header());
    column.addView(list);
    int width =
        Math.min(MAX_WIDTH_DP, views.context.getResources().getConfiguration().screenWidthDp);
    var centered = new FrameLayout(views.context);
    centered.addView(
        column,
        new FrameLayout.LayoutParams(views.dp(width), Views.WRAP, Gravity.CENTER_HORIZONTAL));
    centered.setOnClickListener(view -> collapsePanels());
    var scroller =
        new ScrollView(views.context) {
          // A pull upwards closes the shade, once there is nothing left to scroll.
          @Override
          public void fling(int velocity) {
            if (velocity > 0 && !canScrollVertically(1)) {
              collapsePanels();
            }
            super.fling(velocity);
          }
        };
    scroller.setFillViewport(true);
    scroller.setFitsSystemWindows(true);
    scroller.setBackgroundResource(R.color.surface_container);
    scroller.addView(centered);
    return scroller;
  }

  private View header() {
    LinearLayout time = views.padded(views.column(), 8, 0);
    time.addView(views.clock("hm", 36));
    time.addView(views.clock("EEEMMMd", 14));
    LinearLayout header = views.spaced(views.row(), 8);
    header.addView(time, Views.stretch());
    boolean light = views.isLight();
    header.addView(
        views.iconButton(
            R.drawable.dark,
            R.string.dark_theme,
            light ? R.color.surface_bright : R.color.primary,
            () ->
                Settings.Secure.putInt(
                    views.context.getContentResolver(),
                    Settings.Secure.UI_NIGHT_MODE,
                    light ? UiModeManager.MODE_NIGHT_YES : UiModeManager.MODE_NIGHT_NO)),
        views.size(48, 48));
    header.addView(
        views.iconButton(
            R.drawable.tune, R.string.settings, R.color.surface_bright, this::openSettings),
        views.size(48, 48));
    header.addView(
        views.iconButton(
            R.drawable.power,
            R.string.power_menu,
            R.color.surface_bright,
            () -> commands.tell(Component::showPowerMenu)),
        views.size(48, 48));
    return header;
  }

  private void openSettings() {
    commands.tell(Component::collapsePanels);
    notifications.send(
        PendingIntent.getActivity(
            views.context, 0, new Intent(Settings.ACTION_SETTINGS), PendingIntent.FLAG_IMMUTABLE),
        null,
        () -> {});
  }

  private void fillList() {
    LinearLayout into = list;
    if (into == null) {
      return;
    }
    View focused = into.findFocus();
    List<StatusBarNotification> shown = notifications.atLeast(NotificationManager.IMPORTANCE_MIN);
    rows.keySet().retainAll(shown);
    into.removeAllViews();
    for (StatusBarNotification posted : shown) {
      into.addView(
          rows.computeIfAbsent(
              posted,
              it ->
                  new NotificationRow(
                          views, notifications, it, () -> commands.tell(Component::collapsePanels))
                      .build(() -> {})));
    }
    LinearLayout.LayoutParams footer = views.size(Views.WRAP, Views.WRAP);
    footer.topMargin = views.dp(shown.isEmpty() ? 48 : 8);
    footer.gravity = shown.isEmpty() ? Gravity.CENTER_HORIZONTAL : Gravity.END;
    if (shown.isEmpty()) {
      into.addView(views.text(R.string.no_notifications, 14, R.color.on_surface_variant), footer);
    } else if (shown.stream().anyMatch(StatusBarNotification::isClearable)) {
      View clear =
          views.textButton(
              views.context.getText(R.string.clear_all),
              R.color.surface_bright,
              () -> {
                notifications.dismissAll();
                collapsePanels();
              });
      clear.setId(R.id.dismiss_text);
      into.addView(clear, footer);
    }
    if (focused != null && focused.isAttachedToWindow()) {
      focused.requestFocus();
    }
  }
}
