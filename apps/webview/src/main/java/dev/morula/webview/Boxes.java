package dev.morula.webview;

import android.graphics.PointF;
import android.graphics.RectF;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.json.JSONArray;
import org.jspecify.annotations.Nullable;

/** Where the DOM nodes of a page and its frames are, from {@code DOMSnapshot.captureSnapshot}. */
final class Boxes {
  /** Whether a box has more content before and after what it shows. */
  record Room(boolean before, boolean after) {
    static final Room NONE = new Room(false, false);

    boolean scrolls() {
      return before || after;
    }
  }

  /**
   * Its bounds are in the engine's pixels, from the corner of the page's viewport. Only what is in
   * the {@code clip} can be seen.
   */
  record Box(RectF bounds, RectF clip, Json attributes, Room room) {
    RectF seen() {
      return common(bounds, clip);
    }
  }

  /** What clips a node's children: those in the flow, and those placed absolutely. */
  private record Clips(RectF flow, RectF absolute) {}

  private static final List<String> STYLES =
      List.of("position", "overflow-x", "overflow-y", "padding-left", "padding-top");
  private static final RectF EVERYWHERE = new RectF(-1e6f, -1e6f, 1e6f, 1e6f);

  /** The id of the frame that an element shows. */
  final Map<Integer, String> frames = new HashMap<>();

  private final Map<Integer, Box> boxes = new HashMap<>();
  private final Set<Integer> clickable = new HashSet<>();
  private final List<Json> documents;
  private final JSONArray strings;
  private final float scale;

  /** The {@code scale} is the engine's pixels for one of the page's. */
  Boxes(Json snapshot, float scale) {
    this.scale = scale;
    documents = snapshot.list("documents");
    strings = snapshot.array("strings");
    if (!documents.isEmpty()) {
      new Document(documents.get(0), new PointF(), EVERYWHERE).read();
    }
  }

  /** The parameters of the command. */
  static Json wishes() {
    return Json.of("computedStyles", STYLES, "includeDOMRects", true);
  }

  Box of(int node) {
    return boxes.computeIfAbsent(
        node, any -> new Box(new RectF(), EVERYWHERE, Json.of(), Room.NONE));
  }

  boolean isClickable(int node) {
    return clickable.contains(node);
  }

  private static RectF rectangle(@Nullable JSONArray box) {
    var rectangle = new RectF();
    if (box != null && box.length() > 0) {
      rectangle.set(0, 0, (float) box.optDouble(2), (float) box.optDouble(3));
      rectangle.offset((float) box.optDouble(0), (float) box.optDouble(1));
    }
    return rectangle;
  }

  private static RectF common(RectF one, RectF other) {
    var both = new RectF();
    both.setIntersect(one, other);
    return both;
  }

  /** The {@code content} begins at what has been scrolled past. Rounding leaves a pixel over. */
  private static Room roomOf(RectF content, RectF seen, boolean sideways, boolean down) {
    if (down && content.height() > seen.height() + 1) {
      return new Room(content.top >= 1, content.top + seen.height() + 1 < content.height());
    }
    return sideways && content.width() > seen.width() + 1
        ? new Room(content.left >= 1, content.left + seen.width() + 1 < content.width())
        : Room.NONE;
  }

  private final class Document {
    private final Json nodes;
    private final Json layout;
    private final PointF corner;
    private final RectF scrolled;
    private final RectF frame;
    private final Map<Integer, Integer> layoutByNode = new HashMap<>();
    private final Map<Integer, Json> contentByNode = new HashMap<>();

    Document(Json document, PointF corner, RectF frame) {
      nodes = document.get("nodes");
      layout = document.get("layout");
      this.corner = corner;
      this.frame = frame;
      scrolled =
          new RectF(
              0,
              0,
              (float) document.number("contentWidth"),
              (float) document.number("contentHeight"));
      scrolled.offset(
          (float) document.number("scrollOffsetX"), (float) document.number("scrollOffsetY"));
      JSONArray laidOut = layout.array("nodeIndex");
      IntStream.range(0, laidOut.length())
          .forEach(i -> layoutByNode.putIfAbsent(laidOut.optInt(i), i));
      Json content = nodes.get("contentDocumentIndex");
      IntStream.range(0, content.array("index").length())
          .forEach(
              i ->
                  contentByNode.put(
                      content.array("index").optInt(i),
                      documents.get(content.array("value").optInt(i))));
    }

    /** A node comes after its parent. */
    void read() {
      Clips[] clips = new Clips[nodes.array("parentIndex").length()];
      clips[0] = new Clips(frame, frame);
      RectF whole = rectangle(layout.array("bounds").optJSONArray(0));
      Room room = roomOf(scrolled, whole, /* sideways= */ true, /* down= */ true);
      whole.offsetTo(corner.x, corner.y);
      boxes.put(idOf(0), new Box(whole, frame, Json.of(), room));
      for (int node = 1; node < clips.length; node++) {
        Clips around = clips[nodes.array("parentIndex").optInt(node)];
        Integer place = layoutByNode.get(node);
        clips[node] = place == null ? around : add(node, place, around);
      }
      JSONArray listening = nodes.get("isClickable").array("index");
      IntStream.range(0, listening.length()).forEach(i -> clickable.add(idOf(listening.optInt(i))));
    }

    private Clips add(int node, int place, Clips around) {
      RectF bounds = rectangle(layout.array("bounds").optJSONArray(place));
      bounds.offset(corner.x - scrolled.left, corner.y - scrolled.top);
      RectF inside = rectangle(layout.array("clientRects").optJSONArray(place));
      String position = style(place, "position");
      // Text has the styles of its element, and no box of its own.
      boolean isElement = nodes.array("nodeType").optInt(node) == 1;
      RectF clip =
          !isElement
              ? around.flow()
              : position.equals("fixed")
                  ? frame
                  : position.equals("absolute") ? around.absolute() : around.flow();
      // An inline box has no inside, and ignores the style.
      boolean clips =
          isElement
              && !style(place, "overflow-y").equals("visible")
              && (inside.width() > 0 || bounds.isEmpty())
              && !givesItsOverflowToTheDocument(node);
      Room room =
          clips
              ? roomOf(
                  rectangle(layout.array("scrollRects").optJSONArray(place)),
                  inside,
                  style(place, "overflow-x").matches("auto|scroll"),
                  style(place, "overflow-y").matches("auto|scroll"))
              : Room.NONE;
      boxes.put(idOf(node), new Box(bounds, clip, attributesOf(node), room));
      Json content = contentByNode.get(node);
      if (content != null) {
        frames.put(idOf(node), strings.optString(content.integer("frameId")));
        var within =
            new PointF(
                bounds.left + (inside.left + length(place, "padding-left")) * scale,
                bounds.top + (inside.top + length(place, "padding-top")) * scale);
        new Document(content, within, common(clip, bounds)).read();
      }
      RectF flow = clips ? common(clip, bounds) : clip;
      return new Clips(flow, position.equals("static") ? around.absolute() : flow);
    }

    /** The root does, and the body does if the root has none to give. */
    private boolean givesItsOverflowToTheDocument(int node) {
      int parent = nodes.array("parentIndex").optInt(node);
      Integer root = layoutByNode.get(parent);
      return parent == 0
          || (strings.optString(nodes.array("nodeName").optInt(node)).equalsIgnoreCase("body")
              && root != null
              && style(root, "overflow-y").equals("visible"));
    }

    private int idOf(int node) {
      return nodes.array("backendNodeId").optInt(node);
    }

    private String style(int place, String name) {
      return strings.optString(
          layout.array("styles").optJSONArray(place).optInt(STYLES.indexOf(name), -1));
    }

    private float length(int place, String name) {
      String value = style(place, name);
      return value.matches("[\\d.]+px") ? Float.parseFloat(value.replace("px", "")) : 0;
    }

    private Json attributesOf(int node) {
      JSONArray pairs = nodes.array("attributes").optJSONArray(node);
      return Json.of(
          IntStream.range(0, pairs.length())
              .mapToObj(at -> strings.optString(pairs.optInt(at)))
              .toArray());
    }
  }
}
