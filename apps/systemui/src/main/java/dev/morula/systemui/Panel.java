package dev.morula.systemui;

import static java.util.Objects.requireNonNull;

import android.graphics.PixelFormat;
import android.view.KeyEvent;
import android.view.View;
import android.view.WindowInsetsController;
import android.view.WindowManager;
import android.widget.FrameLayout;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One of SystemUI's windows. Its content is made when it shows, and again when that goes stale. */
final class Panel {
  final WindowManager.LayoutParams attributes;

  private final Views views;
  private final Supplier<View> content;
  private Runnable onBack = this::hide;
  private @Nullable FrameLayout root;

  /** It fills the screen and takes the focus, until its attributes say otherwise. */
  Panel(Views views, int type, String title, Supplier<View> content) {
    this.views = views;
    this.content = content;
    attributes =
        new WindowManager.LayoutParams(
            type,
            WindowManager.LayoutParams.FLAG_HARDWARE_ACCELERATED
                | WindowManager.LayoutParams.FLAG_LAYOUT_IN_SCREEN,
            PixelFormat.TRANSLUCENT);
    attributes.setTitle(title);
    attributes.accessibilityTitle = title;
    attributes.setFitInsetsTypes(0);
    attributes.layoutInDisplayCutoutMode =
        WindowManager.LayoutParams.LAYOUT_IN_DISPLAY_CUTOUT_MODE_ALWAYS;
  }

  /** Makes it a window that lies at one place, and leaves the focus to the apps. */
  Panel at(int gravity, int width, int height) {
    attributes.flags |= WindowManager.LayoutParams.FLAG_NOT_FOCUSABLE;
    attributes.gravity = gravity;
    attributes.width = width;
    attributes.height = height;
    return this;
  }

  Panel onBack(Runnable action) {
    onBack = action;
    return this;
  }

  boolean isShowing() {
    return root != null;
  }

  void show() {
    boolean adds = root == null;
    FrameLayout frame = root != null ? root : new Root();
    root = frame;
    frame.removeAllViews();
    frame.addView(content.get());
    if (adds) {
      windows().addView(frame, attributes);
    } else {
      windows().updateViewLayout(frame, attributes);
      frame.requestApplyInsets();
    }
    int light =
        WindowInsetsController.APPEARANCE_LIGHT_STATUS_BARS
            | WindowInsetsController.APPEARANCE_LIGHT_NAVIGATION_BARS;
    requireNonNull(frame.getWindowInsetsController())
        .setSystemBarsAppearance(views.isLight() ? light : 0, light);
  }

  void refresh() {
    if (isShowing()) {
      show();
    }
  }

  void hide() {
    if (root != null) {
      windows().removeView(root);
      root = null;
    }
  }

  private WindowManager windows() {
    return views.context.getSystemService(WindowManager.class);
  }

  private final class Root extends FrameLayout {
    Root() {
      super(views.context);
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent key) {
      if (key.getKeyCode() != KeyEvent.KEYCODE_BACK) {
        return super.dispatchKeyEvent(key);
      }
      if (key.getAction() == KeyEvent.ACTION_UP && !key.isCanceled()) {
        onBack.run();
      }
      return true;
    }
  }
}
