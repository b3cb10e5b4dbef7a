package dev.morula.cli.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Tries all that one screen offers: what changes the screen, and what leads away from it. */
final class Survey {
  /** In a list of many like rows, the first few tell all. */
  private static final int MAX_ALIKE = 3;

  /** Where a step leads, and all steps from the start of the app to there. */
  record Exit(Screen screen, List<Step> steps) {}

  /** What was typed, toggled and tapped to change the screen. */
  final List<Step> edits = new ArrayList<>();

  /** The buttons that stay on the screen, whether they change it or not. */
  final List<Step> buttons = new ArrayList<>();

  final List<Exit> exits = new ArrayList<>();

  /** The steps that crash the app with no disturbance, and how. */
  final Map<String, String> crashes = new LinkedHashMap<>();

  private final App app;
  private final List<Step> way;
  private Screen screen;

  /** Begins with the app on the screen that the way leads to. */
  Survey(App app, List<Step> way, Screen screen) {
    this.app = app;
    this.way = way;
    this.screen = screen;
  }

  /** The steps to the screen with all its edits. */
  List<Step> steps() {
    return Stream.concat(way.stream(), edits.stream()).toList();
  }

  /** Tells whether the app is still on the screen at the end. */
  boolean run(Random random, BooleanSupplier hasTime) throws IOException {
    for (Step step : offers(random)) {
      if (!hasTime.getAsBoolean() || !attempt(step)) {
        return false;
      }
    }
    return true;
  }

  /** Fields and switches come first, since a button may want them filled. */
  private List<Step> offers(Random random) {
    List<Step> offers = new ArrayList<>();
    for (Widget field : screen.enabled(Widget::isField)) {
      // Digits suit every kind of field.
      offers.add(
          Step.of(Step.Action.TYPE, field, screen, Integer.toString(random.nextInt(100, 1000))));
    }
    screen
        .enabled(widget -> widget.is("checkable"))
        .forEach(box -> offers.add(Step.tap(box, screen)));
    List<Widget> clickable =
        new ArrayList<>(
            screen.enabled(
                widget ->
                    widget.is("clickable")
                        && !widget.is("checkable")
                        && !widget.isField()
                        && !widget.is("scrollable")
                        && !widget.type().endsWith("ListView")));
    Collections.shuffle(clickable, random);
    clickable.forEach(button -> offers.add(Step.tap(button, screen)));
    offers.removeIf(step -> step.nth() >= MAX_ALIKE && !step.label().isEmpty());
    for (Widget list : screen.enabled(widget -> widget.is("scrollable"))) {
      offers.add(Step.of(Step.Action.SCROLL, list, screen, ""));
    }
    return offers;
  }

  private boolean attempt(Step step) throws IOException {
    if (!app.take(List.of(step))) {
      return true;
    }
    Screen next = app.look();
    String crash = app.crash();
    if (crash == null
        && next.isAtPlaceOf(screen)
        && next.signature().equals(screen.signature())
        && step.action() != Step.Action.SCROLL) {
      if (!looksLike(next)) {
        edits.add(step);
      }
      if (!step.label().isEmpty()) {
        buttons.add(step);
      }
      screen = next;
      return true;
    }
    if (crash != null) {
      crashes.put(step.describe(), Fault.crash(crash).summary());
    } else if (app.isInFront(next)) {
      exits.add(new Exit(next, Stream.concat(steps().stream(), Stream.of(step)).toList()));
    }
    return (crash == null && comeBackFrom(next)) || app.replay(steps());
  }

  private boolean comeBackFrom(Screen next) throws IOException {
    if (!next.isAtPlaceOf(screen)) {
      app.back();
    }
    Screen back = app.look();
    return back.isAtPlaceOf(screen) && looksLike(back) && app.crash() == null;
  }

  private boolean looksLike(Screen other) {
    return Fault.between(screen, other).isEmpty() && Fault.between(other, screen).isEmpty();
  }
}
