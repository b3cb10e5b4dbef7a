package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import android.graphics.Rect;
import android.graphics.RectF;
import android.os.Bundle;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityManager;
import android.view.accessibility.AccessibilityNodeInfo;
import android.view.accessibility.AccessibilityNodeProvider;
import android.webkit.WebView;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A page's content for accessibility, with the classes that Android's WebView gives it. It belongs
 * to the WebView's thread.
 */
final class Nodes extends AccessibilityNodeProvider {
  /** The page may be waiting for this thread. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final Provider provider;
  private final WebView view;
  private NodeTree tree = NodeTree.EMPTY;
  private boolean stale = true;

  Nodes(Provider provider) {
    this.provider = provider;
    view = provider.view;
  }

  void changed() {
    if (!stale) {
      stale = true;
      AccessibilityEvent event =
          AccessibilityEvent.obtain(AccessibilityEvent.TYPE_WINDOW_CONTENT_CHANGED);
      event.setContentChangeTypes(AccessibilityEvent.CONTENT_CHANGE_TYPE_SUBTREE);
      if (AccessibilityManager.getInstance(view.getContext()).isEnabled()) {
        view.sendAccessibilityEventUnchecked(event);
      }
    }
  }

  private Map<Integer, NodeTree.Node> nodes() {
    if (stale && provider.dialogs.closed().isDone()) {
      stale = false;
      CompletableFuture<Json> snapshot =
          provider.page.ask("DOMSnapshot.captureSnapshot", "computedStyles", List.of());
      Json all = Connection.await(provider.page.ask("Accessibility.getFullAXTree"), PATIENCE);
      tree = all.has("error") ? tree : new NodeTree(all, Connection.await(snapshot, PATIENCE));
    }
    return tree.nodes;
  }

  @Override
  public @Nullable AccessibilityNodeInfo createAccessibilityNodeInfo(int id) {
    if (id == HOST_VIEW_ID) {
      var host = new AccessibilityNodeInfo(view);
      view.onInitializeAccessibilityNodeInfo(host);
      nodes().keySet().stream().limit(1).forEach(root -> host.addChild(view, root));
      return host;
    }
    NodeTree.Node node = nodes().get(id);
    if (node == null) {
      return null;
    }
    var info = new AccessibilityNodeInfo(view, id);
    info.setParent(view, node.parent());
    node.children().forEach(child -> info.addChild(view, child));
    describe(node, info);
    place(node, info);
    return info;
  }

  private void describe(NodeTree.Node node, AccessibilityNodeInfo info) {
    Json properties = node.properties();
    boolean editable = properties.has("editable");
    info.setPackageName(view.getContext().getPackageName());
    info.setClassName(editable ? "android.widget.EditText" : classOf(node.role()));
    info.setViewIdResourceName(node.htmlId().isEmpty() ? null : node.htmlId());
    if (node.role().equals("link")) {
      info.setContentDescription(node.name());
    } else if (editable || node.role().equals("combobox")) {
      info.setText(node.value());
      info.setHintText(node.name());
    } else {
      info.setText(node.name());
    }
    info.setEnabled(!properties.flag("disabled"));
    info.setEditable(editable);
    info.setPassword(node.password());
    info.setHeading(node.role().equals("heading"));
    info.setCheckable(properties.has("checked"));
    info.setChecked(properties.flag("checked"));
    info.setSelected(properties.flag("selected"));
    info.setFocusable(properties.flag("focusable"));
    info.setFocused(properties.flag("focused"));
    info.setClickable(node.parent() != HOST_VIEW_ID && (node.clickable() || info.isFocusable()));
    info.setScrollable(
        node.parent() == HOST_VIEW_ID
            && (view.canScrollVertically(1) || view.canScrollVertically(-1)));
    Map.of(
            AccessibilityNodeInfo.ACTION_CLICK,
            info.isClickable(),
            AccessibilityNodeInfo.ACTION_FOCUS,
            info.isFocusable(),
            AccessibilityNodeInfo.ACTION_SET_TEXT,
            editable,
            AccessibilityNodeInfo.ACTION_SCROLL_FORWARD,
            info.isScrollable(),
            AccessibilityNodeInfo.ACTION_SCROLL_BACKWARD,
            info.isScrollable())
        .forEach(
            (action, offered) -> {
              if (offered) {
                info.addAction(new AccessibilityNodeInfo.AccessibilityAction(action, null));
              }
            });
  }

  private static String classOf(String role) {
    return switch (role) {
      case "RootWebArea" -> "android.webkit.WebView";
      case "StaticText", "heading" -> "android.widget.TextView";
      case "button" -> "android.widget.Button";
      case "checkbox" -> "android.widget.CheckBox";
      case "radio" -> "android.widget.RadioButton";
      case "switch" -> "android.widget.ToggleButton";
      case "image" -> "android.widget.Image";
      case "list", "listbox" -> "android.widget.ListView";
      case "table", "grid" -> "android.widget.GridView";
      case "slider" -> "android.widget.SeekBar";
      case "progressbar" -> "android.widget.ProgressBar";
      case "dialog" -> "android.app.Dialog";
      default -> "android.view.View";
    };
  }

  private void place(NodeTree.Node node, AccessibilityNodeInfo info) {
    var bounds = new Rect(0, 0, view.getWidth(), view.getHeight());
    if (node.parent() != HOST_VIEW_ID) {
      float scale = provider.zoom.scale() / provider.engine.scale;
      RectF own = node.bounds();
      new RectF(own.left * scale, own.top * scale, own.right * scale, own.bottom * scale)
          .round(bounds);
    }
    int[] corner = view.getLocationOnScreen();
    bounds.offset(corner[0], corner[1]);
    var seen = new Rect();
    view.getBoundsOnScreen(seen, /* clipToParent= */ true);
    info.setVisibleToUser(
        view.isShown()
            && (bounds.intersect(seen) || (bounds.isEmpty() && !node.children().isEmpty())));
    info.setBoundsInScreen(bounds);
  }

  @Override
  public List<AccessibilityNodeInfo> findAccessibilityNodeInfosByText(String text, int from) {
    String wanted = text.toLowerCase(Locale.ROOT);
    return nodes().values().stream()
        .filter(node -> (node.name() + node.value()).toLowerCase(Locale.ROOT).contains(wanted))
        .map(node -> requireNonNull(createAccessibilityNodeInfo(node.id())))
        .toList();
  }

  @Override
  public @Nullable AccessibilityNodeInfo findFocus(int kind) {
    return nodes().values().stream()
        .filter(
            node -> kind == AccessibilityNodeInfo.FOCUS_INPUT && node.properties().flag("focused"))
        .reduce((outer, inner) -> inner)
        .map(node -> createAccessibilityNodeInfo(node.id()))
        .orElse(null);
  }

  @Override
  public boolean performAction(int id, int action, @Nullable Bundle arguments) {
    if (id == HOST_VIEW_ID) {
      return view.performAccessibilityAction(action, arguments);
    }
    switch (action) {
      case AccessibilityNodeInfo.ACTION_SCROLL_FORWARD -> {
        return provider.scrolling.turnPage(1, false);
      }
      case AccessibilityNodeInfo.ACTION_SCROLL_BACKWARD -> {
        return provider.scrolling.turnPage(-1, false);
      }
      case AccessibilityNodeInfo.ACTION_CLICK -> call(id, "element.focus(); element.click()");
      case AccessibilityNodeInfo.ACTION_FOCUS -> call(id, "element.focus()");
      case AccessibilityNodeInfo.ACTION_SET_TEXT -> {
        CharSequence text =
            arguments == null
                ? ""
                : arguments.getCharSequence(
                    AccessibilityNodeInfo.ACTION_ARGUMENT_SET_TEXT_CHARSEQUENCE, "");
        call(
            id,
            "element.focus(); document.execCommand('selectAll'); document.execCommand('insertText', false, "
                + Json.literal(text.toString())
                + ")");
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void call(int id, String body) {
    String object =
        Connection.await(provider.page.ask("DOM.resolveNode", "backendNodeId", id), PATIENCE)
            .get("object")
            .text("objectId");
    provider.touches.send(
        "Runtime.callFunctionOn",
        "objectId",
        object,
        "userGesture",
        true,
        "functionDeclaration",
        "function () { const element = this.click ? this : this.parentElement; " + body + " }");
    provider.touches.then(this::changed);
    changed();
  }
}
