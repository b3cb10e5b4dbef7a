package dev.morula.webview;

import android.os.Bundle;
import android.view.View;
import android.view.accessibility.AccessibilityNodeInfo;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What an accessibility service does to a page's nodes. It belongs to the WebView's thread. */
@SuppressWarnings("FutureReturnValueIgnored")
final class NodeActions {
  private final Provider provider;
  private final Set<Integer> watched = new HashSet<>();

  NodeActions(Provider provider) {
    this.provider = provider;
  }

  boolean perform(NodeTree.Node node, int action, @Nullable Bundle arguments) {
    return switch (action) {
      case AccessibilityNodeInfo.ACTION_SCROLL_FORWARD -> turnPage(node, 1);
      case AccessibilityNodeInfo.ACTION_SCROLL_BACKWARD -> turnPage(node, -1);
      case AccessibilityNodeInfo.ACTION_CLICK -> {
        provider.choices.expectTap();
        call(node, "click", provider.channel.secret);
        provider.touches.then(provider.editing::tapped);
        yield true;
      }
      case AccessibilityNodeInfo.ACTION_FOCUS -> call(node, "giveFocus");
      case android.R.id.accessibilityActionShowOnScreen -> call(node, "reveal");
      case AccessibilityNodeInfo.ACTION_SET_TEXT -> call(node, "setText", textIn(arguments));
      default -> false;
    };
  }

  private static String textIn(@Nullable Bundle arguments) {
    return arguments == null
        ? ""
        : arguments
            .getCharSequence(AccessibilityNodeInfo.ACTION_ARGUMENT_SET_TEXT_CHARSEQUENCE, "")
            .toString();
  }

  private boolean turnPage(NodeTree.Node node, int direction) {
    if (node.parent() == View.NO_ID) {
      return provider.scrolling.turnPage(direction, /* toTheEnd= */ false);
    }
    Boxes.Room room = node.box().room();
    return (direction > 0 ? room.after() : room.before()) && call(node, "turnPage", direction);
  }

  /** Has each box that scrolls within the page tell of it. */
  void watchScrolling(NodeTree tree) {
    watched.retainAll(tree.nodes.keySet());
    for (NodeTree.Node node : tree.nodes.values()) {
      if (node.parent() != View.NO_ID && node.box().room().scrolls() && watched.add(node.id())) {
        String method = Scripts.methodOfNode("watchScrolling", provider.channel.secret, node.id());
        resolve(node)
            .thenAccept(
                found ->
                    provider.page.send(
                        "Runtime.callFunctionOn",
                        "objectId",
                        objectIn(found),
                        "functionDeclaration",
                        method));
      }
    }
  }

  private boolean call(NodeTree.Node node, String name, Object... arguments) {
    provider.touches.send(
        "Runtime.callFunctionOn",
        "objectId",
        objectIn(Connection.await(resolve(node), Nodes.PATIENCE)),
        "userGesture",
        true,
        "functionDeclaration",
        Scripts.methodOfNode(name, arguments));
    provider.touches.then(provider.nodes::changed);
    provider.nodes.changed();
    return true;
  }

  private CompletableFuture<Json> resolve(NodeTree.Node node) {
    return provider.page.ask("DOM.resolveNode", "backendNodeId", node.id());
  }

  private static String objectIn(Json resolved) {
    return resolved.get("object").text("objectId");
  }
}
