package dev.morula.webview;

import android.graphics.RectF;
import android.view.View;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.json.JSONArray;

/** A page's accessibility tree at one moment, by the ids of its DOM nodes. */
final class NodeTree {
  static final NodeTree EMPTY = new NodeTree(Json.of(), Json.of());

  /** One node. Its bounds are in the engine's pixels, from the corner of the page's viewport. */
  record Node(
      int id,
      int parent,
      String role,
      String name,
      String value,
      Json properties,
      String htmlId,
      boolean password,
      boolean clickable,
      RectF bounds,
      List<Integer> children) {}

  /** The root comes first. */
  final Map<Integer, Node> nodes = new LinkedHashMap<>();

  private final Map<String, Json> byAxId = new HashMap<>();
  private final Map<Integer, RectF> bounds = new HashMap<>();
  private final Map<Integer, Json> attributes = new HashMap<>();
  private final Set<Integer> clickable = new HashSet<>();

  /**
   * From the results of {@code Accessibility.getFullAXTree} and {@code
   * DOMSnapshot.captureSnapshot}.
   */
  NodeTree(Json tree, Json snapshot) {
    snapshot.list("documents").stream()
        .limit(1)
        .forEach(document -> readDocument(document, snapshot.array("strings")));
    List<Json> all = tree.list("nodes");
    all.forEach(node -> byAxId.put(node.text("nodeId"), node));
    if (!all.isEmpty()) {
      add(all.get(0), View.NO_ID, new ArrayList<>());
    }
  }

  private void readDocument(Json document, JSONArray strings) {
    JSONArray ids = document.get("nodes").array("backendNodeId");
    JSONArray written = document.get("nodes").array("attributes");
    JSONArray laidOut = document.get("layout").array("nodeIndex");
    for (int i = 0; i < laidOut.length(); i++) {
      JSONArray box = document.get("layout").array("bounds").optJSONArray(i);
      var rectangle = new RectF(0, 0, (float) box.optDouble(2), (float) box.optDouble(3));
      rectangle.offset(
          (float) (box.optDouble(0) - document.number("scrollOffsetX")),
          (float) (box.optDouble(1) - document.number("scrollOffsetY")));
      JSONArray pairs = written.optJSONArray(laidOut.optInt(i));
      int id = ids.optInt(laidOut.optInt(i));
      bounds.putIfAbsent(id, rectangle);
      attributes.put(
          id,
          Json.of(
              IntStream.range(0, pairs.length())
                  .mapToObj(at -> strings.optString(pairs.optInt(at)))
                  .toArray()));
    }
    JSONArray listening = document.get("nodes").get("isClickable").array("index");
    IntStream.range(0, listening.length())
        .forEach(i -> clickable.add(ids.optInt(listening.optInt(i))));
  }

  private void add(Json source, int parent, List<Integer> siblings) {
    int id = source.integer("backendDOMNodeId");
    String role = source.get("role").text("value");
    List<Json> children =
        source.texts("childIds").stream().map(byAxId::get).filter(Objects::nonNull).toList();
    if (source.flag("ignored")
        || id == 0
        || role.matches("InlineTextBox|LineBreak|MenuListPopup")
        || nodes.containsKey(id)) {
      children.forEach(child -> add(child, parent, siblings));
      return;
    }
    Json properties = Json.of();
    source
        .list("properties")
        .forEach(it -> properties.with(it.text("name"), it.get("value").text("value")));
    Json own = attributes.getOrDefault(id, Json.of());
    String name = source.get("name").text("value");
    // As on Android, a control or a block of plain text is one node.
    boolean onlyText =
        !role.matches("link|RootWebArea")
            && !children.isEmpty()
            && children.stream()
                .allMatch(child -> child.get("role").text("value").equals("StaticText"));
    if (onlyText && name.isEmpty() && !properties.has("editable")) {
      name =
          children.stream()
              .map(child -> child.get("name").text("value"))
              .collect(Collectors.joining());
    }
    var node =
        new Node(
            id,
            parent,
            onlyText && role.matches("generic|paragraph|LabelText") ? "StaticText" : role,
            name,
            source.get("value").text("value"),
            properties,
            own.text("id"),
            own.text("type").equals("password"),
            clickable.contains(id),
            bounds.getOrDefault(id, new RectF()),
            new ArrayList<>());
    nodes.put(id, node);
    siblings.add(id);
    if (!onlyText
        && !role.matches(
            "StaticText|button|textbox|searchbox|spinbutton|checkbox|radio|switch|combobox|slider|image")) {
      children.forEach(child -> add(child, id, node.children()));
    }
  }
}
