package dev.morula.cli.check;

import static java.util.Objects.requireNonNull;

import dev.morula.protocol.Sight.Trait;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Disturbs the pages, in rounds of several disturbances, and passes on what looks like harm. */
final class Trials {
  /** How many of each kind of edit a page gets, and how many buttons are tapped afterwards. */
  private static final int MAX_EDITS = 3;

  /** Those that find most come first. */
  private static final List<List<Disturbance>> ROUNDS =
      List.of(
          List.of(
              Disturbance.ROTATION,
              Disturbance.DARK_MODE,
              Disturbance.LARGER_FONT,
              Disturbance.OTHER_LANGUAGE),
          List.of(
              Disturbance.PROCESS_DEATH, Disturbance.REVOKED_PERMISSION, Disturbance.NO_NETWORK),
          List.of(Disturbance.KEYBOARD),
          List.of(Disturbance.TABLET, Disturbance.SPLIT_SCREEN, Disturbance.DONT_KEEP_ACTIVITIES));

  /** One round for one page, with more of a price for one that is less likely to find anything. */
  record Trial(Page page, List<Disturbance> round, double price) {}

  private final Walker walker;
  private final Hands hands;
  private final Judge judge;
  private final Results results;
  private final Consumer<Suspicion> suspicions;
  private final List<Trial> waiting = new ArrayList<>();
  private int pagesKnown;

  /** The screen as the last round has left it unharmed, and the steps to it. */
  private @Nullable Screen unharmed;

  private List<Step> steps = List.of();

  Trials(Walker walker, Judge judge, Results results, Consumer<Suspicion> suspicions) {
    this.walker = walker;
    this.hands = walker.hands;
    this.judge = judge;
    this.results = results;
    this.suspicions = suspicions;
  }

  /** Those that are still to be made. */
  List<Trial> waiting() {
    for (; pagesKnown < walker.atlas.pages.size(); pagesKnown++) {
      Page page = walker.atlas.pages.get(pagesKnown);
      boolean hasField = !page.first().enabled(Widget::isField).isEmpty();
      double price =
          (page.isAlike ? 8 : 0)
              + (page.first().window == Screen.Window.DIALOG ? 2 : 0)
              + (hasField ? 0 : 1.5)
              + (isFirstOfItsActivity(page) ? 0 : 1.5);
      for (List<Disturbance> round : page.isMenu() ? List.<List<Disturbance>>of() : ROUNDS) {
        if (hasField || !round.contains(Disturbance.KEYBOARD)) {
          waiting.add(
              new Trial(
                  page,
                  round.stream()
                      .filter(
                          it -> it != Disturbance.REVOKED_PERMISSION || hands.app.hasPermissions())
                      .toList(),
                  price + (round.contains(Disturbance.TABLET) ? 12 : 0.4 * ROUNDS.indexOf(round))));
        }
      }
    }
    return waiting;
  }

  private boolean isFirstOfItsActivity(Page page) {
    return walker.atlas.pages.stream()
        .takeWhile(other -> !other.equals(page))
        .noneMatch(other -> other.first().activity().equals(page.first().activity()));
  }

  /** Null if none is left that can be made. */
  @Nullable Trial choose() {
    Map<Page, Atlas.Route> routes = walker.atlas.routesFrom(walker.page());
    return waiting().stream()
        .filter(trial -> !trial.page().isOutOfReach)
        .min(
            Comparator.comparingDouble(
                trial -> trial.price() + requireNonNull(routes.get(trial.page())).price()))
        .orElse(null);
  }

  void make(Trial trial) throws IOException {
    Page page = trial.page();
    List<Disturbance> round = trial.round();
    if (!(page.equals(walker.page()) && hands.screen().equals(unharmed)) && !prepare(page)) {
      return;
    }
    waiting.remove(trial);
    Screen before = hands.screen();
    Judge.Harm harm = judge.disturb(round, afterwards(page, round, before));
    hands.app.undo();
    List<Fault> faults =
        harm.faults().stream().filter(fault -> !page.restless.contains(fault.key())).toList();
    round.stream()
        .filter(it -> !harm.applied().contains(it))
        .forEach(it -> results.skip(page, List.of(it), it.obstacle(), ""));
    if (harm.applied().isEmpty() && !faults.isEmpty() && faults.getFirst().isCrash()) {
      suspicions.accept(new Suspicion(page, before, steps, round, harm.taps(), faults));
    } else if (faults.isEmpty() || harm.applied().isEmpty()) {
      results.pass(page, harm.applied());
    } else if (!faults.getFirst().isCrash()
        && !round.stream().allMatch(Disturbance::mustKeepTheScreen)) {
      // The change may be right without the permission or the network, so the rest is tried alone.
      results.pass(page, round.stream().filter(it -> !it.mustKeepTheScreen()).toList());
      if (!results.explain(page, List.of(Disturbance.PROCESS_DEATH), faults)) {
        suspicions.accept(
            new Suspicion(
                page, before, steps, List.of(Disturbance.PROCESS_DEATH), List.of(), faults));
      }
    } else {
      suspicions.accept(new Suspicion(page, before, steps, harm.applied(), harm.taps(), faults));
    }
    if (round.contains(Disturbance.KEYBOARD) || round.contains(Disturbance.NO_NETWORK)) {
      hands.look(Duration.ZERO);
    }
    hands.returnToTheApp();
    walker.findItself();
    unharmed = hands.screen().showsTheSameAs(before) ? hands.screen() : null;
  }

  /** The lowest field is the likeliest to be covered, and a button to need what a process lost. */
  private static List<Step> afterwards(Page page, List<Disturbance> round, Screen screen) {
    if (round.contains(Disturbance.KEYBOARD)) {
      return screen.enabled(Widget::isField).stream()
          .max(Comparator.comparingInt(field -> field.bounds().top()))
          .map(field -> Step.of(Step.Action.TAP, field, screen))
          .stream()
          .toList();
    }
    return round.contains(Disturbance.PROCESS_DEATH) ? inSight(page.buttons, screen) : List.of();
  }

  private static List<Step> inSight(List<Step> steps, Screen screen) {
    return steps.stream().filter(step -> step.findOn(screen) != null).limit(MAX_EDITS).toList();
  }

  /** Goes to the page and gives it something to lose. False if it must be tried again. */
  private boolean prepare(Page page) throws IOException {
    if (!walker.goTo(page)) {
      return false;
    }
    hands.scrollToTheTop();
    List<Step> edits = new ArrayList<>();
    Screen screen = hands.screen();
    List<Step> toggles =
        screen
            .enabled(it -> it.isToggle() && it.is(Trait.CLICKABLE) && !it.is(Trait.SELECTED))
            .stream()
            .map(toggle -> Step.of(Step.Action.TAP, toggle, screen))
            .filter(
                step -> !page.exits.containsKey(step) && priceOf(page, step) < Explorer.LAST_RESORT)
            .toList();
    for (Step step : Step.join(inSight(toggles, screen), inSight(page.changers, screen))) {
      if (!page.opensSomething.contains(step.key())
          && step.findOn(hands.screen()) != null
          && hands.take(step) != null) {
        edits.add(step);
        if (hands.screen().crash != null || hands.screen().hasReplaced(screen)) {
          page.opensSomething.add(step.key());
          walker.notice(Step.join(page.way, edits.subList(0, edits.size() - 1)), step, screen);
          return false;
        }
      }
    }
    edits.addAll(walker.fill(_ -> true));
    steps = Step.join(page.way, edits);
    if (!page.equals(walker.page())) {
      return false;
    }
    hands.look(App.SETTLING_TIME);
    if (page.fit(hands.screen()) < 1 && hands.screen().isAtPlaceOf(screen)) {
      page.looks.add(hands.screen());
    }
    return true;
  }

  private static double priceOf(Page page, Step step) {
    Control control = page.controls.get(step.key());
    return control == null ? 0 : control.price;
  }
}
