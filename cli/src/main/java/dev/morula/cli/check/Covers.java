package dev.morula.cli.check;

import dev.morula.protocol.Sight;
import dev.morula.protocol.Sight.Trait;
import java.util.ArrayList;
import java.util.List;

/** Finds the controls that the system's windows keep a finger from. */
final class Covers {
  /** From a field's top to the middle of its first line, at most, in pixels. */
  private static final int FIRST_LINE = 70;

  private Covers() {}

  /** Those whose middle is under a bar, and that no scrolling brings out. */
  static List<Fault> byTheBars(Screen screen) {
    List<Fault> faults = new ArrayList<>();
    for (Widget control : controlsOf(screen)) {
      Sight.Cover cover = screen.coverAt(control.bounds().centerX(), control.bounds().centerY());
      if (cover != null && cover.kind() != Sight.Cover.Kind.KEYBOARD) {
        boolean isAtTop = cover.kind() == Sight.Cover.Kind.STATUS_BAR;
        if (!scrolls(control, isAtTop ? Trait.SCROLLS_BACKWARD : Trait.SCROLLS_FORWARD)) {
          faults.add(fault(screen, control, isAtTop ? "status bar" : "navigation bar"));
        }
      }
    }
    return faults;
  }

  /**
   * The field that is being typed into. In a window that has asked to make room and does not, also
   * the other controls, but for tabs, which rightly stay behind.
   */
  static List<Fault> byTheKeyboard(Screen screen, String fieldsKey) {
    List<Fault> faults = new ArrayList<>();
    for (Widget control : controlsOf(screen)) {
      Sight.Box bounds = control.bounds();
      int y =
          control.isField()
              ? Math.min(bounds.centerY(), bounds.top() + FIRST_LINE)
              : bounds.centerY();
      boolean isCovered =
          screen.sight.covers().stream()
              .anyMatch(
                  cover ->
                      cover.kind() == Sight.Cover.Kind.KEYBOARD
                          && cover.bounds().contains(bounds.centerX(), y));
      if (isCovered && control.key().equals(fieldsKey)) {
        faults.addFirst(fault(screen, control, "keyboard"));
      } else if (isCovered
          && screen.sight.resizes()
          && control.list() == null
          && !control.isInATabBar()) {
        faults.add(fault(screen, control, "keyboard"));
      }
    }
    return faults;
  }

  /** A sliver is what is left of a view that has been pushed off the screen on purpose. */
  private static List<Widget> controlsOf(Screen screen) {
    return screen.all.stream()
        .filter(
            it ->
                it.isControl()
                    && !it.isPassing()
                    && it.bounds().bottom() - it.bounds().top() > FIRST_LINE / 2)
        .filter(it -> it.isField() || !it.name().isEmpty() || it.type().endsWith("Button"))
        .toList();
  }

  private static boolean scrolls(Widget control, Trait way) {
    return control.ancestors().anyMatch(outer -> outer.is(way));
  }

  private static Fault fault(Screen screen, Widget control, String cover) {
    String view = Widget.describe(control.type(), control.id(), control.ordinal, control.name());
    return new Fault(
        Fault.Kind.COVER,
        cover + " over " + control.key(),
        cover
            + " over "
            + screen.activity()
            + " "
            + control.type()
            + " "
            + control.id()
            + " "
            + (control.list() == null ? Words.steady(control.name()) : "row"),
        "The " + cover + " covers the " + view,
        "");
  }
}
