package dev.morula.systemui;

import android.os.PowerManager;
import android.view.Gravity;
import android.view.View;
import android.view.WindowManager;
import android.widget.FrameLayout;
import android.widget.LinearLayout;
import com.android.systemui.R;

/** Power off and restart. */
final class PowerMenu implements Component {
  private final Views views;
  private final Panel panel;

  PowerMenu(Views views) {
    this.views = views;
    panel =
        new Panel(
            views, WindowManager.LayoutParams.TYPE_VOLUME_OVERLAY, "GlobalActions", this::content);
    panel.attributes.flags |= WindowManager.LayoutParams.FLAG_DIM_BEHIND;
    panel.attributes.dimAmount = 0.6f;
  }

  @Override
  public void showPowerMenu() {
    panel.show();
  }

  @Override
  public void collapsePanels() {
    panel.hide();
  }

  @Override
  public void onConfigurationChanged() {
    panel.refresh();
  }

  private View content() {
    PowerManager power = views.context.getSystemService(PowerManager.class);
    LinearLayout card = views.padded(views.spaced(views.row(), 24), 24, 24);
    card.setBackground(views.rounded(R.color.surface_container, 28));
    card.setClickable(true);
    card.addView(
        action(
            R.drawable.power,
            R.string.power_off,
            () -> power.shutdown(false, PowerManager.SHUTDOWN_USER_REQUESTED, false)));
    card.addView(action(R.drawable.restart, R.string.restart, () -> power.reboot(null)));
    var screen = new FrameLayout(views.context);
    screen.addView(card, new FrameLayout.LayoutParams(Views.WRAP, Views.WRAP, Gravity.CENTER));
    screen.setOnClickListener(view -> panel.hide());
    return screen;
  }

  private View action(int icon, int label, Runnable onClick) {
    LinearLayout action = views.spaced(views.column(), 12);
    action.setGravity(Gravity.CENTER_HORIZONTAL);
    action.addView(
        views.iconButton(icon, label, R.color.surface_bright, onClick), views.size(96, 96));
    action.addView(views.text(label, 14, R.color.on_surface), views.size(Views.WRAP, Views.WRAP));
    return action;
  }
}
