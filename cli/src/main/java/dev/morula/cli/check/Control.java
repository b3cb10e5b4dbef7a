package dev.morula.cli.check;

import dev.morula.protocol.Sight.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Something that a page offers, and how promising it is. */
final class Control {
  /**
   * Of many views that differ only in their numbers, as a calendar's days do, the first tell all.
   */
  private static final int MAX_ALIKE = 2;

  private static final Pattern LEADS_ON =
      words(
          "more options|(open )?(menu|navigation|drawer).*|settings|preferences|about|(add|new|create).*");

  private static final Pattern LEAVES =
      words("cancel|close.*|dismiss|no|back|go back|navigate (up|back)|not now|later");
  private static final Pattern DESTROYS = words("(delete|remove|clear|reset|discard).*");
  private static final Pattern LOCKS_OUT = words("(log|sign) ?(out|off)|exit|quit");

  /** What has been learned by trying it. */
  enum State {
    UNTRIED,
    /** It was not there on a later visit, so only its own way leads to it. */
    MISSING,
    LOST,
    TRIED
  }

  final Step step;

  /** Equal for the controls that most likely do the same: a list's rows, or every page's Back. */
  final String kind;

  /** What it costs to try, in steps, with more for one that seldom leads anywhere new. */
  final double price;

  /** The steps from a clean start after which it was first seen. */
  List<Step> way = List.of();

  /** The step on its own page that brought it out, or null. */
  @Nullable Step opener;

  /** Whether it most likely does what it does on another page. */
  boolean isRepeat;

  State state = State.UNTRIED;

  private Control(Step step, String kind, double price) {
    this.step = step;
    this.kind = kind;
    this.price = price;
  }

  static List<Control> offeredBy(Screen screen) {
    List<Control> controls = new ArrayList<>();
    for (Widget widget : screen.enabled(_ -> true)) {
      if (widget.isSearchField()) {
        controls.add(of(Step.Action.SUBMIT, widget, screen, 2));
      } else if (widget.isControl() && !widget.isField()) {
        controls.add(of(Step.Action.TAP, widget, screen, priceOfATap(widget, screen)));
      } else if (isSilentRow(widget)) {
        controls.add(of(Step.Action.TAP, widget, screen, 3));
      } else if (widget.isList() && widget.is(Trait.SCROLLS_FORWARD)) {
        controls.add(of(Step.Action.SCROLL, widget, screen, 0.5));
      }
      // Outside a list, holding a view most often only shows its tooltip.
      if (widget.is(Trait.LONG_CLICKABLE)
          && !widget.is(Trait.EDITABLE)
          && !widget.isList()
          && widget.list() != null) {
        controls.add(of(Step.Action.HOLD, widget, screen, 1.5));
      }
    }
    controls.removeIf(
        control ->
            control.step.nth() >= (control.step.label().isEmpty() ? 4 * MAX_ALIKE : MAX_ALIKE));
    return controls;
  }

  /** A list may take its rows' taps itself, and accessibility then knows nothing of them. */
  private static boolean isSilentRow(Widget widget) {
    return widget.parent != null
        && widget.parent.is(Trait.COLLECTION)
        && !widget.children.isEmpty()
        && widget.tree().noneMatch(it -> it.is(Trait.CLICKABLE) || it.isList());
  }

  private static double priceOfATap(Widget widget, Screen screen) {
    String label = widget.label().strip();
    // In another language no label would be found again.
    if (LOCKS_OUT.matcher(label).matches()
        || (screen.heading.toLowerCase(Locale.ROOT).contains("language")
            && widget.list() != null)) {
      return Explorer.LAST_RESORT;
    } else if (LEAVES.matcher(label).matches()) {
      return 5;
    } else if (screen.window == Screen.Window.POPUP && widget.canScrollAway()) {
      // So long a list offers values, such as time zones, and no commands.
      return 5;
    } else if (LEADS_ON.matcher(label).matches() || widget.isInATabBar()) {
      return -1;
    } else if (widget.isToggle() || widget.children.stream().anyMatch(Widget::isToggle)) {
      // A drawer's items can be checked too, and they lead on.
      return widget.type().endsWith("CheckedTextView")
              || widget.children.stream().anyMatch(it -> it.type().endsWith("CheckedTextView"))
          ? (screen.window == Screen.Window.DIALOG ? 4 : 0.5)
          : 4;
    }
    return DESTROYS.matcher(label).matches() ? 1.5 : 0;
  }

  private static Control of(Step.Action action, Widget widget, Screen screen, double price) {
    Step step = Step.of(action, widget, screen);
    Widget list = widget.list();
    boolean isRow =
        list != null && action != Step.Action.SCROLL && screen.window != Screen.Window.POPUP;
    String kind =
        isRow
            ? action
                + screen.steadyName()
                + widget.tree().map(it -> it.type() + it.id()).distinct().toList()
            : step.target()
                + (step.label().isEmpty() && step.id().isEmpty() ? screen.steadyName() : "");
    return new Control(step, kind, price);
  }

  private static Pattern words(String words) {
    return Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  boolean isOpen() {
    return state == State.UNTRIED || state == State.MISSING;
  }
}
