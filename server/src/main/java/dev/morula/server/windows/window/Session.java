package dev.morula.server.windows.window;

import android.graphics.Point;
import android.graphics.Rect;
import android.os.IBinder;
import android.view.IWindow;
import android.view.IWindowId;
import android.view.InputChannel;
import android.view.InsetsState;
import android.view.SurfaceControl;
import android.view.View;
import android.view.WindowManager;
import android.view.WindowManagerGlobal;
import android.view.WindowRelayoutResult;
import android.view.inputmethod.ImeTracker;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.input.InputTarget;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One process's windows. Each method runs on the loop. */
final class Session {

  /** Far more than any app shows, and few enough that a leak harms only its app. */
  private static final int MAX_WINDOWS = 1000;

  private final Loop loop;
  private final Caller owner;
  private final Windows windows;
  private final WindowAdmission admission;
  private final Consumer<String> onUnresponsive;
  private final Set<IBinder> clients = new HashSet<>();

  Session(
      Loop loop,
      Caller owner,
      Windows windows,
      WindowAdmission admission,
      Consumer<String> onUnresponsive) {
    this.onUnresponsive = onUnresponsive;
    this.loop = loop;
    this.owner = owner;
    this.windows = windows;
    this.admission = admission;
  }

  /** Returns {@code WindowManagerGlobal.ADD_*}: a refusal, or the flags of success. */
  int add(
      IWindow client,
      WindowManager.LayoutParams attributes,
      int displayId,
      int visibility,
      int visibleTypes,
      Added out) {
    if (clients.size() >= MAX_WINDOWS) {
      throw new IllegalStateException("This process has " + MAX_WINDOWS + " windows already");
    }
    WindowAdmission.Verdict verdict = admission.judge(client, attributes, displayId, owner);
    if (!(verdict instanceof WindowAdmission.Verdict.Admitted(var container, var parent))) {
      return ((WindowAdmission.Verdict.Refused) verdict).code();
    }
    var window = new WindowState(client, owner, displayId, attributes, container, parent);
    window.requestedVisibleTypes = visibleTypes;
    window.wantsToShow = visibility == View.VISIBLE;
    if (out.channel() != null) {
      window.input =
          new InputTarget(loop, window.name(), owner.uid(), out.channel(), onUnresponsive);
    }
    clients.add(client.asBinder());
    windows.add(window);
    DisplayContent display = displayOf(window);
    out.insets().set(display.frames.layOutForReply(window).insets(), true);
    out.attachedFrame()
        .set(Objects.requireNonNullElse(window.frames.attachedFrame, new Rect(0, 0, -1, -1)));
    display.update();
    return (windows.isInTouchMode() ? WindowManagerGlobal.ADD_FLAG_IN_TOUCH_MODE : 0)
        | (container == null || container.visible ? WindowManagerGlobal.ADD_FLAG_APP_VISIBLE : 0);
  }

  /** What a new window's client is given. */
  record Added(@Nullable InputChannel channel, InsetsState insets, Rect attachedFrame) {}

  /**
   * Returns {@code WindowManagerGlobal.RELAYOUT_RES_*}. A client that does not wait has no result.
   */
  int relayout(
      IWindow client,
      WindowManager.@Nullable LayoutParams attributes,
      Point requestedSize,
      int visibility,
      int sequence,
      @Nullable WindowRelayoutResult result) {
    WindowState window = find(client.asBinder());
    // A call that does not wait can be overtaken by a later one that does.
    if (window == null || sequence < window.relayoutSequence) {
      return 0;
    }
    window.relayoutSequence = sequence;
    if (attributes != null) {
      if (attributes.type != window.attributes.type) {
        throw new IllegalArgumentException(
            "Window type can not be changed after the window is added.");
      }
      window.attributes.copyFrom(attributes);
    }
    if (visibility != View.GONE) {
      window.requestedWidth = requestedSize.x;
      window.requestedHeight = requestedSize.y;
    }
    window.wantsToShow = visibility == View.VISIBLE;
    DisplayContent display = displayOf(window);
    int flags = 0;
    if (visibility != View.VISIBLE || (window.container != null && !window.container.visible)) {
      display.destroySurface(window);
    } else if (result != null && !window.hasSurface()) {
      display.layers.create(window);
      flags =
          WindowManagerGlobal.RELAYOUT_RES_FIRST_TIME
              | WindowManagerGlobal.RELAYOUT_RES_SURFACE_CHANGED;
    }
    if (result != null) {
      describe(window, result);
    }
    display.update();
    return flags;
  }

  void finishDrawing(IWindow client, SurfaceControl.@Nullable Transaction postDraw) {
    change(
        client,
        window -> {
          if (postDraw != null) {
            displayOf(window).layers.merge(postDraw);
          }
          window.drawn = window.hasSurface();
          window.redrawing = false;
        });
  }

  /** Changes a window, unless it has been removed with its activity. */
  void change(IWindow client, Consumer<WindowState> change) {
    WindowState window = find(client.asBinder());
    if (window != null) {
      change.accept(window);
      displayOf(window).update();
    }
  }

  void keyboardChanged(IWindow client, boolean visible, ImeTracker.Token request) {
    WindowState window = find(client.asBinder());
    if (window != null && window.isKeyboard()) {
      displayOf(window).softInput.windowChanged(visible, request);
    }
  }

  void remove(IBinder client) {
    WindowState window = find(client);
    clients.remove(client);
    if (window != null) {
      windows.remove(window);
    }
  }

  @Nullable IWindowId idOf(IBinder client) {
    WindowState window = find(client);
    return window == null ? null : window.id;
  }

  /** Returns the drag's token, or null if it cannot start. */
  @Nullable IBinder startDrag(IWindow client, DragState.Request request) {
    WindowState window = find(client.asBinder());
    if (window == null || (windows.drag != null && windows.drag.isUnderWay())) {
      return null;
    }
    var drag = new DragState(loop, displayOf(window), window, request);
    windows.drag = drag.start() ? drag : null;
    return windows.drag == null ? null : drag.token;
  }

  void reportDrop(IWindow client, boolean consumed) {
    WindowState window = find(client.asBinder());
    if (window != null && windows.drag != null) {
      windows.drag.reportDrop(window, consumed);
    }
  }

  void cancelDrag(IBinder token) {
    if (windows.drag != null && windows.drag.token.equals(token)) {
      windows.drag.end(false);
    }
  }

  /** The process has died. */
  void close() {
    List.copyOf(clients).forEach(this::remove);
  }

  private void describe(WindowState window, WindowRelayoutResult result) {
    WindowState.Reported state = displayOf(window).frames.layOutForReply(window);
    result.frames.setTo(window.frames);
    result.insetsState.set(state.insets(), true);
    result.mergedConfiguration.setTo(state.configuration());
    result.syncSeqId = -1;
    result.activityWindowInfo = WindowFrames.activityWindowInfo(window, state.configuration());
    if (window.surface != null) {
      result.surfaceControl.copyFrom(window.surface, "Session.relayout");
    } else {
      result.surfaceControl.release();
    }
  }

  private @Nullable WindowState find(IBinder client) {
    return clients.contains(client) ? windows.window(client) : null;
  }

  private DisplayContent displayOf(WindowState window) {
    return windows.display(window.displayId());
  }
}
