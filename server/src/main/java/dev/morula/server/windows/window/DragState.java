package dev.morula.server.windows.window;

import android.content.ClipData;
import android.graphics.PointF;
import android.os.Binder;
import android.os.IBinder;
import android.view.DragEvent;
import android.view.MotionEvent;
import android.view.SurfaceControl;
import android.view.View;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One drag and drop, from the long press that starts it until its result is known. On the loop. */
final class DragState {
  /** AOSP's {@code DragDropController.DRAG_TIMEOUT_MS}. */
  private static final Duration DROP_TIMEOUT = Duration.ofSeconds(5);

  /**
   * What an app drags.
   *
   * @param flags {@code View.DRAG_FLAG_*}
   * @param grip where the finger holds the shadow
   */
  record Request(
      int flags, @Nullable SurfaceControl shadow, PointF grip, @Nullable ClipData data) {}

  final IBinder token = new Binder();

  private final Loop loop;
  private final DisplayContent display;
  private final WindowState source;
  private final Request request;
  private final List<WindowState> told = new ArrayList<>();
  private final PointF finger = new PointF();
  private @Nullable WindowState target;
  private Loop.@Nullable Timer dropping;
  private boolean ended;

  DragState(Loop loop, DisplayContent display, WindowState source, Request request) {
    this.loop = loop;
    this.display = display;
    this.source = source;
    this.request = request;
  }

  /** False if no finger is down. */
  boolean start() {
    MotionEvent last = display.input.capture(this::follow);
    if (last == null) {
      return false;
    }
    finger.set(last.getX(), last.getY());
    display.onScreen().stream().filter(this::mayHear).forEach(told::add);
    told.forEach(window -> send(window, DragEvent.ACTION_DRAG_STARTED, false));
    move();
    return true;
  }

  boolean isUnderWay() {
    return !ended;
  }

  void reportDrop(WindowState window, boolean consumed) {
    if (dropping != null && window == target) {
      end(consumed);
    }
  }

  void end(boolean consumed) {
    if (!ended) {
      ended = true;
      if (dropping != null) {
        dropping.cancel();
      }
      told.forEach(window -> send(window, DragEvent.ACTION_DRAG_ENDED, consumed));
      if (request.shadow() != null) {
        display.layers.removeDragShadow(request.shadow());
      }
    }
  }

  private boolean mayHear(WindowState window) {
    return window == source
        || (request.flags() & View.DRAG_FLAG_GLOBAL) != 0
        || ((request.flags() & View.DRAG_FLAG_GLOBAL_SAME_APPLICATION) != 0
            && window.owner.uid() == source.owner.uid());
  }

  private void follow(MotionEvent motion) {
    if (ended) {
      return;
    }
    finger.set(motion.getX(), motion.getY());
    switch (motion.getActionMasked()) {
      case MotionEvent.ACTION_UP -> drop();
      case MotionEvent.ACTION_DOWN, MotionEvent.ACTION_CANCEL -> end(false);
      default -> move();
    }
  }

  private void move() {
    if (request.shadow() != null) {
      boolean opaque = (request.flags() & View.DRAG_FLAG_OPAQUE) != 0;
      display.layers.placeDragShadow(
          request.shadow(),
          finger.x - request.grip().x,
          finger.y - request.grip().y,
          opaque ? 1 : 0.7071f);
    }
    WindowState under =
        display.onScreen().reversed().stream()
            .filter(it -> InputScenes.touchable(it).contains((int) finger.x, (int) finger.y))
            .findFirst()
            .filter(told::contains)
            .orElse(null);
    if (target != null && target != under) {
      send(target, DragEvent.ACTION_DRAG_EXITED, false);
    }
    target = under;
    if (target != null) {
      send(target, DragEvent.ACTION_DRAG_LOCATION, false);
    }
  }

  private void drop() {
    move();
    if (target == null) {
      end(false);
      return;
    }
    if (target.owner.uid() != source.owner.uid()
        && (request.flags() & (View.DRAG_FLAG_GLOBAL_URI_READ | View.DRAG_FLAG_GLOBAL_URI_WRITE))
            != 0) {
      Unsupported.report("access to a URI that is dropped on another app");
    }
    send(target, DragEvent.ACTION_DROP, false);
    dropping = loop.schedule(DROP_TIMEOUT, () -> end(false));
  }

  private void send(WindowState window, int action, boolean result) {
    ClipData data = request.data();
    DragEvent event =
        DragEvent.obtain(
            action,
            finger.x - window.frames.frame.left,
            finger.y - window.frames.frame.top,
            0,
            0,
            display.id,
            request.flags(),
            null,
            data == null || action == DragEvent.ACTION_DRAG_ENDED ? null : data.getDescription(),
            action == DragEvent.ACTION_DROP ? data : null,
            null,
            null,
            result);
    Callbacks.tell(window.client, client -> client.dispatchDragEvent(event));
  }
}
