package dev.morula.server.windows.accessibility;

import android.view.Display;
import android.view.accessibility.AccessibilityInteractionClient;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.AccessibilityWindowInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads the views on the screen from inside system_server. */
public final class Inspector implements AutoCloseable {
  private static final int PREFETCH =
      AccessibilityNodeInfo.FLAG_PREFETCH_DESCENDANTS_DEPTH_FIRST
          | AccessibilityNodeInfo.FLAG_PREFETCH_UNINTERRUPTIBLE;

  /**
   * A view that can be seen, its place among its parent's children, and its own that can be seen.
   */
  public record Node(AccessibilityNodeInfo view, int index, List<Node> children) {}

  private final AccessibilityServices services;
  private final ServiceConnectionFacade connection;

  Inspector(AccessibilityServices services, ServiceConnectionFacade connection) {
    this.services = services;
    this.connection = connection;
    AccessibilityInteractionClient.addConnection(
        connection.id, connection, /* initializeCache= */ true);
  }

  /** The active window's views, or those of every window on the built-in display, top first. */
  public List<Node> read(boolean allWindows) {
    return read(
        window ->
            window.isActive() || (allWindows && window.getDisplayId() == Display.DEFAULT_DISPLAY));
  }

  /** The views of every window on one display, top first. */
  public List<Node> readDisplay(int displayId) {
    return read(window -> window.getDisplayId() == displayId);
  }

  private synchronized List<Node> read(Predicate<AccessibilityWindowInfo> wanted) {
    AccessibilityInteractionClient client = AccessibilityInteractionClient.getInstance();
    // With no events to keep it valid, the cache serves one reading.
    client.clearCache(connection.id);
    List<Node> roots = new ArrayList<>();
    for (AccessibilityWindowInfo window : connection.visibleWindows()) {
      if (wanted.test(window)) {
        AccessibilityNodeInfo root =
            client.findAccessibilityNodeInfoByAccessibilityId(
                connection.id,
                window.getId(),
                AccessibilityNodeInfo.ROOT_NODE_ID,
                false,
                PREFETCH,
                null);
        if (root != null) {
          roots.add(read(root, roots.size()));
        }
      }
    }
    return roots;
  }

  private static Node read(AccessibilityNodeInfo view, int index) {
    List<Node> children = new ArrayList<>();
    for (int i = 0; i < view.getChildCount(); i++) {
      AccessibilityNodeInfo child = view.getChild(i, PREFETCH);
      if (child != null && child.isVisibleToUser()) {
        children.add(read(child, i));
      }
    }
    return new Node(view, index, children);
  }

  @Override
  public void close() {
    AccessibilityInteractionClient.removeConnection(connection.id);
    services.disconnect(connection);
  }
}
