package dev.morula.webview;

import android.os.SystemClock;
import java.util.concurrent.CompletableFuture;

/**
 * Says when a page's pictures may be coarse: while it scrolls. They cost less than half as much.
 * The device is busy until a sharp one is back. It belongs to the WebView's thread.
 */
final class Motion {
  /** A page that has not scrolled for so long is at rest. */
  private static final long REST_MILLIS = 200;

  private final Provider provider;

  private CompletableFuture<Json> sharp = CompletableFuture.completedFuture(Json.of());
  private Json last = Json.of();
  private long movedAt = Long.MIN_VALUE;

  Motion(Provider provider) {
    this.provider = provider;
  }

  void follow(Json place, boolean inFull) {
    boolean moved =
        place.number("scrollOffsetX") != last.number("scrollOffsetX")
            || place.number("scrollOffsetY") != last.number("scrollOffsetY");
    last = place;
    if (moved) {
      long now = SystemClock.uptimeMillis();
      // One jump is no motion.
      if (movedAt > now - REST_MILLIS) {
        setCoarse(true);
      }
      movedAt = now;
      provider.handler.removeCallbacksAndMessages(this);
      provider.handler.postDelayed(() -> setCoarse(false), this, REST_MILLIS);
    }
    if (inFull && !provider.screencast.isCoarse()) {
      sharp.complete(place);
    }
  }

  private void setCoarse(boolean next) {
    if (next != provider.screencast.isCoarse()) {
      if (next && sharp.isDone()) {
        sharp = new CompletableFuture<>();
        provider.work.until(sharp);
      } else if (!provider.screencast.isShown()) {
        sharp.complete(last);
      }
      provider.screencast.setCoarse(next);
    }
  }
}
