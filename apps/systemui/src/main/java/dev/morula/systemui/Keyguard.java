package dev.morula.systemui;

import android.app.KeyguardManager;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.view.Gravity;
import android.view.KeyEvent;
import android.view.View;
import android.view.WindowManager;
import android.widget.LinearLayout;
import android.widget.Space;
import android.widget.TextClock;
import com.android.systemui.R;

/**
 * The lock screen: a clock to swipe away, and behind it the PIN pad when the system asks for it.
 */
final class Keyguard implements Component {
  private final Views views;
  private final Panel panel;
  private boolean asksForPin;

  Keyguard(Views views) {
    this.views = views;
    panel =
        new Panel(views, WindowManager.LayoutParams.TYPE_KEYGUARD_DIALOG, "Keyguard", this::content)
            .onBack(this::cancel);
  }

  @Override
  public void start() {
    KeyguardManager keyguard = views.context.getSystemService(KeyguardManager.class);
    keyguard.addKeyguardLockedStateListener(views.context.getMainExecutor(), this::setLocked);
    views.context.registerReceiver(
        new BroadcastReceiver() {
          @Override
          public void onReceive(Context context, Intent intent) {
            setLocked(keyguard.isKeyguardLocked());
          }
        },
        new IntentFilter(Intent.ACTION_SCREEN_OFF));
    setLocked(keyguard.isKeyguardLocked());
  }

  @Override
  public void onKey(int keyCode) {
    if (keyCode == KeyEvent.KEYCODE_MENU && !asksForPin) {
      asksForPin = true;
      panel.show();
    }
  }

  @Override
  public void onConfigurationChanged() {
    panel.refresh();
  }

  private void setLocked(boolean locked) {
    asksForPin = false;
    if (locked) {
      panel.show();
    } else {
      panel.hide();
    }
  }

  private void cancel() {
    Remote.run(() -> Remote.windowManager().lockNow(null));
    setLocked(true);
  }

  private View content() {
    if (asksForPin) {
      return new PinPad(views).build();
    }
    LinearLayout screen = views.padded(views.column(), 24, 48);
    screen.setGravity(Gravity.CENTER_HORIZONTAL);
    screen.addView(new Space(views.context), new LinearLayout.LayoutParams(0, 0, 1));
    TextClock time = views.clock("hm", 88);
    time.setTextColor(views.context.getColor(R.color.primary));
    screen.addView(time, views.size(Views.WRAP, Views.WRAP));
    screen.addView(views.clock("EEEEMMMMd", 18), views.size(Views.WRAP, Views.WRAP));
    screen.addView(new Space(views.context), new LinearLayout.LayoutParams(0, 0, 3));
    screen.addView(views.icon(R.drawable.lock, R.color.on_surface), views.size(24, 48));
    screen.addView(
        views.text(R.string.swipe_to_open, 14, R.color.on_surface_variant),
        views.size(Views.WRAP, Views.WRAP));
    return new Swipeable(
        views,
        screen,
        Swipeable.Direction.UP,
        () -> Remote.run(() -> Remote.windowManager().dismissKeyguard(null, null)));
  }
}
