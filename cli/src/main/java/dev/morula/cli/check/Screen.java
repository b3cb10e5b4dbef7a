package dev.morula.cli.check;

import static java.util.Objects.requireNonNull;

import dev.morula.protocol.Overview;
import dev.morula.protocol.Sight;
import dev.morula.protocol.Sight.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the device shows at one moment. */
final class Screen {
  // Of Android's WindowManager.LayoutParams.
  private static final int TYPE_APPLICATION = 2;
  private static final int FIRST_SUB_WINDOW = 1000;
  private static final int LAST_SUB_WINDOW = 1999;

  /** The part of their ids and words that two looks at one screen have in common, at least. */
  private static final double LIKENESS = 0.5;

  /** The same, where the heading is the name of what is shown. */
  private static final double LIKENESS_UNDER_ANOTHER_HEADING = 0.8;

  /** The kinds of window that can have the focus. */
  enum Window {
    ACTIVITY,
    DIALOG,
    /** A menu or a drop-down list, which Android itself does not bring back. */
    POPUP
  }

  final Sight sight;

  /** The activities of the task in front, top first. */
  final List<String> stack;

  final Window window;

  /** Also those that are covered, or belong to a passing message. */
  final List<Widget> all = new ArrayList<>();

  /** Those that can be seen and are there to stay. */
  final List<Widget> widgets;

  /** The stack of a crash that the app has had, or null. */
  final @Nullable String crash;

  /** The topmost words that are no control's. */
  final String heading;

  private final Set<String> features = new HashSet<>();
  private final Set<String> tabs = new TreeSet<>();

  Screen(Sight sight, @Nullable String crash) {
    this.sight = sight;
    this.crash = crash;
    stack =
        sight.overview().tasks().stream()
            .map(
                task ->
                    task.activities().stream()
                        .filter(it -> !it.finishing())
                        .map(Overview.Activity::name)
                        .toList())
            .filter(task -> !task.isEmpty())
            .findFirst()
            .orElse(List.of());
    int type = sight.overview().focusedWindowType();
    window =
        type == TYPE_APPLICATION
            ? Window.DIALOG
            : type >= FIRST_SUB_WINDOW && type <= LAST_SUB_WINDOW ? Window.POPUP : Window.ACTIVITY;
    buildTree();
    widgets = all.stream().filter(it -> !it.is(Trait.COVERED) && !it.isPassing()).toList();
    heading = findHeading();
    for (Widget widget : widgets) {
      features.add(widget.id());
      features.add(Words.steady(widget.words()));
      if (window == Window.ACTIVITY && widget.isChosenTab()) {
        tabs.add(
            widget.label().isEmpty()
                ? "tab " + (requireNonNull(widget.parent).children.indexOf(widget) + 1)
                : Words.steady(widget.label()));
      }
    }
  }

  private void buildTree() {
    Map<String, Integer> seen = new HashMap<>();
    for (Sight.View view : sight.views()) {
      Widget parent = view.parent() < 0 ? null : all.get(view.parent());
      boolean passing = parent != null && parent.isPassing();
      int ordinal = seen.merge(passing + view.type() + view.id(), 1, Integer::sum) - 1;
      var widget = new Widget(view, all.size(), parent, ordinal);
      all.add(widget);
      if (parent != null) {
        parent.children.add(widget);
      }
    }
  }

  private String findHeading() {
    return widgets.stream()
        .filter(widget -> !widget.text().isBlank() && !widget.is(Trait.EDITABLE))
        .min(
            Comparator.comparing(Widget::isPartOfAControl)
                .thenComparingInt(widget -> widget.bounds().top()))
        .map(Widget::text)
        .orElse("");
  }

  String activity() {
    return stack.isEmpty() ? "" : stack.getFirst();
  }

  /** Whether the app is what the user would touch. */
  boolean isOf(String packageName) {
    return activity().startsWith(packageName + "/")
        && (all.isEmpty() || all.getFirst().view.packageName().equals(packageName));
  }

  /** Its name in a report. */
  String title() {
    return activity().substring(activity().indexOf('/') + 1).replaceFirst("^\\.", "")
        + (heading.isEmpty() ? "" : " " + Words.quoted(heading))
        + (tabs.isEmpty() || tabs.contains(Words.steady(heading)) ? "" : " " + tabs)
        + switch (window) {
          case ACTIVITY -> "";
          case DIALOG -> ", in a dialog";
          case POPUP -> ", in a menu";
        };
  }

  /** Its name in every run. */
  String steadyName() {
    return activity() + " " + window + " " + Words.steady(heading) + " " + tabs;
  }

  /** Whether it is the same screen, whatever has been typed, toggled or counted. */
  boolean resembles(Screen other) {
    if (steadyName().equals(other.steadyName())) {
      return likeness(other) >= LIKENESS;
    }
    return window == Window.ACTIVITY
        && isLike(other, LIKENESS_UNDER_ANOTHER_HEADING)
        && hasTabsOf(other);
  }

  boolean isLike(Screen other, double likeness) {
    return activity().equals(other.activity())
        && window == other.window
        && likeness(other) >= likeness;
  }

  /** Whether the user has been taken elsewhere, and does not just see other values. */
  boolean hasReplaced(Screen before) {
    return !isAtPlaceOf(before)
        || !tabs.equals(before.tabs)
        || (!hasHeadingOf(before) && likeness(before) < LIKENESS);
  }

  /** The button that leads to a screen often has the words of its heading, and does not count. */
  private boolean hasHeadingOf(Screen other) {
    String wanted = Words.steady(other.heading);
    return Words.steady(heading).equals(wanted)
        || widgets.stream()
            .anyMatch(it -> Words.steady(it.text()).equals(wanted) && !it.isPartOfAControl());
  }

  boolean hasTabs() {
    return !tabs.isEmpty();
  }

  double likeness(Screen other) {
    double shared = (double) features.stream().filter(other.features::contains).count();
    double total = features.size() + other.features.size() - shared;
    return total == 0 ? 1 : shared / total;
  }

  /** Whether it is the same activity, at the same depth, with the same kind of window on top. */
  boolean isAtPlaceOf(Screen other) {
    return stack.equals(other.stack) && window == other.window;
  }

  boolean hasTabsOf(Screen other) {
    return tabs.equals(other.tabs);
  }

  /** Whether all its views show the same. */
  boolean showsTheSameAs(Screen other) {
    return values().equals(other.values());
  }

  private List<String> values() {
    return widgets.stream().map(widget -> widget.value() + widget.words()).toList();
  }

  @Nullable Widget withKey(String key) {
    return widgets.stream().filter(widget -> widget.key().equals(key)).findFirst().orElse(null);
  }

  List<Widget> enabled(Predicate<Widget> which) {
    return widgets.stream().filter(widget -> widget.is(Trait.ENABLED)).filter(which).toList();
  }

  boolean hasKeyboard() {
    return sight.covers().stream().anyMatch(cover -> cover.kind() == Sight.Cover.Kind.KEYBOARD);
  }

  /** The system's window that is at a point, or null. */
  Sight.@Nullable Cover coverAt(int x, int y) {
    return sight.covers().stream()
        .filter(cover -> cover.bounds().contains(x, y))
        .findFirst()
        .orElse(null);
  }
}
