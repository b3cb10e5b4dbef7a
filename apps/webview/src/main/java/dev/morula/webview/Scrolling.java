package dev.morula.webview;

import android.webkit.WebView;
import android.webkit.WebViewProvider;
import android.widget.OverScroller;

/** The page scrolls in the engine, and the view's own position follows it, and leads it. */
final class Scrolling implements WebViewProvider.ScrollDelegate {
  private final Provider provider;
  private final WebView view;
  private boolean following;
  private float zoom = 1;

  Scrolling(Provider provider) {
    this.provider = provider;
    view = provider.view;
  }

  /** The view's pixels for one of the page's. */
  float scale() {
    return provider.density() * zoom;
  }

  void follow(Json frame) {
    float before = scale();
    zoom = (float) frame.number("pageScaleFactor");
    if (before != scale()) {
      provider.client.onScaleChanged(view, before, scale());
    }
    following = true;
    provider.access.super_scrollTo(
        (int) Math.round(frame.number("scrollOffsetX") * scale()),
        (int) Math.round(frame.number("scrollOffsetY") * scale()));
    following = false;
  }

  void viewScrolled(int x, int y) {
    if (!following) {
      scrollTo(x, y, "instant");
    }
  }

  private void scrollTo(int x, int y, String behaviour) {
    provider.work.until(
        provider.page.ask(
            "Runtime.evaluate",
            "expression",
            "scrollTo("
                + Json.of("left", x / scale(), "top", y / scale(), "behavior", behaviour)
                + ")"));
  }

  void fling(int speedX, int speedY) {
    var scroller = new OverScroller(view.getContext());
    scroller.fling(
        view.getScrollX(),
        view.getScrollY(),
        speedX,
        speedY,
        0,
        Integer.MAX_VALUE,
        0,
        Integer.MAX_VALUE);
    scrollTo(scroller.getFinalX(), scroller.getFinalY(), "smooth");
  }

  /** Returns false if it is at that end already. */
  boolean turnPage(int direction, boolean toTheEnd) {
    int most = computeVerticalScrollRange() - view.getHeight();
    int y =
        Math.max(
            0,
            Math.min(
                most, view.getScrollY() + direction * (toTheEnd ? most : view.getHeight() / 2)));
    if (y == view.getScrollY()) {
      return false;
    }
    scrollTo(view.getScrollX(), y, "instant");
    return true;
  }

  /** A page is up to one of its pixels larger than the view, and does not scroll for that. */
  private int range(int content, int own) {
    int pixels = (int) (content * scale());
    return pixels - own <= Math.ceil(scale()) ? own : pixels;
  }

  @Override
  public int computeHorizontalScrollRange() {
    return range(provider.state.width(), view.getWidth());
  }

  @Override
  public int computeHorizontalScrollOffset() {
    return view.getScrollX();
  }

  @Override
  public int computeVerticalScrollRange() {
    return range(provider.state.height(), view.getHeight());
  }

  @Override
  public int computeVerticalScrollOffset() {
    return view.getScrollY();
  }

  @Override
  public int computeVerticalScrollExtent() {
    return view.getHeight();
  }

  @Override
  public void computeScroll() {}
}
