package dev.morula.cli.check;

import dev.morula.protocol.Sight.Trait;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a user does.
 *
 * @param label the view's words, or nothing for a view whose words are its state
 * @param nth how many views that fit as well come before it
 * @param input what is typed; if it is empty, something that suits the field
 * @param name what a report calls a view that has no label
 * @param listed whether one may have to scroll to the view
 */
record Step(
    Action action,
    String type,
    String id,
    String label,
    int nth,
    String input,
    @Nullable String name,
    boolean listed) {
  static final Step BACK = new Step(Action.BACK, "", "", "", 0, "", null, false);
  static final Step REOPEN = new Step(Action.REOPEN, "", "", "", 0, "", null, false);

  /** What is done. */
  enum Action {
    TAP,
    HOLD,
    TYPE,
    /** Types, and presses the keyboard's last key. */
    SUBMIT,
    SCROLL,
    BACK,
    REOPEN
  }

  static Step of(Action action, Widget widget, Screen screen) {
    boolean listed = widget.canScrollAway();
    boolean showsState = widget.isField() || widget.isToggle();
    String label = widget.isList() || (showsState && !listed) ? "" : widget.name();
    String name = showsState ? widget.name() : null;
    var first = new Step(action, widget.type(), widget.id(), label, 0, "", name, listed);
    int nth = first.candidatesOn(screen).toList().indexOf(widget);
    return new Step(action, first.type, first.id, label, nth, "", name, listed);
  }

  Step typing(String text) {
    return new Step(action, type, id, label, nth, text, name, listed);
  }

  /** Equal for like views on all screens. */
  String target() {
    return action + " " + type + " " + id + " " + Words.steady(label);
  }

  /** Equal for the same view of one screen. */
  String key() {
    return target() + " " + nth;
  }

  private Stream<Widget> candidatesOn(Screen screen) {
    String wanted = Words.steady(label);
    return screen.widgets.stream()
        .filter(widget -> widget.type().equals(type) && widget.id().equals(id))
        .filter(
            widget ->
                switch (action) {
                  case TYPE, SUBMIT -> widget.isField();
                  case SCROLL -> widget.isList();
                  default -> !widget.isList();
                })
        .filter(
            widget ->
                (label.isEmpty() && (widget.isField() || widget.isToggle() || widget.isList()))
                    || Words.steady(widget.name()).equals(wanted))
        // A row and the layouts around it have the same words. A chosen tab takes no tap.
        .sorted(
            Comparator.comparing(
                widget ->
                    action != Action.SCROLL
                        && !widget.is(Trait.CLICKABLE)
                        && !widget.isChosenTab()));
  }

  @Nullable Widget findOn(Screen screen) {
    return candidatesOn(screen).skip(nth).findFirst().orElse(null);
  }

  String describe() {
    String view =
        label.isEmpty() || name != null
            ? "the " + Widget.describe(type, id, nth, Objects.requireNonNullElse(name, ""))
            : Words.quoted(label) + (nth == 0 ? "" : " no. " + (nth + 1));
    return switch (action) {
      case TAP -> "Tap " + view;
      case HOLD -> "Hold " + view;
      case TYPE -> "Type " + input + " into " + view;
      case SUBMIT -> "Type " + input + " into " + view + ", and press Enter";
      case SCROLL -> "Scroll down " + view;
      case BACK -> "Press Back";
      case REOPEN -> "Close the app, and open it again";
    };
  }

  static List<Step> join(List<Step> first, List<Step> then) {
    return Stream.concat(first.stream(), then.stream()).toList();
  }
}
