package dev.morula.cli.check;

import org.jspecify.annotations.Nullable;

/**
 * One thing that a user does.
 *
 * @param label the view's words, or nothing for a view whose words are its state
 * @param nth how many views that fit as well come before it
 * @param input what is typed
 */
record Step(Action action, String type, String id, String label, int nth, String input) {
  /** What is done to the view. */
  enum Action {
    TAP,
    TYPE,
    SCROLL
  }

  static Step tap(Widget widget, Screen screen) {
    return of(Action.TAP, widget, screen, "");
  }

  static Step of(Action action, Widget widget, Screen screen, String input) {
    var first = new Step(action, widget.type(), widget.view().id(), labelOf(widget), 0, input);
    int nth = screen.widgets().stream().filter(first::fits).toList().indexOf(widget);
    return new Step(action, first.type, first.id, first.label, nth, input);
  }

  private static String labelOf(Widget widget) {
    return widget.isField() || widget.is("checkable") || widget.is("scrollable")
        ? ""
        : widget.label();
  }

  /** Numbers are left out: a button that counts its taps stays the same button. */
  String target() {
    return targetOf(type, id, label);
  }

  private static String targetOf(String type, String id, String label) {
    return type + " " + id + " " + label.replaceAll("\\d+", "#");
  }

  private boolean fits(Widget widget) {
    return target().equals(targetOf(widget.type(), widget.view().id(), labelOf(widget)));
  }

  @Nullable Widget findOn(Screen screen) {
    return screen.widgets().stream().filter(this::fits).skip(nth).findFirst().orElse(null);
  }

  String describe() {
    String view = label.isEmpty() ? "the " + Widget.describe(type, id, nth) : '"' + label + '"';
    return switch (action) {
      case TAP -> "Tap " + view;
      case TYPE -> "Type " + input + " into " + view;
      case SCROLL -> "Scroll down " + view;
    };
  }
}
