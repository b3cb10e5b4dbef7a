package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.RectF;
import android.webkit.WebView;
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
          if (shown) {
            start();
          }
        });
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
    if (shown != next) {
      shown = next;
      if (next) {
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
          .with("maxWidth", provider.view.getWidth() / 2)
          .with("maxHeight", provider.view.getHeight() / 2);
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
  private void restart() {
    if (shown) {
      stop();
      start();
    }
  }

  /** The page's own viewport counts only with {@code setUseWideViewPort}. */
  void resize() {
    page.run(
        () -> {
          Json next =
              Json.of(
                  "width",
                  inPage(provider.view.getWidth()),
                  "height",
                  inPage(provider.view.getHeight()),
                  "deviceScaleFactor",
                  provider.engine.scale,
                  "mobile",
                  provider.settings.getUseWideViewPort());
          if (!next.toString().equals(metrics.toString())) {
            metrics = next;
            provider.work.until(page.askWith("Emulation.setDeviceMetricsOverride", next));
          }
        });
  }

  private int inPage(int pixels) {
    return Math.max(1, (int) Math.ceil(pixels / provider.density()));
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
    whenDrawn(
        () -> {
          if (shown) {
            waiting.add(() -> come.complete(Json.of()));
            restart();
          } else {
            come.complete(Json.of());
          }
        });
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
