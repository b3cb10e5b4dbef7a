package dev.morula.server.windows.accessibility;

import android.accessibilityservice.AccessibilityServiceInfo;
import android.accessibilityservice.IAccessibilityServiceConnection;
import android.graphics.Region;
import android.os.Binder;
import android.os.Bundle;
import android.os.RemoteException;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.IAccessibilityInteractionConnection;
import android.view.accessibility.IAccessibilityInteractionConnectionCallback;
import org.jspecify.annotations.Nullable;

/** A service's calls that a window answers. Each returns the packages that the answer may name. */
final class NodeCalls extends IAccessibilityServiceConnection.Default {
  /** A request to a window's views. */
  private interface Request {
    void send(
        IAccessibilityInteractionConnection views,
        @Nullable Region interactive,
        int fetchFlags,
        int callerPid)
        throws RemoteException;
  }

  private final AccessibilityWindows windows;
  private final AccessibilityServiceInfo info;

  NodeCalls(AccessibilityWindows windows, AccessibilityServiceInfo info) {
    this.windows = windows;
    this.info = info;
  }

  boolean can(int capability) {
    return (info.getCapabilities() & capability) != 0;
  }

  boolean has(int flag) {
    return (info.flags & flag) != 0;
  }

  @Override
  public String @Nullable [] findAccessibilityNodeInfoByAccessibilityId(
      int windowId,
      long node,
      int interaction,
      IAccessibilityInteractionConnectionCallback callback,
      int prefetch,
      long thread,
      @Nullable Bundle arguments) {
    return ask(
        windowId,
        (views, region, flags, pid) ->
            views.findAccessibilityNodeInfoByAccessibilityId(
                node,
                region,
                interaction,
                callback,
                flags | prefetch,
                pid,
                thread,
                null,
                null,
                arguments));
  }

  @Override
  public String @Nullable [] findAccessibilityNodeInfosByText(
      int windowId,
      long node,
      String text,
      int interaction,
      IAccessibilityInteractionConnectionCallback callback,
      long thread) {
    return ask(
        windowId,
        (views, region, flags, pid) ->
            views.findAccessibilityNodeInfosByText(
                node, text, region, interaction, callback, flags, pid, thread, null, null));
  }

  @Override
  public String @Nullable [] findAccessibilityNodeInfosByViewId(
      int windowId,
      long node,
      String viewId,
      int interaction,
      IAccessibilityInteractionConnectionCallback callback,
      long thread) {
    return ask(
        windowId,
        (views, region, flags, pid) ->
            views.findAccessibilityNodeInfosByViewId(
                node, viewId, region, interaction, callback, flags, pid, thread, null, null));
  }

  @Override
  public String @Nullable [] findFocus(
      int windowId,
      long node,
      int type,
      int interaction,
      IAccessibilityInteractionConnectionCallback callback,
      long thread) {
    return ask(
        windowId,
        (views, region, flags, pid) ->
            views.findFocus(
                node, type, region, interaction, callback, flags, pid, thread, null, null));
  }

  @Override
  public String @Nullable [] focusSearch(
      int windowId,
      long node,
      int direction,
      int interaction,
      IAccessibilityInteractionConnectionCallback callback,
      long thread) {
    return ask(
        windowId,
        (views, region, flags, pid) ->
            views.focusSearch(
                node, direction, region, interaction, callback, flags, pid, thread, null, null));
  }

  @Override
  public boolean performAccessibilityAction(
      int windowId,
      long node,
      int action,
      @Nullable Bundle arguments,
      int interaction,
      IAccessibilityInteractionConnectionCallback callback,
      long thread) {
    return ask(
            windowId,
            (views, _, flags, pid) ->
                views.performAccessibilityAction(
                    node, action, arguments, interaction, callback, flags, pid, thread))
        != null;
  }

  private String @Nullable [] ask(int windowId, Request request) {
    AccessibilityWindows.Connection window =
        can(AccessibilityServiceInfo.CAPABILITY_CAN_RETRIEVE_WINDOW_CONTENT)
            ? windows.find(windowId)
            : null;
    if (window == null) {
      return null;
    }
    int flags =
        (has(AccessibilityServiceInfo.FLAG_INCLUDE_NOT_IMPORTANT_VIEWS)
                ? AccessibilityNodeInfo.FLAG_SERVICE_REQUESTS_INCLUDE_NOT_IMPORTANT_VIEWS
                : 0)
            | (has(AccessibilityServiceInfo.FLAG_REPORT_VIEW_IDS)
                ? AccessibilityNodeInfo.FLAG_SERVICE_REQUESTS_REPORT_VIEW_IDS
                : 0)
            | (info.isAccessibilityTool()
                ? AccessibilityNodeInfo.FLAG_SERVICE_IS_ACCESSIBILITY_TOOL
                : 0);
    try {
      request.send(
          window.views(),
          windows.interactiveRegion(window.windowId()),
          flags,
          Binder.getCallingPid());
      return new String[] {window.packageName()};
    } catch (RemoteException windowIsGone) {
      return null;
    }
  }
}
