package dev.morula.server.windows.window;

import android.content.ClipData;
import android.graphics.Point;
import android.graphics.PointF;
import android.graphics.Rect;
import android.graphics.Region;
import android.os.IBinder;
import android.view.IWindow;
import android.view.IWindowId;
import android.view.IWindowSession;
import android.view.InputChannel;
import android.view.InsetsSourceControl;
import android.view.InsetsState;
import android.view.SurfaceControl;
import android.view.View;
import android.view.ViewTreeObserver;
import android.view.WindowManager;
import android.view.WindowRelayoutResult;
import android.view.inputmethod.ImeTracker;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Loop;
import org.jspecify.annotations.Nullable;

@Facade
@Ignores(
    reason =
        "Hints for gesture navigation, magnification and a window that moves aside; the device has none of these",
    methods = {
      "onRectangleOnScreenRequested",
      "reportSystemGestureExclusionChanged",
      "reportDecorViewGestureInterceptionChanged",
      "reportKeepClearAreasChanged",
      "updateTapExcludeRegion",
      "moveFocusToAdjacentWindow"
    })
@Ignores(
    reason = "Back arrives as a key, and the window gives that to its own callbacks",
    methods = "setOnBackInvokedCallbackInfo")
@Ignores(
    reason = "No wallpaper moves with a window, and no draw is ever held back",
    methods = {"setWallpaperPosition", "setWallpaperZoomOut", "pokeDrawLock", "cancelDraw"})
@Ignores(reason = "No memory is held for windows that could be given back", methods = "outOfMemory")
@Ignores(
    reason = "No live wallpaper runs",
    methods = {"sendWallpaperCommand", "setShouldZoomOutWallpaper", "wallpaperOffsetsComplete"})
@Ignores(
    reason = "They serve the mouse pointer's shape",
    methods = {"dragRecipientEntered", "dragRecipientExited"})
@Ignores(reason = "No window is embedded", methods = "grantEmbeddedWindowFocus")
final class SessionFacade extends IWindowSession.Default {
  private final Loop loop;
  private final Session session;

  SessionFacade(Loop loop, Session session) {
    this.loop = loop;
    this.session = session;
  }

  @Override
  public int addToDisplayAsUser(
      IWindow window,
      WindowManager.LayoutParams attributes,
      int visibility,
      int displayId,
      int userId,
      int visibleTypes,
      InputChannel channel,
      InsetsState insets,
      InsetsSourceControl.Array controls,
      Rect attachedFrame,
      float[] compatScale) {
    compatScale[0] = 1;
    boolean wantsInput =
        (attributes.inputFeatures & WindowManager.LayoutParams.INPUT_FEATURE_NO_INPUT_CHANNEL) == 0;
    var added = new Session.Added(wantsInput ? channel : null, insets, attachedFrame);
    return loop.call(
        () -> session.add(window, attributes, displayId, visibility, visibleTypes, added));
  }

  @Override
  public void remove(IBinder window) {
    loop.run(() -> session.remove(window));
  }

  @Override
  public int relayout(
      IWindow window,
      WindowManager.@Nullable LayoutParams attributes,
      int width,
      int height,
      int visibility,
      int flags,
      int sequence,
      int syncSequence,
      WindowRelayoutResult result) {
    return loop.call(
        () ->
            session.relayout(
                window, attributes, new Point(width, height), visibility, sequence, result));
  }

  @Override
  public void relayoutAsync(
      IWindow window,
      WindowManager.@Nullable LayoutParams attributes,
      int width,
      int height,
      int visibility,
      int flags,
      int sequence,
      int syncSequence) {
    loop.post(
        () ->
            session.relayout(
                window, attributes, new Point(width, height), visibility, sequence, null));
  }

  @Override
  public void finishDrawing(
      IWindow window, SurfaceControl.@Nullable Transaction postDraw, int sequence) {
    loop.post(() -> session.finishDrawing(window, postDraw));
  }

  @Override
  public void updateRequestedVisibleTypes(IWindow window, int types, ImeTracker.Token statistics) {
    loop.post(() -> session.change(window, state -> state.requestedVisibleTypes = types));
  }

  @Override
  public void setInsets(IWindow window, int touchable, Rect content, Rect visible, Region region) {
    boolean partial = touchable == ViewTreeObserver.InternalInsetsInfo.TOUCHABLE_INSETS_REGION;
    loop.post(
        () ->
            session.change(
                window,
                state -> {
                  state.touchableRegion = partial ? region : null;
                  state.contentInsets.set(content);
                  state.visibleInsets.set(visible);
                  state.untouchableInsets.set(
                      switch (touchable) {
                        case ViewTreeObserver.InternalInsetsInfo.TOUCHABLE_INSETS_CONTENT ->
                            content;
                        case ViewTreeObserver.InternalInsetsInfo.TOUCHABLE_INSETS_VISIBLE ->
                            visible;
                        default -> new Rect();
                      });
                }));
  }

  @Override
  public @Nullable IWindowId getWindowId(IBinder window) {
    return loop.<@Nullable IWindowId>call(() -> session.idOf(window));
  }

  @Override
  public void clearTouchableRegion(IWindow window) {
    loop.post(() -> session.change(window, state -> state.touchableRegion = null));
  }

  @Override
  public @Nullable IBinder performDrag(
      IWindow window,
      int flags,
      @Nullable SurfaceControl shadow,
      int source,
      int deviceId,
      int pointerId,
      float x,
      float y,
      float gripX,
      float gripY,
      @Nullable ClipData data) {
    if ((flags & View.DRAG_FLAG_ACCESSIBILITY_ACTION) != 0) {
      throw Unsupported.of("a drag that an accessibility action starts");
    }
    var request = new DragState.Request(flags, shadow, new PointF(gripX, gripY), data);
    return loop.<@Nullable IBinder>call(() -> session.startDrag(window, request));
  }

  @Override
  public void reportDropResult(IWindow window, boolean consumed) {
    loop.post(() -> session.reportDrop(window, consumed));
  }

  @Override
  public void cancelDragAndDrop(IBinder token, boolean skipAnimation) {
    loop.post(() -> session.cancelDrag(token));
  }

  @Override
  public void updateAnimatingTypes(
      IWindow window, int types, ImeTracker.@Nullable Token statistics) {
    loop.post(() -> session.change(window, state -> state.animatingTypes = types));
  }

  @Override
  public void notifyImeWindowVisibilityChangedFromClient(
      IWindow window, boolean visible, ImeTracker.Token request) {
    loop.post(() -> session.keyboardChanged(window, visible, request));
  }
}
