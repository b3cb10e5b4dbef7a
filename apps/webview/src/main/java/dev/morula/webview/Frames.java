package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.RectF;
import android.webkit.WebView;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The pictures that a page's {@link Screencast} brings. */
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
  private final CompletableFuture<Json> firstPicture = new CompletableFuture<>();

  private volatile int background = Color.WHITE;

  // These belong to the WebView's thread.
  private @Nullable Bitmap picture;
  private final RectF covered = new RectF();
  WebView.@Nullable PictureListener listener;

  Frames(Provider provider) {
    this.provider = provider;
    page = provider.page;
    motion = new Motion(provider);
    var last = new LastPicture(provider);
    page.onAtOnce(
        "Page.screencastFrame",
        frame -> {
          Json skipped = last.admits(frame) ? undecoded.getAndSet(frame) : frame;
          if (skipped == null) {
            decoder.execute(this::decode);
          } else {
            page.acknowledge(skipped);
          }
        });
  }

  boolean hasPicture() {
    return firstPicture.isDone();
  }

  void setBackground(int colour) {
    background = colour;
    provider.view.invalidate();
  }

  private void decode() {
    Json frame = requireNonNull(undecoded.getAndSet(null));
    page.acknowledge(frame);
    Bitmap next = provider.engine.pictures.decode(frame.text("data"), !hasPicture());
    provider.post(
        () -> {
          picture = next;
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
        Scripts.call(
            "drawn", provider.screencast.isShown() && provider.settings.getJavaScriptEnabled()),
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
          if (provider.screencast.isShown()) {
            waiting.add(() -> come.complete(Json.of()));
            provider.screencast.restart();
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
                    Json.of(),
                    provider.screencast.isShown() ? Screencast.CONTENT_WAIT_MILLIS : 0,
                    TimeUnit.MILLISECONDS)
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
