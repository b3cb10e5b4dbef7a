package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.RectF;
import android.os.Handler;
import android.webkit.WebView;
import java.time.Duration;
import java.util.Base64;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A page's pictures, which the engine sends while the WebView can be seen. */
@SuppressWarnings({"deprecation", "FutureReturnValueIgnored"})
final class Frames {
  /** After so long a first load is shown as far as it has come. */
  private static final long CONTENT_WAIT_MILLIS = 300;

  /** On a phone's screen it leaves about one pixel for each of the page's. */
  private static final float COARSENESS = 2.6f;

  private static final Duration LAYOUT_WAIT = Duration.ofMillis(500);

  private final Provider provider;
  private final Page page;
  private final Motion motion;
  private final Executor decoder =
      new ThreadPoolExecutor(
          0,
          1,
          5,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          task -> new Thread(task, "WebViewDecoder"));
  private final AtomicReference<@Nullable Json> undecoded = new AtomicReference<>();
  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private volatile boolean shown;
  private boolean awaitsContent = true;
  private boolean casts;
  private final CompletableFuture<Json> laidOut = new CompletableFuture<>();
  private final CompletableFuture<Json> firstPicture = new CompletableFuture<>();

  private volatile int background = Color.WHITE;
  private volatile Json metrics = Json.of();
  private CompletableFuture<Json> lastCommand = CompletableFuture.completedFuture(Json.of());

  // These belong to the WebView's thread.
  private @Nullable Bitmap picture;
  private long count;
  private final RectF covered = new RectF();
  WebView.@Nullable PictureListener listener;

  Frames(Provider provider) {
    this.provider = provider;
    page = provider.page;
    motion = new Motion(provider, this::restart);
    page.onAtOnce(
        "Page.screencastFrame",
        frame -> {
          Json skipped = undecoded.getAndSet(frame);
          if (skipped == null) {
            decoder.execute(this::decode);
          } else {
            acknowledge(skipped);
          }
        });
    page.onOpen(
        () -> {
          page.send("Emulation.setTouchEmulationEnabled", "enabled", true, "maxTouchPoints", 5);
          page.send("Emulation.setFocusEmulationEnabled", "enabled", true);
          // What lies behind the page is drawn here, so that it can be clear.
          page.send(
              "Emulation.setDefaultBackgroundColorOverride",
              "color",
              Json.of("r", 0, "g", 0, "b", 0, "a", 0));
          metrics = Json.of();
          resize();
          castToNewTab();
        });
    page.onAtOnce("Page.domContentEventFired", event -> setAwaitsContent(false));
    // The second message queues behind a layout that the present one asks for.
    var inOrder = new Handler(provider.handler.getLooper());
    inOrder.post(() -> inOrder.post(() -> laidOut.complete(Json.of())));
    limitTheWait();
  }

  boolean isShown() {
    return shown;
  }

  /** Grows with each picture. */
  long count() {
    return count;
  }

  void setBackground(int colour) {
    background = colour;
    provider.view.invalidate();
  }

  void setShown(boolean next) {
    shown = next;
    cast();
  }

  /** Pictures of the blank page before a first load would only hold that load's picture up. */
  void awaitContent() {
    provider.handler.removeCallbacksAndMessages(this);
    setAwaitsContent(count == 0);
  }

  void limitTheWait() {
    provider.handler.postDelayed(() -> setAwaitsContent(false), this, CONTENT_WAIT_MILLIS);
  }

  private synchronized void setAwaitsContent(boolean next) {
    awaitsContent = next;
    cast();
  }

  private synchronized void castToNewTab() {
    casts = false;
    cast();
  }

  private synchronized void cast() {
    if (casts != (shown && !awaitsContent)) {
      casts = !casts;
      if (casts) {
        start();
      } else {
        stop();
      }
    }
  }

  private void start() {
    Json wishes = Json.of("format", "png", "maxFramesInFlight", 2, "sendLastFrame", true);
    if (motion.isCoarse()) {
      wishes
          .with("maxWidth", (int) (provider.view.getWidth() / COARSENESS))
          .with("maxHeight", (int) (provider.view.getHeight() / COARSENESS));
    }
    provider.work.until(inTurn("Page.startScreencast", wishes));
  }

  private void stop() {
    inTurn("Page.stopScreencast", Json.of());
  }

  /** A command that the engine has put off must not be overtaken. */
  private synchronized CompletableFuture<Json> inTurn(String method, Json parameters) {
    lastCommand = lastCommand.thenCompose(any -> page.askWith(method, parameters));
    return lastCommand;
  }

  /** The engine then sends a picture, whether or not the page has changed. */
  private synchronized void restart() {
    if (casts) {
      stop();
      casts = false;
    }
    setAwaitsContent(false);
  }

  /** The page's own viewport counts only with {@code setUseWideViewPort}. */
  void resize() {
    page.run(
        () -> {
          // As on Android, whose engine needs the WebView's thread, a page begins with its real
          // size.
          Connection.await(laidOut, LAYOUT_WAIT);
          laidOut.complete(Json.of());
          Json next =
              metricsOf(
                      provider.view.getWidth(),
                      provider.view.getHeight(),
                      provider.density(),
                      provider.engine.scale)
                  .with("mobile", provider.settings.getUseWideViewPort());
          if (!next.toString().equals(metrics.toString())) {
            metrics = next;
            provider.work.until(page.askWith("Emulation.setDeviceMetricsOverride", next));
          }
        });
  }

  static Json metricsOf(int width, int height, float density, float scale) {
    return Json.of(
        "width",
        inPage(width, density),
        "height",
        inPage(height, density),
        "deviceScaleFactor",
        scale,
        "mobile",
        false);
  }

  private static int inPage(int pixels, float density) {
    return Math.max(1, (int) Math.ceil(pixels / density));
  }

  private void acknowledge(Json frame) {
    page.sendNow("Page.screencastFrameAck", "sessionId", frame.integer("sessionId"));
  }

  private void decode() {
    Json frame = requireNonNull(undecoded.getAndSet(null));
    acknowledge(frame);
    byte[] file = Base64.getDecoder().decode(frame.text("data"));
    Bitmap next = BitmapFactory.decodeByteArray(file, 0, file.length);
    provider.post(
        () -> {
          picture = next;
          count++;
          firstPicture.complete(Json.of());
          Json place = frame.get("metadata");
          cover(place, next);
          provider.scrolling.follow(place);
          motion.follow(
              place,
              next.getWidth() >= covered.width() * provider.engine.scale / provider.density() - 1);
          provider.view.invalidate();
          provider.state.refreshSoon();
          runWaiting();
          announce();
        });
  }

  /** A picture in full has the engine's pixels, one for one. */
  private void cover(Json place, Bitmap next) {
    float width = (float) place.number("deviceWidth") * provider.engine.scale;
    float zoom =
        provider.density()
            / provider.engine.scale
            * (next.getWidth() < width - 1 ? width / next.getWidth() : 1);
    covered.set(0, 0, next.getWidth() * zoom, next.getHeight() * zoom);
  }

  /** Android has given the listener no picture since 4.3. */
  void announce() {
    if (listener != null) {
      listener.onNewPicture(provider.view, null);
    }
  }

  private void runWaiting() {
    for (Runnable task; (task = waiting.poll()) != null; ) {
      task.run();
    }
  }

  /** Runs on the WebView's thread with the next picture, or at once if none will come. */
  void afterNext(Runnable task) {
    waiting.add(task);
    whenDrawn(this::runWaiting);
  }

  /**
   * Runs on the WebView's thread when the page, as it is now, has been drawn and its picture is
   * here.
   */
  void whenDrawn(Runnable task) {
    page.evaluate(
        Scripts.call("drawn", shown && provider.settings.getJavaScriptEnabled()),
        any -> decoder.execute(() -> provider.post(task)));
  }

  /**
   * Done when a picture of the page as it is now has come. The engine may send one later than it
   * draws.
   */
  CompletableFuture<Json> afresh() {
    var come = new CompletableFuture<Json>();
    Runnable askAgain =
        () -> {
          if (shown) {
            waiting.add(() -> come.complete(Json.of()));
            restart();
          } else {
            come.complete(Json.of());
          }
        };
    // To ask again drops the picture that is being made, and the first is waited for.
    whenDrawn(
        () ->
            firstPicture
                .copy()
                .completeOnTimeout(
                    Json.of(), shown ? CONTENT_WAIT_MILLIS : 0, TimeUnit.MILLISECONDS)
                .thenRun(() -> provider.post(askAgain)));
    return come.completeOnTimeout(Json.of(), 2, TimeUnit.SECONDS);
  }

  void draw(Canvas canvas) {
    int saved = canvas.save();
    canvas.translate(provider.view.getScrollX(), provider.view.getScrollY());
    canvas.clipRect(0, 0, provider.view.getWidth(), provider.view.getHeight());
    canvas.drawColor(background);
    if (picture != null) {
      canvas.drawBitmap(picture, null, covered, null);
    }
    canvas.restoreToCount(saved);
  }
}
