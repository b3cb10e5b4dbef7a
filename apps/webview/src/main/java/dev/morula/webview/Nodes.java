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
import java.util.HashMap;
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
  static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final String GET_TREE = "Accessibility.getFullAXTree";

  private final Provider provider;
  private final NodeActions actions;
  private final WebView view;
  private NodeTree tree = NodeTree.EMPTY;
  private boolean stale = true;

  Nodes(Provider provider) {
    this.provider = provider;
    view = provider.view;
    actions = new NodeActions(provider);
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
      read();
    }
    return tree.nodes;
  }

  private void read() {
    CompletableFuture<Json> snapshot =
        provider.page.askWith("DOMSnapshot.captureSnapshot", Boxes.wishes());
    Json page = Connection.await(provider.page.ask(GET_TREE), PATIENCE);
    if (page.has("error")) {
      return;
    }
    var boxes = new Boxes(Connection.await(snapshot, PATIENCE), provider.engine.scale);
    Map<Integer, Json> frames = new HashMap<>();
    boxes.frames.forEach(
        (element, frame) ->
            frames.put(
                element,
                Connection.await(provider.page.ask(GET_TREE, "frameId", frame), PATIENCE)));
    tree = new NodeTree(page, frames, boxes);
    actions.watchScrolling(tree);
  }

  /** A box within the page has scrolled. UI Automator learns by this whether it has more. */
  void scrolled(Json place) {
    changed();
    if (AccessibilityManager.getInstance(view.getContext()).isEnabled()) {
      var event = new AccessibilityEvent(AccessibilityEvent.TYPE_VIEW_SCROLLED);
      event.setSource(view, place.integer("scrolled"));
      event.setPackageName(view.getContext().getPackageName());
      event.setClassName("android.view.View");
      event.setScrollable(true);
      event.setMaxScrollX(inPixels(place.number("maxX"), 0));
      event.setMaxScrollY(inPixels(place.number("maxY"), 0));
      event.setScrollX(inPixels(place.number("x"), place.number("maxX")));
      event.setScrollY(inPixels(place.number("y"), place.number("maxY")));
      if (view.getParent() != null) {
        view.getParent().requestSendAccessibilityEvent(view, event);
      }
    }
  }

  /** A box's end is known only to a pixel, and must compare equal. */
  private int inPixels(double offset, double end) {
    return (int) Math.round((Math.abs(end - offset) <= 1 ? end : offset) * provider.zoom.scale());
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
    Json attributes = node.box().attributes();
    boolean editable = properties.has("editable");
    info.setPackageName(view.getContext().getPackageName());
    info.setClassName(editable ? "android.widget.EditText" : classOf(node.role()));
    info.setViewIdResourceName(attributes.has("id") ? attributes.text("id") : null);
    if (node.role().equals("link")) {
      info.setContentDescription(node.name());
    } else if (editable || node.role().matches("combobox|Date|DateTime|InputTime")) {
      info.setText(node.value());
      info.setHintText(node.name());
    } else {
      info.setText(node.name());
    }
    info.setEnabled(!properties.flag("disabled"));
    info.setEditable(editable);
    info.setPassword(attributes.text("type").equals("password"));
    info.setHeading(node.role().equals("heading"));
    info.setCheckable(properties.has("checked"));
    info.setChecked(properties.flag("checked"));
    info.setSelected(properties.flag("selected"));
    info.setFocusable(properties.flag("focusable"));
    info.setFocused(properties.flag("focused"));
    info.setClickable(node.parent() != HOST_VIEW_ID && (node.clickable() || info.isFocusable()));
    Boxes.Room room = roomOf(node);
    info.setScrollable(room.scrolls());
    Map.of(
            AccessibilityNodeInfo.ACTION_CLICK,
            info.isClickable(),
            AccessibilityNodeInfo.ACTION_FOCUS,
            info.isFocusable(),
            AccessibilityNodeInfo.ACTION_SET_TEXT,
            editable,
            AccessibilityNodeInfo.ACTION_SCROLL_FORWARD,
            room.after(),
            AccessibilityNodeInfo.ACTION_SCROLL_BACKWARD,
            room.before(),
            android.R.id.accessibilityActionShowOnScreen,
            true)
        .forEach(
            (action, offered) -> {
              if (offered) {
                info.addAction(new AccessibilityNodeInfo.AccessibilityAction(action, null));
              }
            });
  }

  private Boxes.Room roomOf(NodeTree.Node node) {
    return node.parent() == HOST_VIEW_ID
        ? new Boxes.Room(view.canScrollVertically(-1), view.canScrollVertically(1))
        : node.box().room();
  }

  private static String classOf(String role) {
    return switch (role) {
      case "RootWebArea" -> "android.webkit.WebView";
      case "StaticText", "heading" -> "android.widget.TextView";
      case "button" -> "android.widget.Button";
      case "checkbox" -> "android.widget.CheckBox";
      case "radio" -> "android.widget.RadioButton";
      case "switch" -> "android.widget.ToggleButton";
      case "Date", "DateTime", "InputTime" -> "android.widget.Spinner";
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
    var shown = new Rect();
    view.getBoundsOnScreen(shown, /* clipToParent= */ true);
    RectF seen = node.box().seen();
    Rect bounds =
        node.parent() == HOST_VIEW_ID
            ? new Rect(shown)
            : onScreen(seen.isEmpty() ? node.box().bounds() : seen);
    info.setVisibleToUser(
        view.isShown()
            && (node.parent() == HOST_VIEW_ID || !seen.isEmpty())
            && bounds.intersect(shown));
    info.setBoundsInScreen(bounds);
  }

  private Rect onScreen(RectF box) {
    float scale = provider.zoom.scale() / provider.engine.scale;
    var bounds = new Rect();
    new RectF(box.left * scale, box.top * scale, box.right * scale, box.bottom * scale)
        .round(bounds);
    int[] corner = view.getLocationOnScreen();
    bounds.offset(corner[0], corner[1]);
    return bounds;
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
    NodeTree.Node node = nodes().get(id);
    return node != null && actions.perform(node, action, arguments);
  }
}
