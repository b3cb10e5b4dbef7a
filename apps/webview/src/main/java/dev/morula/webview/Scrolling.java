package dev.morula.webview;

import android.graphics.Point;
import android.graphics.Rect;
import android.webkit.WebView;
import android.webkit.WebViewProvider;
import android.widget.OverScroller;

/** The page scrolls in the engine, and the view's own position follows it, and leads it. */
final class Scrolling implements WebViewProvider.ScrollDelegate {
  /** The pixels that stay in sight when a page is turned. */
  private static final int PAGE_OVERLAP = 24;

  private final Provider provider;
  private final WebView view;
  private boolean following;
  private Point pictured = new Point();

  Scrolling(Provider provider) {
    this.provider = provider;
    view = provider.view;
  }

  private float scale() {
    return provider.zoom.scale();
  }

  void follow(Json frame) {
    provider.zoom.follow((float) frame.number("pageScaleFactor"));
    var at =
        new Point(
            (int) Math.round(frame.number("scrollOffsetX") * scale()),
            (int) Math.round(frame.number("scrollOffsetY") * scale()));
    // A picture from before the app's own scroll must not take the view back.
    if (!at.equals(pictured)) {
      pictured = at;
      following = true;
      provider.access.super_scrollTo(at.x, at.y);
      following = false;
    }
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
                most,
                view.getScrollY()
                    + direction
                        * (toTheEnd
                            ? most
                            : Math.max(view.getHeight() / 2, view.getHeight() - PAGE_OVERLAP))));
    // The page ends on one of its own pixels, which may be short of the view's.
    if (Math.abs(y - view.getScrollY()) <= Math.ceil(scale())) {
      return false;
    }
    view.scrollTo(view.getScrollX(), y);
    return true;
  }

  /** Scrolls as little as shows a part of the page. Returns whether it had to. */
  boolean reveal(Rect part) {
    int x = toShow(part.left, part.right, view.getScrollX(), view.getWidth());
    int y = toShow(part.top, part.bottom, view.getScrollY(), view.getHeight());
    if (x == view.getScrollX() && y == view.getScrollY()) {
      return false;
    }
    view.scrollTo(x, y);
    return true;
  }

  private static int toShow(int from, int to, int offset, int extent) {
    return Math.max(0, Math.min(from, Math.max(offset, to - extent)));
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
