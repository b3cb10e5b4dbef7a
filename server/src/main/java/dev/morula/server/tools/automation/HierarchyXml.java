package dev.morula.server.tools.automation;

import android.graphics.Rect;
import android.view.accessibility.AccessibilityNodeInfo;
import dev.morula.server.windows.accessibility.Inspector;
import dev.morula.server.windows.display.LogicalDisplay;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Views in the format of {@code uiautomator dump}. */
final class HierarchyXml {
  private final StringBuilder xml =
      new StringBuilder("<?xml version='1.0' encoding='UTF-8' standalone='yes' ?>");
  private final Rect screen;

  private HierarchyXml(Rect screen) {
    this.screen = screen;
  }

  static String of(List<Inspector.Node> roots, LogicalDisplay display) {
    var writer = new HierarchyXml(display.bounds());
    writer.xml.append("<hierarchy rotation=\"").append(display.rotation()).append("\">");
    roots.forEach(writer::write);
    return writer.xml.append("</hierarchy>").toString();
  }

  private void write(Inspector.Node node) {
    AccessibilityNodeInfo view = node.view();
    var bounds = new Rect();
    view.getBoundsInScreen(bounds);
    if (!bounds.intersect(screen)) {
      bounds.setEmpty();
    }
    xml.append("<node");
    attribute("index", node.index());
    attribute("text", view.getText());
    attribute("resource-id", view.getViewIdResourceName());
    attribute("class", view.getClassName());
    attribute("package", view.getPackageName());
    attribute("content-desc", view.getContentDescription());
    attribute("checkable", view.isCheckable());
    attribute("checked", view.isChecked());
    attribute("clickable", view.isClickable());
    attribute("enabled", view.isEnabled());
    attribute("focusable", view.isFocusable());
    attribute("focused", view.isFocused());
    attribute("scrollable", view.isScrollable());
    attribute("long-clickable", view.isLongClickable());
    attribute("password", view.isPassword());
    attribute("selected", view.isSelected());
    attribute("bounds", bounds.toShortString());
    attribute("drawing-order", view.getDrawingOrder());
    attribute("hint", view.getHintText());
    if (node.children().isEmpty()) {
      xml.append(" />");
    } else {
      xml.append('>');
      node.children().forEach(this::write);
      xml.append("</node>");
    }
  }

  /** A character that XML cannot hold becomes a dot, as on Android. */
  private void attribute(String name, @Nullable Object value) {
    xml.append(' ').append(name).append("=\"");
    Objects.toString(value, "")
        .codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append("&quot;");
                case '\n', '\r', '\t' -> xml.append("&#").append(c).append(';');
                default ->
                    xml.appendCodePoint(
                        c < ' '
                                || c == 0xFFFE
                                || c == 0xFFFF
                                || Character.getType(c) == Character.SURROGATE
                            ? '.'
                            : c);
              }
            });
    xml.append('"');
  }
}
