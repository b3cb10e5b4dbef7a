package dev.morula.webview;

import android.content.Intent;
import android.content.res.Configuration;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.graphics.Rect;
import android.graphics.drawable.Drawable;
import android.os.Bundle;
import android.os.Handler;
import android.view.DragEvent;
import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewGroup;
import android.view.ViewStructure;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.AccessibilityNodeProvider;
import android.view.inputmethod.EditorInfo;
import android.view.inputmethod.InputConnection;
import android.webkit.WebView;
import android.webkit.WebViewProvider;
import org.jspecify.annotations.Nullable;

/** What a WebView does as a view. */
final class Delegate implements WebViewProvider.ViewDelegate {
  private final Provider provider;
  private final WebView view;
  private final WebView.PrivateAccess access;

  Delegate(Provider provider) {
    this.provider = provider;
    view = provider.view;
    access = provider.access;
  }

  private void followVisibility() {
    provider.screencast.setShown(
        view.isAttachedToWindow() && view.isShown() && view.getWindowVisibility() == View.VISIBLE);
  }

  @Override
  public void onAttachedToWindow() {
    followVisibility();
  }

  @Override
  public void onDetachedFromWindow() {
    provider.screencast.setShown(false);
  }

  @Override
  public void onVisibilityChanged(View changed, int visibility) {
    followVisibility();
  }

  @Override
  public void onWindowVisibilityChanged(int visibility) {
    followVisibility();
  }

  @Override
  public void onDraw(Canvas canvas) {
    provider.frames.draw(canvas);
  }

  @Override
  public void setBackgroundColor(int colour) {
    provider.frames.setBackground(colour);
  }

  @Override
  public void onSizeChanged(int width, int height, int oldWidth, int oldHeight) {
    provider.viewport.resize();
    if (height < oldHeight && provider.editing.isEditing()) {
      provider.focus.call("reveal");
    }
  }

  @Override
  public void onConfigurationChanged(Configuration next) {
    provider.settings.changed();
    provider.viewport.resize();
  }

  @Override
  public void onMeasure(int widthSpec, int heightSpec) {
    int height = (int) (provider.state.height() * provider.zoom.scale());
    int width =
        View.MeasureSpec.getMode(widthSpec) == View.MeasureSpec.UNSPECIFIED
            ? (int) (provider.state.width() * provider.zoom.scale())
            : View.MeasureSpec.getSize(widthSpec);
    access.setMeasuredDimension(width, View.resolveSizeAndState(height, heightSpec, 0));
  }

  @Override
  public void onScrollChanged(int x, int y, int oldX, int oldY) {
    provider.scrolling.viewScrolled(x, y);
  }

  @Override
  public void onOverScrolled(int x, int y, boolean clampedX, boolean clampedY) {
    access.super_scrollTo(x, y);
  }

  @Override
  public boolean requestChildRectangleOnScreen(View child, Rect rectangle, boolean now) {
    var part = new Rect(rectangle);
    part.offset(child.getLeft() - child.getScrollX(), child.getTop() - child.getScrollY());
    return provider.scrolling.reveal(part);
  }

  @Override
  public boolean onTouchEvent(MotionEvent event) {
    return provider.touches.onTouch(event);
  }

  @Override
  public boolean onGenericMotionEvent(MotionEvent event) {
    if (event.getActionMasked() != MotionEvent.ACTION_SCROLL) {
      return access.super_onGenericMotionEvent(event);
    }
    float scale = provider.zoom.scale();
    provider.touches.send(
        "Input.dispatchMouseEvent",
        "type",
        "mouseWheel",
        "x",
        event.getX() / scale,
        "y",
        event.getY() / scale,
        "deltaX",
        event.getAxisValue(MotionEvent.AXIS_HSCROLL) * access.getHorizontalScrollFactor() / scale,
        "deltaY",
        -event.getAxisValue(MotionEvent.AXIS_VSCROLL) * access.getVerticalScrollFactor() / scale);
    return true;
  }

  @Override
  public boolean onKeyDown(int code, KeyEvent event) {
    return provider.editing.onKey(event);
  }

  @Override
  public boolean onKeyUp(int code, KeyEvent event) {
    return provider.editing.onKey(event);
  }

  @Override
  public boolean onKeyMultiple(int code, int count, KeyEvent event) {
    return provider.editing.onKey(event);
  }

  @Override
  public @Nullable InputConnection onCreateInputConnection(EditorInfo editor) {
    return provider.editing.connect(editor);
  }

  @Override
  public boolean onCheckIsTextEditor() {
    return provider.editing.isEditing();
  }

  @Override
  public AccessibilityNodeProvider getAccessibilityNodeProvider() {
    return provider.nodes;
  }

  @Override
  public boolean shouldDelayChildPressedState() {
    return true;
  }

  // The rest is as for any view.

  @Override
  public boolean performAccessibilityAction(int action, Bundle arguments) {
    return access.super_performAccessibilityAction(action, arguments);
  }

  @Override
  public void onDrawVerticalScrollBar(
      Canvas canvas, Drawable bar, int left, int top, int right, int bottom) {
    access.super_onDrawVerticalScrollBar(canvas, bar, left, top, right, bottom);
  }

  @Override
  public void setLayoutParams(ViewGroup.LayoutParams layout) {
    access.super_setLayoutParams(layout);
  }

  @Override
  public boolean performLongClick() {
    return provider.view.getParent() != null && access.super_performLongClick();
  }

  @Override
  public boolean setFrame(int left, int top, int right, int bottom) {
    return access.super_setFrame(left, top, right, bottom);
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    return access.super_dispatchKeyEvent(event);
  }

  @Override
  public boolean onHoverEvent(MotionEvent event) {
    return access.super_onHoverEvent(event);
  }

  @Override
  public boolean requestFocus(int direction, Rect from) {
    return access.super_requestFocus(direction, from);
  }

  @Override
  public Handler getHandler(Handler own) {
    return own;
  }

  @Override
  public View findFocus(View own) {
    return own;
  }

  @Override
  public boolean onDragEvent(DragEvent event) {
    return false;
  }

  @Override
  public boolean onTrackballEvent(MotionEvent event) {
    return false;
  }

  @Override
  public void onProvideVirtualStructure(ViewStructure structure) {}

  @Override
  public void onInitializeAccessibilityNodeInfo(AccessibilityNodeInfo info) {}

  @Override
  public void onInitializeAccessibilityEvent(AccessibilityEvent event) {}

  @Override
  public void setOverScrollMode(int mode) {}

  @Override
  public void setScrollBarStyle(int style) {}

  @Override
  public void onWindowFocusChanged(boolean focused) {}

  @Override
  public void onFocusChanged(boolean focused, int direction, Rect from) {}

  @Override
  public void setLayerType(int type, Paint paint) {}

  @Override
  public void preDispatchDraw(Canvas canvas) {}

  @Override
  public void onStartTemporaryDetach() {}

  @Override
  public void onFinishTemporaryDetach() {}

  @Override
  public void onActivityResult(int request, int result, Intent data) {}
}
