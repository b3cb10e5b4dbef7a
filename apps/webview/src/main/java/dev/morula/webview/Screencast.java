package dev.morula.webview;

import java.util.concurrent.CompletableFuture;

/** Has the engine send a page's pictures while the WebView can be seen. Thread-safe. */
final class Screencast {
  /** After so long a first load is shown as far as it has come. */
  static final long CONTENT_WAIT_MILLIS = 300;

  /**
   * From a page's last tag to its first paint. The paint itself cannot be awaited: a whole Chromium
   * may make none until it casts.
   */
  private static final long PAINT_MILLIS = 25;

  /** On a phone's screen it leaves about one pixel for each of the page's. */
  private static final float COARSENESS = 2.6f;

  private final Provider provider;
  private final Page page;

  private volatile boolean shown;
  private boolean coarse;
  private boolean awaitsContent = true;
  private boolean casts;
  private CompletableFuture<Json> lastCommand = CompletableFuture.completedFuture(Json.of());

  Screencast(Provider provider) {
    this.provider = provider;
    page = provider.page;
    page.onOpen(this::takeOver);
    page.onAtOnce("Page.domContentEventFired", event -> awaitContentFor(PAINT_MILLIS));
    limitTheWait();
  }

  /** The parameters of a cast in full. */
  static Json wishes() {
    return Json.of("format", "png", "maxFramesInFlight", 2, "sendLastFrame", true);
  }

  boolean isShown() {
    return shown;
  }

  void setShown(boolean next) {
    shown = next;
    follow();
  }

  synchronized boolean isCoarse() {
    return coarse;
  }

  synchronized void setCoarse(boolean next) {
    coarse = next;
    restart();
  }

  /**
   * A cast begins with a picture of what is there. One of the blank page before a first load would
   * only hold that load's picture up.
   */
  void awaitContent() {
    provider.handler.removeCallbacksAndMessages(this);
    setAwaitsContent(!provider.frames.hasPicture());
  }

  void limitTheWait() {
    awaitContentFor(CONTENT_WAIT_MILLIS);
  }

  private void awaitContentFor(long millis) {
    provider.handler.postDelayed(() -> setAwaitsContent(false), this, millis);
  }

  /** The engine then sends a picture, whether or not the page has changed. */
  synchronized void restart() {
    stop();
    setAwaitsContent(false);
  }

  private synchronized void setAwaitsContent(boolean next) {
    awaitsContent = next;
    follow();
  }

  private synchronized void takeOver() {
    casts = page.openedCasting();
    follow();
  }

  private synchronized void follow() {
    if (!shown) {
      stop();
    } else if (!casts && !awaitsContent) {
      casts = true;
      Json wishes = wishes();
      if (coarse) {
        wishes
            .with("maxWidth", (int) (provider.view.getWidth() / COARSENESS))
            .with("maxHeight", (int) (provider.view.getHeight() / COARSENESS));
      }
      inTurn("Page.startScreencast", wishes);
      provider.work.until(lastCommand);
      if (!provider.frames.hasPicture()) {
        provider.engine.background.execute(
            () -> provider.engine.pictures.rehearse(provider.viewport.metrics()));
      }
    }
  }

  private void stop() {
    if (casts) {
      casts = false;
      inTurn("Page.stopScreencast", Json.of());
    }
  }

  /** A command that the engine has put off must not be overtaken. */
  private void inTurn(String method, Json parameters) {
    lastCommand = lastCommand.thenCompose(any -> page.askWith(method, parameters));
  }
}
