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
@SuppressWarnings("deprecation")
final class Frames {
  /** Exact pictures are too slow for a scroll. From this one on they are JPEG files. */
  private static final int SCROLLING = 2;

  private static final long STILL_MILLIS = 200;
  private static final byte PNG_MARK = (byte) 0x89;

  private final Provider provider;
  private final Page page;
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

  // These belong to the WebView's thread.
  private @Nullable Bitmap picture;
  private long count;
  private int scrolledFrames;
  private final Runnable stood = this::stand;

  /** Not done from the start of a scroll until an exact picture of its end is here. */
  private CompletableFuture<Json> exact = CompletableFuture.completedFuture(Json.of());

  WebView.@Nullable PictureListener listener;

  Frames(Provider provider) {
    this.provider = provider;
    page = provider.page;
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
          sendBackground();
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
    sendBackground();
    provider.view.invalidate();
  }

  /** One that lets the app show through is drawn here. */
  private void sendBackground() {
    int colour = isOpaque() ? background : Color.TRANSPARENT;
    page.send(
        "Emulation.setDefaultBackgroundColorOverride",
        "color",
        Json.of(
            "r",
            Color.red(colour),
            "g",
            Color.green(colour),
            "b",
            Color.blue(colour),
            "a",
            isOpaque() ? 1 : 0));
  }

  private boolean isOpaque() {
    return Color.alpha(background) == 255;
  }

  void setShown(boolean next) {
    if (shown != next) {
      shown = next;
      if (next) {
        start();
      } else {
        page.send("Page.stopScreencast");
      }
    }
  }

  private void start() {
    provider.work.until(page.ask("Page.startScreencast", "format", "png"));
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
          int before = provider.view.getScrollY() + provider.view.getScrollX();
          provider.scrolling.follow(frame.get("metadata"));
          if (before != provider.view.getScrollY() + provider.view.getScrollX()) {
            scrolled();
          } else if (scrolledFrames == 0 && file[0] == PNG_MARK) {
            exact.complete(frame);
          }
          provider.view.invalidate();
          provider.state.refreshSoon();
          runWaiting();
          announce();
        });
  }

  private void scrolled() {
    provider.handler.removeCallbacks(stood);
    provider.handler.postDelayed(stood, STILL_MILLIS);
    if (++scrolledFrames == SCROLLING && shown && isOpaque()) {
      exact.complete(Json.of());
      exact = new CompletableFuture<>();
      provider.work.until(exact);
      page.send("Page.stopScreencast");
      page.send("Page.startScreencast", "format", "jpeg", "quality", 80);
    }
  }

  private void stand() {
    scrolledFrames = 0;
    if (!exact.isDone() && shown) {
      page.send("Page.stopScreencast");
      start();
    } else {
      exact.complete(Json.of());
    }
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

  void draw(Canvas canvas) {
    int saved = canvas.save();
    canvas.translate(provider.view.getScrollX(), provider.view.getScrollY());
    canvas.clipRect(0, 0, provider.view.getWidth(), provider.view.getHeight());
    canvas.drawColor(background);
    if (picture != null) {
      float zoom = provider.density() / provider.engine.scale;
      canvas.drawBitmap(
          picture,
          null,
          new RectF(0, 0, picture.getWidth() * zoom, picture.getHeight() * zoom),
          null);
    }
    canvas.restoreToCount(saved);
  }
}
