package dev.morula.systemui;

import android.content.res.Configuration;
import android.graphics.Color;
import android.graphics.drawable.ColorDrawable;
import android.hardware.input.InputManager;
import android.hardware.input.InputManagerGlobal;
import android.os.SystemClock;
import android.view.Display;
import android.view.Gravity;
import android.view.InputDevice;
import android.view.KeyCharacterMap;
import android.view.KeyEvent;
import android.view.Surface;
import android.view.View;
import android.view.WindowInsetsController;
import android.view.WindowManager;
import android.widget.ImageView;
import android.widget.LinearLayout;
import com.android.systemui.R;
import java.util.ArrayList;
import java.util.List;

/** Back, Home and Recents. It lies where the window manager has left room for it. */
final class NavigationBar implements Component {
  private static final int THICKNESS_DP = 48;

  private final Views views;
  private final Panel panel;
  private final List<ImageView> buttons = new ArrayList<>();
  private int tint = Color.WHITE;
  private final ColorDrawable ground = new ColorDrawable(Color.TRANSPARENT);
  private int edge;
  private boolean keyboardShown;

  NavigationBar(Views views) {
    this.views = views;
    panel =
        new Panel(
            views, WindowManager.LayoutParams.TYPE_NAVIGATION_BAR, "NavigationBar0", this::content);
  }

  @Override
  public void start() {
    onConfigurationChanged();
  }

  @Override
  public void onConfigurationChanged() {
    Configuration now = views.context.getResources().getConfiguration();
    int rotation = now.windowConfiguration.getRotation();
    int thickness = views.dp(THICKNESS_DP);
    if (now.smallestScreenWidthDp >= WindowManager.LARGE_SCREEN_SMALLEST_SCREEN_WIDTH_DP
        || rotation % 2 == 0) {
      edge = Gravity.BOTTOM;
      panel.at(edge, Views.MATCH, thickness).show();
    } else {
      edge = rotation == Surface.ROTATION_90 ? Gravity.RIGHT : Gravity.LEFT;
      panel.at(edge, thickness, Views.MATCH).show();
    }
  }

  @Override
  public void onAppearance(int appearance) {
    ground.setColor(
        (appearance & WindowInsetsController.APPEARANCE_OPAQUE_NAVIGATION_BARS) != 0
            ? Color.BLACK
            : Color.TRANSPARENT);
    tint =
        (appearance & WindowInsetsController.APPEARANCE_LIGHT_NAVIGATION_BARS) != 0
            ? 0xFF45464F
            : Color.WHITE;
    buttons.forEach(button -> button.setColorFilter(tint));
  }

  @Override
  public void onKeyboard(boolean shown) {
    keyboardShown = shown;
    boolean mirrored =
        views.context.getResources().getConfiguration().getLayoutDirection()
            == View.LAYOUT_DIRECTION_RTL;
    int down = mirrored ? 90 : -90;
    buttons.stream().findFirst().ifPresent(back -> back.setRotation(shown ? down : 0));
  }

  private View content() {
    LinearLayout bar = views.spaced(edge == Gravity.BOTTOM ? views.row() : views.column(), 20);
    bar.setGravity(Gravity.CENTER);
    bar.setBackground(ground);
    buttons.clear();
    addButton(R.id.back, R.drawable.back, R.string.back, KeyEvent.KEYCODE_BACK);
    addButton(R.id.home, R.drawable.home, R.string.home, KeyEvent.KEYCODE_HOME);
    addButton(R.id.recent_apps, R.drawable.recents, R.string.recents, KeyEvent.KEYCODE_APP_SWITCH);
    for (ImageView button : buttons) {
      bar.addView(
          button,
          edge == Gravity.RIGHT ? 0 : -1,
          edge == Gravity.BOTTOM ? views.size(84, THICKNESS_DP) : views.size(THICKNESS_DP, 84));
    }
    onKeyboard(keyboardShown);
    return bar;
  }

  private void addButton(int id, int drawable, int label, int keyCode) {
    ImageView button =
        views.iconButton(drawable, label, android.R.color.transparent, () -> press(keyCode));
    button.setId(id);
    // Its window takes no keys, so a focus would only be a stain.
    button.setFocusable(false);
    button.setColorFilter(tint);
    buttons.add(button);
  }

  private static void press(int keyCode) {
    long now = SystemClock.uptimeMillis();
    for (int action : new int[] {KeyEvent.ACTION_DOWN, KeyEvent.ACTION_UP}) {
      var key =
          new KeyEvent(
              now,
              now,
              action,
              keyCode,
              0,
              0,
              KeyCharacterMap.VIRTUAL_KEYBOARD,
              0,
              KeyEvent.FLAG_FROM_SYSTEM | KeyEvent.FLAG_VIRTUAL_HARD_KEY,
              InputDevice.SOURCE_KEYBOARD);
      key.setDisplayId(Display.DEFAULT_DISPLAY);
      InputManagerGlobal.getInstance()
          .injectInputEvent(key, InputManager.INJECT_INPUT_EVENT_MODE_ASYNC);
    }
  }
}
