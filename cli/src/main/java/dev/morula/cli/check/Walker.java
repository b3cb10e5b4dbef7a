package dev.morula.cli.check;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Moves about the app, always knows which page it is on, and enters what it sees in the atlas. */
final class Walker {
  private static final int MAX_FIELDS = 8;

  /** How often a route may lead elsewhere before the page's own way is taken from a clean start. */
  private static final int MAX_DETOURS = 2;

  final Hands hands;
  final Atlas atlas = new Atlas();

  /** Is told of what shows with no disturbance. */
  private final Consumer<Suspicion> suspicions;

  /** Null if the app is in no known state. */
  private @Nullable Page page;

  /** Steps from a clean start to where the app is now, without the detours that were made. */
  private List<Step> trail = List.of();

  /** What has been typed since the page was entered. */
  private final Map<String, Step> typed = new LinkedHashMap<>();

  Walker(Hands hands, Consumer<Suspicion> suspicions) {
    this.hands = hands;
    this.suspicions = suspicions;
  }

  @Nullable Page page() {
    return page;
  }

  /** Takes a way from a clean start, and tells whether all its steps could be taken. */
  boolean replay(List<Step> way) throws IOException {
    page = null;
    typed.clear();
    atlas.entrance = atlas.pages.isEmpty() ? null : atlas.pages.getFirst();
    boolean isThere = hands.replay(way, Duration.ZERO) && hands.screen().crash == null;
    if (isThere) {
      trail = way;
      arrive(null, null);
    }
    return isThere;
  }

  /** Finds out where the app is, after others have moved it. It enters no new page. */
  void findItself() throws IOException {
    Screen screen = hands.screen();
    typed.clear();
    page = screen.crash == null && screen.isOf(hands.app.name) ? atlas.find(screen) : null;
    trail = page == null ? List.of() : page.way;
  }

  /** Takes note of a step that others have taken on the page, and that has led away from it. */
  void notice(List<Step> way, Step step, Screen before) throws IOException {
    String crash = hands.screen().crash;
    if (page != null && crash != null) {
      suspect(page, before, way, step, crash);
    }
    findItself();
  }

  private void suspect(Page on, Screen before, List<Step> way, Step step, String crash) {
    suspicions.accept(
        new Suspicion(
            on,
            before,
            way,
            List.of(Disturbance.NONE),
            List.of(step),
            List.of(Fault.crash(crash))));
  }

  /** After an error, nothing is known of the app. */
  void getLost() {
    page = null;
    hands.forget();
  }

  /** Tells whether the app is on that page in the end. */
  boolean goTo(Page goal) throws IOException {
    int detours = 0;
    for (int steps = 0;
        !goal.equals(page) && detours <= MAX_DETOURS && steps < 2 * atlas.pages.size() + 2;
        steps++) {
      Step step = requireNonNull(atlas.routesFrom(page).get(goal)).first();
      if (step == null) {
        break;
      }
      Page from = page;
      Page expected =
          step.equals(Step.REOPEN) || from == null ? atlas.entrance : from.exits.get(step);
      if (!take(step) && from != null) {
        from.exits.remove(step);
      }
      detours += Objects.equals(page, expected) ? 0 : 1;
    }
    if (!goal.equals(page) && !(replay(goal.way) && goal.equals(page))) {
      goal.isOutOfReach = true;
    }
    return goal.equals(page);
  }

  /**
   * Tells whether the step's view was there. A button gets the page's empty fields filled first.
   */
  boolean take(Step step) throws IOException {
    Page from = page;
    Control control = from == null ? null : from.controls.get(step.key());
    if (control != null) {
      if (control.opener != null && step.findOn(hands.screen()) == null) {
        move(control.opener);
      }
      trail = Step.join(control.way, List.copyOf(typed.values()));
      if (step.action() == Step.Action.TAP) {
        fill(field -> field.text().isEmpty() && !field.isSearchField());
      }
    }
    return Objects.equals(page, from) && move(step) != null;
  }

  /** Types into the fields in sight, and returns the steps. */
  List<Step> fill(Predicate<Widget> which) throws IOException {
    Page here = page;
    Screen screen = hands.screen();
    List<Step> steps = new ArrayList<>();
    for (Widget field :
        screen.enabled(widget -> widget.isField() && which.test(widget)).stream()
            .limit(MAX_FIELDS)
            .toList()) {
      Step step = Step.of(Step.Action.TYPE, field, screen);
      if (here != null && here.equals(page) && !here.opensSomething.contains(step.key())) {
        Step taken = move(step);
        if (!here.equals(page)) {
          here.opensSomething.add(step.key());
        } else if (taken != null) {
          typed.put(step.key(), taken);
          steps.add(taken);
        }
      }
    }
    return steps;
  }

  private @Nullable Step move(Step step) throws IOException {
    Page from = page;
    Screen before = step.equals(Step.REOPEN) && from == null ? null : hands.screen();
    Step taken = hands.take(step);
    if (taken == null) {
      // The search for the view may have turned a pager.
      page = before == null || hands.screen().hasTabsOf(before) ? page : atlas.find(hands.screen());
      return null;
    }
    Screen after = hands.screen();
    List<Step> way = trail;
    trail = Step.join(trail, List.of(taken));
    if (after.crash != null || !after.isOf(hands.app.name)) {
      page = null;
      if (from != null && before != null && after.crash != null) {
        from.exits.remove(step);
        suspect(from, before, way, taken, after.crash);
      } else if (step.equals(Step.REOPEN)) {
        atlas.entrance = null;
      }
      return taken;
    }
    boolean staysByNature =
        taken.action() == Step.Action.SCROLL || taken.action() == Step.Action.TYPE;
    if (from != null
        && before != null
        && staysByNature
        && after.isAtPlaceOf(before)
        && after.hasTabsOf(before)) {
      if (from.fit(after) < 1) {
        from.looks.add(after);
      }
      // Whoever takes a later step scrolls to its view.
      trail = taken.action() == Step.Action.SCROLL ? way : trail;
      enterControls(from, after, taken.action() == Step.Action.SCROLL ? null : step);
      return taken;
    }
    Page to = arrive(from, step);
    if (step.equals(Step.REOPEN)) {
      atlas.entrance = to;
    } else if (from != null && to.equals(from)) {
      from.exits.remove(step);
    } else if (from != null) {
      from.exits.put(step, to);
    }
    return taken;
  }

  private Page arrive(@Nullable Page from, @Nullable Step by) throws IOException {
    Screen screen = hands.screen();
    Page known = atlas.find(screen);
    boolean goesOn = by != null && !by.equals(Step.BACK) && !by.equals(Step.REOPEN);
    Page to =
        known != null
            ? known
            : atlas.add(screen, trail, goesOn ? from : null, hands.app.screenshot());
    if (known == null && !to.isMenu()) {
      List<Fault> covered = Covers.byTheBars(screen);
      if (!covered.isEmpty()) {
        suspicions.accept(
            new Suspicion(to, screen, trail, List.of(Disturbance.NONE), List.of(), covered));
      }
    }
    if (!to.equals(from)) {
      typed.clear();
    }
    if (atlas.entrance == null && trail.isEmpty()) {
      atlas.entrance = to;
    }
    to.isOutOfReach = false;
    page = to;
    enterControls(to, screen, to.equals(from) && goesOn ? by : null);
    return to;
  }

  private void enterControls(Page to, Screen screen, @Nullable Step opener) {
    for (Control control : Control.offeredBy(screen)) {
      if (to.controls.putIfAbsent(control.step.key(), control) == null) {
        control.way = trail;
        control.opener = opener;
        control.isRepeat = atlas.isTriedElsewhere(control, to);

        Page behind = atlas.behindTab(control.step, to);
        if (behind != null && !behind.equals(to)) {
          to.exits.put(control.step, behind);
          control.isRepeat = true;
        }
      }
    }
  }
}
