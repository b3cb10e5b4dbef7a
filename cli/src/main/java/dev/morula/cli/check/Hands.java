package dev.morula.cli.check;

import dev.morula.protocol.Overview;
import dev.morula.protocol.ShellSocket;
import dev.morula.protocol.Sight;
import dev.morula.protocol.Sight.Trait;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes steps, and knows what the screen shows after the last. */
final class Hands {
  private static final int MAX_SCROLLS = 8;
  private static final int MAX_TAPS_ELSEWHERE = 6;

  final App app;
  private final Inputs inputs;
  private @Nullable Screen screen;

  Hands(App app, Inputs inputs) {
    this.app = app;
    this.inputs = inputs;
  }

  Screen screen() throws IOException {
    return screen == null ? look(Duration.ZERO) : screen;
  }

  Screen look(Duration after) throws IOException {
    screen = null;
    screen = app.look(after);
    return screen;
  }

  void forget() {
    screen = null;
  }

  /** Starts the app clean, takes the steps, and tells whether all could be taken. */
  boolean replay(List<Step> steps, Duration later) throws IOException {
    screen = app.startClean(later);
    returnToTheApp();
    for (Step step : steps) {
      if (screen().crash != null) {
        return false;
      }
      if (take(step) == null) {
        look(App.SETTLING_TIME);
        if (take(step) == null) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the step with what was typed, or null if the screen has no such view. */
  @Nullable Step take(Step step) throws IOException {
    Step taken = step;
    switch (step.action()) {
      case BACK -> back();
      case REOPEN -> {
        if (screen == null || screen.crash != null) {
          app.stop();
        }
        screen = app.open("--activity-clear-task");
      }
      default -> {
        Widget widget = seek(step);
        if (widget == null) {
          return null;
        }
        taken = use(widget, step);
      }
    }
    returnToTheApp();
    return taken;
  }

  private Step use(Widget widget, Step step) throws IOException {
    switch (step.action()) {
      case HOLD -> ask(widget, Sight.Action.LONG_CLICK);
      case SCROLL -> ask(widget, Sight.Action.SCROLL_FORWARD);
      case TYPE, SUBMIT -> {
        return type(widget, step);
      }
      default -> tap(widget, App.MOMENT);
    }
    return step;
  }

  /** The tap comes first, since only an editor that has the focus tells its input type. */
  private Step type(Widget widget, Step step) throws IOException {
    Screen before = screen();
    tap(widget, Duration.ZERO);
    Widget field = screen().isAtPlaceOf(before) ? step.findOn(screen()) : null;
    if (field == null) {
      look(App.MOMENT);
      return new Step(
          Step.Action.TAP,
          step.type(),
          step.id(),
          step.label(),
          step.nth(),
          "",
          step.name(),
          step.listed());
    }
    String text =
        step.input().isEmpty()
            ? inputs.suiting(
                screen().sight.inputType(),
                field.name() + " " + field.id().replaceFirst(".*/", ""),
                step.key())
            : step.input();
    if (!app.ask(field, Sight.Action.SET_TEXT, text)) {
      app.shell("input text " + ShellSocket.quoted(text));
    }
    if (step.action() == Step.Action.SUBMIT) {
      app.rest(Duration.ZERO);
      if (!app.ask(field, Sight.Action.IME_ENTER, "")) {
        app.shell("input keyevent ENTER");
      }
    }
    look(App.MOMENT);
    return step.typing(text);
  }

  /** With a finger, unless the system's windows would take the touch. */
  void tap(Widget widget, Duration wait) throws IOException {
    int x = widget.bounds().centerX();
    int y = widget.bounds().centerY();
    boolean isUnderAMessage =
        screen().all.stream().anyMatch(other -> other.isPassing() && other.bounds().contains(x, y));
    if ((isUnderAMessage || screen().coverAt(x, y) != null)
        && app.ask(widget, Sight.Action.CLICK, "")) {
      look(wait);
      return;
    }
    app.shell("input tap " + x + " " + y);
    look(wait);
  }

  private void back() throws IOException {
    app.shell("input keyevent BACK");
    look(App.MOMENT);
  }

  private boolean ask(Widget widget, Sight.Action action) throws IOException {
    Screen before = screen();
    return app.ask(widget, action, "") && !look(App.MOMENT).showsTheSameAs(before);
  }

  /** Scrolls to the end and back to the start, until the step's view is in sight. */
  private @Nullable Widget seek(Step step) throws IOException {
    Widget found = step.findOn(screen());
    for (Trait way : List.of(Trait.SCROLLS_FORWARD, Trait.SCROLLS_BACKWARD)) {
      for (int i = 0; found == null && step.listed() && i < MAX_SCROLLS && scroll(way); i++) {
        found = step.findOn(screen());
      }
    }
    return found;
  }

  /** To where a clean start would show the screen. */
  void scrollToTheTop() throws IOException {
    int left = MAX_SCROLLS;
    while (left > 0 && scroll(Trait.SCROLLS_UP)) {
      left--;
    }
  }

  /** The innermost list moves first, so a page is read to its end before it is turned. */
  private boolean scroll(Trait way) throws IOException {
    List<Widget> lists = screen().enabled(widget -> widget.isList() && widget.is(way));
    Widget largest =
        lists.stream()
            .filter(
                list ->
                    list.tree()
                        .filter(lists::contains)
                        .noneMatch(
                            inner ->
                                inner.index != list.index && 2 * heightOf(inner) > heightOf(list)))
            .max(Comparator.comparingInt(Hands::heightOf))
            .orElse(null);
    return largest != null
        && ask(
            largest,
            way == Trait.SCROLLS_FORWARD
                ? Sight.Action.SCROLL_FORWARD
                : Sight.Action.SCROLL_BACKWARD);
  }

  private static int heightOf(Widget widget) {
    return widget.bounds().bottom() - widget.bounds().top();
  }

  /** Picks in a picker, backs out of any other app, and opens the app again if it has closed. */
  void returnToTheApp() throws IOException {
    Screen stuck = null;
    for (int i = 0;
        i <= MAX_TAPS_ELSEWHERE && screen().crash == null && !screen().isOf(app.name);
        i++) {
      Screen other = screen();
      Widget choice = Pickers.choiceOn(other);
      boolean isAtHome =
          other.sight.overview().tasks().stream().limit(1).anyMatch(Overview.Task::home);
      if (isAtHome || i == MAX_TAPS_ELSEWHERE) {
        screen = app.open(isAtHome ? "" : "--activity-clear-task");
      } else if (choice != null && (stuck == null || !other.showsTheSameAs(stuck))) {
        stuck = other;
        tap(choice, App.MOMENT);
      } else {
        back();
      }
    }
    // A screen with nothing to touch is most often about to give way to another.
    if (screen().crash == null && screen().enabled(Widget::isControl).isEmpty()) {
      look(App.SETTLING_TIME);
    }
  }
}
