package dev.morula.e2e;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A view as {@code dumpsys activity top} lists it, with its bounds on the screen. */
public record View(String id, Rectangle bounds, List<View> children) {
  private static final Pattern LINE =
      Pattern.compile(
          "( +)\\S+\\{\\w+ \\S+ \\S+ (-?\\d+),(-?\\d+)-(-?\\d+),(-?\\d+)(?: #\\w+ \\S+:id/(\\w+))?.*");

  /** The views of the topmost activity, which is listed last. Scrolling is not accounted for. */
  public static View rootIn(String dump) {
    View screen = new View("", new Rectangle(), new ArrayList<>());
    NavigableMap<Integer, View> byIndent = new TreeMap<>(Map.of(0, screen));
    for (String line :
        dump.substring(Math.max(0, dump.lastIndexOf("View Hierarchy:"))).lines().toList()) {
      Matcher match = LINE.matcher(line);
      if (match.matches()) {
        int indent = match.group(1).length();
        View parent = byIndent.lowerEntry(indent).getValue();
        int[] edges =
            IntStream.rangeClosed(2, 5)
                .map(group -> Integer.parseInt(match.group(group)))
                .toArray();
        Rectangle bounds =
            new Rectangle(
                parent.bounds.x + edges[0],
                parent.bounds.y + edges[1],
                edges[2] - edges[0],
                edges[3] - edges[1]);
        View view =
            new View(Objects.requireNonNullElse(match.group(6), ""), bounds, new ArrayList<>());
        parent.children.add(view);
        byIndent.put(indent, view);
      }
    }
    return screen;
  }

  public Optional<View> find(String wanted) {
    return id.equals(wanted)
        ? Optional.of(this)
        : children.stream().flatMap(child -> child.find(wanted).stream()).findFirst();
  }
}
