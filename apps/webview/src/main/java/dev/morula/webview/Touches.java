package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import android.graphics.PointF;
import android.net.Uri;
import android.os.SystemClock;
import android.view.MotionEvent;
import android.view.ViewConfiguration;
import android.webkit.WebView;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends a page its input, one event after the other, since the engine drops those that come during
 * a call into Java.
 */
@SuppressWarnings("FutureReturnValueIgnored")
final class Touches {
  /** How long a touch counts as the cause of what the page does. */
  private static final long ACTIVATION_MILLIS = 5_000;

  private static final String DISPATCH = "Input.dispatchTouchEvent";

  private final Provider provider;

  /** Holds a move while that is last in the queue and not yet sent. */
  private AtomicReference<@Nullable Json> waitingMove = new AtomicReference<>();

  private CompletableFuture<Json> last = CompletableFuture.completedFuture(Json.of());
  private volatile long touched = Long.MIN_VALUE;
  private final PointF down = new PointF();
  private Json hit = Json.of();
  private final LongPress longPress;
  private boolean byKeys;
  private boolean cancelled;

  Touches(Provider provider) {
    this.provider = provider;
    longPress = new LongPress(provider);
  }

  boolean wasRecent() {
    return touched > SystemClock.uptimeMillis() - ACTIVATION_MILLIS;
  }

  void send(String method, @Nullable Object... parameters) {
    enqueue(method, () -> Json.of(parameters));
  }

  /** As on a phone, a page that is slow gets only the latest of the moves that wait for it. */
  private void move(Json event) {
    if (waitingMove.getAndUpdate(old -> old == null ? null : event) == null) {
      var move = new AtomicReference<@Nullable Json>(event);
      enqueue(DISPATCH, () -> requireNonNull(move.getAndSet(null)));
      waitingMove = move;
    }
  }

  private void enqueue(String method, Supplier<Json> parameters) {
    waitingMove = new AtomicReference<>();
    touched = SystemClock.uptimeMillis();
    byKeys = method.equals("Input.dispatchKeyEvent");
    last =
        last.thenCompose(any -> provider.dialogs.closed())
            .thenCompose(any -> provider.page.askWith(method, parameters.get()));
    provider.work.until(last);
  }

  /**
   * Runs on the WebView's thread when the page has taken all input so far, and its state is known.
   */
  void then(Runnable task) {
    last.thenRun(() -> provider.state.refresh(task));
  }

  boolean onTouch(MotionEvent event) {
    int action = event.getActionMasked();
    if (action != MotionEvent.ACTION_DOWN && cancelled) {
      return true;
    }
    List<Json> points = new ArrayList<>();
    for (int i = 0; i < event.getPointerCount(); i++) {
      boolean moves =
          action == MotionEvent.ACTION_MOVE
              || action == MotionEvent.ACTION_DOWN
              || action == MotionEvent.ACTION_POINTER_DOWN;
      if (moves || (action == MotionEvent.ACTION_POINTER_UP && i == event.getActionIndex())) {
        points.add(
            Json.of(
                "id",
                event.getPointerId(i),
                "x",
                event.getX(i) / provider.zoom.scale(),
                "y",
                event.getY(i) / provider.zoom.scale()));
      }
    }
    String type =
        switch (action) {
          case MotionEvent.ACTION_DOWN, MotionEvent.ACTION_POINTER_DOWN -> "touchStart";
          case MotionEvent.ACTION_UP, MotionEvent.ACTION_POINTER_UP -> "touchEnd";
          case MotionEvent.ACTION_CANCEL -> "touchCancel";
          default -> "touchMove";
        };
    provider.zoom.onTouch(event);
    if (action == MotionEvent.ACTION_DOWN) {
      cancelled = false;
      provider.choices.expectTap();
      down.set(event.getX(), event.getY());
      provider.view.requestFocus();
      provider.page.evaluate(
          Scripts.call(
              "hit", points.get(0).number("x"), points.get(0).number("y"), provider.channel.secret),
          found -> provider.post(() -> hit = found));
    }
    Json touch = Json.of("type", type, "touchPoints", points);
    if (action == MotionEvent.ACTION_MOVE) {
      move(touch);
    } else {
      enqueue(DISPATCH, () -> touch);
    }
    boolean rests =
        PointF.length(event.getX() - down.x, event.getY() - down.y)
            < ViewConfiguration.get(provider.view.getContext()).getScaledTouchSlop();
    if (action == MotionEvent.ACTION_DOWN) {
      longPress.begin();
    } else if (action != MotionEvent.ACTION_MOVE || !rests) {
      longPress.end();
    }
    if (action == MotionEvent.ACTION_UP && rests && !longPress.hasHappened()) {
      // The click comes of the touch's end, a frame later.
      last.thenRun(
          () -> provider.frames.whenDrawn(() -> provider.state.refresh(provider.editing::tapped)));
    }
    return true;
  }

  /** The page hears no more of the fingers that are down. */
  void cancel() {
    cancelled = true;
    send(DISPATCH, "type", "touchCancel", "touchPoints", List.of());
  }

  /** Keys choose what is hit, as touches do. */
  void focusMoved(Json element) {
    if (byKeys) {
      hit = element;
    }
  }

  /** What the last touch began on. */
  Json hit() {
    return hit;
  }

  WebView.HitTestResult hitResult() {
    var result = new WebView.HitTestResult();
    String link = hit.text("url");
    boolean image = hit.has("src");
    int type =
        image
            ? (link.isEmpty()
                ? WebView.HitTestResult.IMAGE_TYPE
                : WebView.HitTestResult.SRC_IMAGE_ANCHOR_TYPE)
            : link.startsWith("tel:")
                ? WebView.HitTestResult.PHONE_TYPE
                : link.startsWith("mailto:")
                    ? WebView.HitTestResult.EMAIL_TYPE
                    : link.startsWith("geo:")
                        ? WebView.HitTestResult.GEO_TYPE
                        : !link.isEmpty()
                            ? WebView.HitTestResult.SRC_ANCHOR_TYPE
                            : hit.flag("editable")
                                ? WebView.HitTestResult.EDIT_TEXT_TYPE
                                : WebView.HitTestResult.UNKNOWN_TYPE;
    result.setType(type);
    result.setExtra(
        image
            ? hit.text("src")
            : link.isEmpty()
                ? null
                : Uri.decode(link.replaceFirst("^(tel:|mailto:|geo:0,0\\?q=)", "")));
    return result;
  }
}
