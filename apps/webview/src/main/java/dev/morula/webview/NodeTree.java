package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import android.graphics.RectF;
import android.view.View;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A page's accessibility tree at one moment, by the ids of its DOM nodes. */
final class NodeTree {
  static final NodeTree EMPTY = new NodeTree(Json.of(), Map.of(), new Boxes(Json.of(), 1));

  record Node(
      int id,
      int parent,
      String role,
      String name,
      String value,
      Json properties,
      boolean clickable,
      Boxes.Box box,
      List<Integer> children) {}

  /** The root comes first. */
  final Map<Integer, Node> nodes = new LinkedHashMap<>();

  private final Map<String, Json> byAxId = new HashMap<>();
  private final Map<Integer, List<Json>> frameRoots = new HashMap<>();
  private final Boxes boxes;

  /** From results of {@code Accessibility.getFullAXTree}. Those of frames are by their elements. */
  NodeTree(Json page, Map<Integer, Json> frames, Boxes boxes) {
    this.boxes = boxes;
    frames.forEach((element, frame) -> frameRoots.put(element, index(frame)));
    index(page).forEach(root -> add(root, View.NO_ID, new ArrayList<>()));
  }

  /** Returns its root, if it has one. */
  private List<Json> index(Json tree) {
    List<Json> all = tree.list("nodes");
    all.forEach(node -> byAxId.put(node.text("nodeId"), node));
    return all.stream().limit(1).toList();
  }

  private void add(Json source, int parent, List<Integer> siblings) {
    int id = source.integer("backendDOMNodeId");
    String role = source.get("role").text("value");
    List<Json> children =
        frameRoots.getOrDefault(
            id,
            source.texts("childIds").stream().map(byAxId::get).filter(Objects::nonNull).toList());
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
            boxes.isClickable(id),
            boxes.of(id),
            new ArrayList<>());
    nodes.put(id, node);
    siblings.add(id);
    if (!onlyText
        && !properties.has("editable")
        && !role.matches(
            "StaticText|button|textbox|searchbox|spinbutton|checkbox|radio|switch|combobox|slider|image|Date|DateTime|InputTime")) {
      children.forEach(child -> add(child, id, node.children()));
    }
    // Android leaves out a node with no size, and all that is in it.
    RectF bounds = node.box().bounds();
    if (bounds.isEmpty()) {
      node.children().forEach(child -> bounds.union(requireNonNull(nodes.get(child)).box().seen()));
    }
  }
}
