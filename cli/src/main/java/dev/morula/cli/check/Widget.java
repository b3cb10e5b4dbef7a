package dev.morula.cli.check;

import dev.morula.protocol.Sight;
import dev.morula.protocol.Sight.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A view in its tree, by what matters to a check. */
final class Widget {
  private static final Pattern LISTS =
      Pattern.compile("(ListView|GridView|RecyclerView|ScrollView|ViewPager)$");
  private static final Pattern SEARCHES = Pattern.compile("(?i)search|filter|query");

  final Sight.View view;

  /** Its place among the sight's views. */
  final int index;

  final @Nullable Widget parent;
  final List<Widget> children = new ArrayList<>();

  /** How many views of its class and id come before it. */
  final int ordinal;

  Widget(Sight.View view, int index, @Nullable Widget parent, int ordinal) {
    this.view = view;
    this.index = index;
    this.parent = parent;
    this.ordinal = ordinal;
  }

  /** What stays the same while its value changes. */
  String key() {
    return type() + " " + id() + " " + ordinal;
  }

  String type() {
    return view.type();
  }

  String id() {
    return view.id();
  }

  Sight.Box bounds() {
    return view.bounds();
  }

  boolean is(Trait trait) {
    return view.traits().contains(trait);
  }

  /** The nearest first. */
  Stream<Widget> ancestors() {
    return parent == null ? Stream.empty() : Stream.concat(Stream.of(parent), parent.ancestors());
  }

  /** Itself, and all that it holds. */
  Stream<Widget> tree() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Widget::tree));
  }

  /** The field in a number picker only shows what its wheel has chosen. */
  boolean isField() {
    return is(Trait.EDITABLE) && (parent == null || !parent.type().endsWith("NumberPicker"));
  }

  boolean isSearchField() {
    return isField() && SEARCHES.matcher(id().substring(id().indexOf('/') + 1) + name()).find();
  }

  boolean isToggle() {
    return is(Trait.CHECKABLE);
  }

  boolean isButton() {
    return is(Trait.CLICKABLE) && !is(Trait.EDITABLE) && !isToggle() && !isList();
  }

  boolean isControl() {
    return is(Trait.ENABLED) && (isField() || isButton() || (isToggle() && is(Trait.CLICKABLE)));
  }

  /** A layout that takes taps and holds other controls is not one itself. */
  boolean isPartOfAControl() {
    return Stream.concat(Stream.of(this), ancestors())
        .anyMatch(
            it ->
                it.parent != null
                    && it.isControl()
                    && it.tree().filter(Widget::isControl).count() == 1);
  }

  /** Tabs stand side by side, unlike the chosen rows of a list, and a marquee has no such peer. */
  boolean isChosenTab() {
    return is(Trait.SELECTED)
        && parent != null
        && parent.children.stream()
            .anyMatch(
                other ->
                    !other.is(Trait.SELECTED)
                        && other.type().equals(type())
                        && other.bounds().top() == bounds().top()
                        && (other.is(Trait.CLICKABLE) || is(Trait.CLICKABLE)));
  }

  boolean isInATabBar() {
    return parent != null && parent.children.stream().anyMatch(Widget::isChosenTab);
  }

  boolean isList() {
    return !type().endsWith("Spinner")
        && !type().endsWith("Bar")
        && !type().endsWith("Picker")
        && (scrolls() || is(Trait.COLLECTION) || LISTS.matcher(type()).find());
  }

  boolean scrolls() {
    return is(Trait.SCROLLS_FORWARD) || is(Trait.SCROLLS_BACKWARD);
  }

  /** The nearest list that it is in. */
  @Nullable Widget list() {
    return ancestors().filter(Widget::isList).findFirst().orElse(null);
  }

  /** Whether scrolling can take it out of sight. */
  boolean canScrollAway() {
    return ancestors().anyMatch(outer -> outer.isList() && outer.scrolls());
  }

  /** Whether it is part of a message that comes and goes, such as a snackbar. */
  boolean isPassing() {
    return (is(Trait.LIVE_REGION) && !isField() && !isList())
        || (parent != null && parent.isPassing());
  }

  /** Its text, unless that is only the hint of an empty field. */
  String text() {
    return view.text().equals(view.hint()) ? "" : view.text();
  }

  /** What it says of itself. What is typed into a field is not that. */
  String words() {
    if (is(Trait.EDITABLE)) {
      return view.hint().isEmpty() ? view.description() : view.hint();
    }
    return view.text().isEmpty() ? view.description() : view.text();
  }

  /** The first words in it. */
  String label() {
    return tree().map(Widget::words).filter(words -> !words.isBlank()).findFirst().orElse("");
  }

  /** What a person would call it: a switch with no words of its own has those of its row. */
  String name() {
    String label = label();
    if (!label.isEmpty() || !isToggle() || parent == null) {
      return label;
    }
    return parent
        .tree()
        .filter(other -> !other.words().isBlank() && !other.isToggle())
        .min(
            Comparator.comparingInt(
                other -> Math.abs(other.bounds().centerY() - bounds().centerY())))
        .map(Widget::words)
        .orElse("");
  }

  /** What it shows, in words. Empty for a view that shows no state. */
  String value() {
    String text = text().isBlank() ? "" : '"' + text() + '"';
    return isToggle() ? (text + (is(Trait.CHECKED) ? " on" : " off")).strip() : text;
  }

  String describe() {
    return describe(type(), id(), ordinal, isField() || isToggle() ? name() : "");
  }

  static String describe(String type, String id, int ordinal, String name) {
    String kind = type.substring(type.lastIndexOf('.') + 1);
    if (!name.isEmpty()) {
      return kind + " " + Words.quoted(name);
    }
    return kind
        + (id.isEmpty() ? "" : " " + id.substring(id.indexOf(':') + 1))
        + (ordinal == 0 ? "" : " no. " + (ordinal + 1));
  }
}
