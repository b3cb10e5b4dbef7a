package dev.morula.cli.check;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares a screen with itself after a disturbance. */
record Losses(Screen before, Screen after) {
  /** What was on the screen before and is not after, the user's own input first. */
  static List<Fault> between(Screen before, Screen after) {
    var losses = new Losses(before, after);
    if (after.hasReplaced(before)) {
      return List.of(losses.ofThePlace());
    }
    return before.widgets.stream()
        .filter(old -> !old.value().isEmpty() && !losses.isKept(old))
        .map(losses::ofAView)
        .sorted(Comparator.comparing(Fault::kind))
        .toList();
  }

  /** Whether a text has changed only in its numbers or dates. */
  boolean isOfANumber(Fault fault) {
    Widget old = before.withKey(fault.key());
    Widget now = old == null ? null : counterpartOf(old);
    return fault.kind() == Fault.Kind.TEXT
        && old != null
        && now != null
        && Words.steady(old.text()).equals(Words.steady(now.text()));
  }

  /** An app that drops one dialog of a screen, or its place in an activity, drops them all. */
  private Fault ofThePlace() {
    boolean isDialog =
        after.stack.equals(before.stack)
            && before.window == Screen.Window.DIALOG
            && after.window != before.window;
    return new Fault(
        Fault.Kind.PLACE,
        "place",
        isDialog
            ? "dialog over " + after.steadyName()
            : before.activity() + " replaced by " + after.steadyName(),
        isDialog ? "The dialog is gone" : "The screen is replaced by " + after.title(),
        "");
  }

  private Fault ofAView(Widget old) {
    Widget now = counterpartOf(old);
    boolean isInput = old.isField() || old.isToggle();
    String fate =
        now == null
            ? "is gone"
            : now.value().isEmpty() ? "is now empty" : "now shows " + shown(now);
    return new Fault(
        isInput ? Fault.Kind.INPUT : Fault.Kind.TEXT,
        old.key(),
        // An id and a name tell a field, whatever the heading above it has become.
        (isInput && !old.id().isEmpty() && !old.name().isEmpty()
                ? before.activity()
                : before.steadyName())
            + (isInput
                ? " " + old.type() + " " + old.id() + " " + Words.steady(old.name())
                : " text"),
        "The " + old.describe() + " showed " + shown(old) + " and " + fate,
        "");
  }

  private static String shown(Widget widget) {
    return widget.isToggle() ? widget.value() : Words.quoted(widget.text());
  }

  private boolean isKept(Widget old) {
    Widget now = counterpartOf(old);
    if (now != null && now.value().equals(old.value())) {
      return true;
    }
    // A text may have moved, and a log may have grown by a line.
    if (!old.isToggle()
        && (isStillShown(old)
            || (now != null
                && !old.isField()
                && now.text().lines().toList().containsAll(old.text().lines().toList())))) {
      return true;
    }
    return now == null && old.canScrollAway() && !liesBetweenWhatIsStillShown(old);
  }

  private boolean isStillShown(Widget old) {
    return after.all.stream()
        .anyMatch(other -> other.isField() == old.isField() && other.value().equals(old.value()));
  }

  /** If so, it has not just scrolled out of sight. */
  private boolean liesBetweenWhatIsStillShown(Widget old) {
    List<Widget> neighbours =
        requireNonNull(old.list())
            .tree()
            .filter(it -> !it.text().isBlank() && isStillShown(it))
            .toList();
    return neighbours.stream().anyMatch(it -> it.bounds().bottom() <= old.bounds().top())
        && neighbours.stream().anyMatch(it -> it.bounds().top() >= old.bounds().bottom());
  }

  /** Where rows can move, their order does not tell which is which. */
  private @Nullable Widget counterpartOf(Widget old) {
    List<Widget> were = namesakes(before, old);
    List<Widget> are = namesakes(after, old);
    boolean hasName =
        !old.id().isEmpty() || ((old.isField() || old.isToggle()) && !old.name().isEmpty());
    if (hasName && were.size() == 1 && are.size() == 1) {
      return are.getFirst();
    }
    Widget sameKey = after.withKey(old.key());
    if (sameKey == null || sameKey.isToggle() != old.isToggle()) {
      return null;
    }
    boolean hasMoved = sameKey.bounds().top() != old.bounds().top() || isAnothersValue(sameKey);
    return hasMoved && (old.canScrollAway() || !old.isField()) ? null : sameKey;
  }

  private boolean isAnothersValue(Widget now) {
    return !now.isToggle()
        && !now.isField()
        && !now.value().isEmpty()
        && before.widgets.stream().anyMatch(other -> other.value().equals(now.value()));
  }

  private static List<Widget> namesakes(Screen screen, Widget old) {
    return screen.widgets.stream()
        .filter(
            it ->
                it.type().equals(old.type())
                    && it.id().equals(old.id())
                    && it.isToggle() == old.isToggle())
        .filter(it -> !(old.isField() || old.isToggle()) || it.name().equals(old.name()))
        .toList();
  }
}
