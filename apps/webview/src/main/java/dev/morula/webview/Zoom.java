package dev.morula.webview;

import android.view.MotionEvent;
import android.view.ScaleGestureDetector;
import android.view.View;
import android.widget.ZoomControls;
import org.jspecify.annotations.Nullable;

/** How far a page is magnified. It belongs to the WebView's thread. */
@SuppressWarnings("deprecation")
final class Zoom {
  private static final float STEP = 1.25f;

  /** Levels that are closer than this are the same. */
  private static final float SLACK = 0.007f;

  // Chromium's bounds, with and without a page's own viewport.
  private static final float LEAST = 0.25f;
  private static final float MOST = 5;
  private static final float MOST_WITHOUT_VIEWPORT = 4;

  private final Provider provider;
  private float level = 1;
  private int initialPercent;
  private @Nullable ScaleGestureDetector pinch;

  Zoom(Provider provider) {
    this.provider = provider;
    provider.page.on("Page.domContentEventFired", event -> provider.post(this::begin));
  }

  /** The view's pixels for one of the page's. */
  float scale() {
    return provider.density() * level;
  }

  void follow(float shown) {
    float before = scale();
    level = shown;
    if (before != scale()) {
      provider.client.onScaleChanged(provider.view, before, scale());
    }
  }

  void setInitial(int percent) {
    initialPercent = percent;
  }

  /** The engine begins a wide page as an overview, whatever the app has chosen. */
  private void begin() {
    boolean wide = provider.settings.getUseWideViewPort();
    if (initialPercent > 0) {
      float wanted = initialPercent / 100f / provider.density();
      if (!wide && wanted < 1 - SLACK) {
        Limits.report("an initial scale below the density without a wide viewport");
      }
      set(wanted);
    } else if (wide && !provider.settings.getLoadWithOverviewMode()) {
      provider.state.refresh(
          () -> {
            if (!provider.state.viewport().has("initial-scale")) {
              set(1);
            }
          });
    }
  }

  /** Returns false if it can go no further that way. */
  boolean by(float factor) {
    if (!can(factor)) {
      return false;
    }
    set(Math.max(least(), Math.min(most(), level * factor)));
    return true;
  }

  boolean step(boolean in) {
    return by(in ? STEP : 1 / STEP);
  }

  boolean canStep(boolean in) {
    return can(in ? STEP : 1 / STEP);
  }

  private boolean can(float factor) {
    return provider.frames.hasPicture()
        && provider.state.width() > 0
        && (factor > 1 ? most() - level : level - least()) > SLACK;
  }

  private float least() {
    if (!provider.settings.getUseWideViewPort()) {
      return 1;
    }
    float whole = provider.view.getWidth() / provider.density() / provider.state.width();
    return Math.max(whole, bound("minimum-scale", LEAST));
  }

  private float most() {
    return provider.settings.getUseWideViewPort()
        ? bound("maximum-scale", MOST)
        : MOST_WITHOUT_VIEWPORT;
  }

  private float bound(String name, float otherwise) {
    Json viewport = provider.state.viewport();
    return viewport.text("user-scalable").matches("no|0")
        ? level
        : viewport.number(name) > 0 ? (float) viewport.number(name) : otherwise;
  }

  private void set(float wanted) {
    provider.work.until(
        provider.page.ask("Emulation.setPageScaleFactor", "pageScaleFactor", (double) wanted));
  }

  void onTouch(MotionEvent event) {
    if (!provider.settings.supportZoom() || !provider.settings.getBuiltInZoomControls()) {
      return;
    }
    if (pinch == null) {
      pinch = new ScaleGestureDetector(provider.view.getContext(), new Pinch());
    }
    pinch.onTouchEvent(event);
  }

  @Nullable View controls() {
    if (!provider.settings.supportZoom()) {
      return null;
    }
    var controls = new ZoomControls(provider.view.getContext());
    controls.setOnZoomInClickListener(any -> step(/* in= */ true));
    controls.setOnZoomOutClickListener(any -> step(/* in= */ false));
    return controls;
  }

  private final class Pinch extends ScaleGestureDetector.SimpleOnScaleGestureListener {
    private float first = 1;

    @Override
    public boolean onScaleBegin(ScaleGestureDetector fingers) {
      first = level;
      return true;
    }

    /** Left unhandled, the factor goes on counting from the gesture's start. */
    @Override
    public boolean onScale(ScaleGestureDetector fingers) {
      by(first * fingers.getScaleFactor() / level);
      return false;
    }
  }
}
