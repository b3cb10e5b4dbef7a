package dev.morula.cli.check;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells a fault from what changes by itself, and finds which disturbance and steps show it. */
public final class Judge {
  /** Changes every field of a date and a time. */
  private static final Duration BETWEEN_RUNS = Duration.parse("P1DT1H1M1S");

  /** Longer than a snackbar stays. */
  private static final Duration WATCHING_TIME = Duration.ofSeconds(11);

  /** In real time, for its process to start on a busy machine. */
  private static final Duration KEYBOARDS_START = Duration.ofSeconds(15);

  /**
   * What a disturbance has done.
   *
   * @param applied the disturbances that the app has let happen
   * @param taps those that were made afterwards
   */
  record Harm(List<Disturbance> applied, List<Step> taps, List<Fault> faults) {}

  /** What has become of a suspicion. */
  sealed interface Verdict {
    record Found(Finding finding) implements Verdict {}

    /** The views with these keys change with no disturbance, and nothing else has changed. */
    record Restless(Set<String> keys) implements Verdict {}

    record Unclear(String reason) implements Verdict {}
  }

  private final Hands hands;
  private final App app;

  public Judge(App app) {
    this(new Hands(app, new Inputs(0)));
  }

  Judge(Hands hands) {
    this.hands = hands;
    this.app = hands.app;
  }

  /**
   * Disturbs the app as it stands. The caller looks at the harm, and then calls {@link App#undo}.
   */
  Harm disturb(List<Disturbance> round, List<Step> afterwards) throws IOException {
    Screen before = hands.screen();
    List<Disturbance> applied = Disturbance.apply(round, app);
    // An app rightly asks again for a permission that it has lost.
    if (round.contains(Disturbance.REVOKED_PERMISSION)
        && Pickers.choiceOn(hands.look(App.MOMENT)) != null) {
      hands.returnToTheApp();
    }
    List<Fault> faults = List.of();
    if (round.contains(Disturbance.KEYBOARD)) {
      faults = showKeyboard(before, afterwards);
      if (!hands.screen().hasKeyboard()) {
        applied.remove(Disturbance.KEYBOARD);
      }
    } else if (round.contains(Disturbance.NONE)) {
      faults = afterwards.isEmpty() ? Covers.byTheBars(before) : List.of();
    } else if (!Losses.between(before, hands.look(App.MOMENT)).isEmpty()) {
      faults = Losses.between(before, hands.look(App.SETTLING_TIME));
    }
    List<Step> taps = new ArrayList<>();
    if (round.contains(Disturbance.KEYBOARD)) {
      taps.addAll(afterwards);
    } else {
      for (Step step : afterwards) {
        if (hands.screen().crash == null && hands.take(step) != null) {
          taps.add(step);
        }
      }
    }
    String crash = hands.screen().crash;
    return new Harm(applied, taps, crash == null ? faults : List.of(Fault.crash(crash)));
  }

  /**
   * The field is one of the screen before, since a keyboard that was asked for comes up at once.
   */
  private List<Fault> showKeyboard(Screen before, List<Step> taps) throws IOException {
    Widget field = taps.isEmpty() ? null : taps.getFirst().findOn(before);
    if (!hands.look(Duration.ZERO).hasKeyboard() && field != null) {
      hands.tap(field, App.MOMENT);
    }
    long deadline = System.nanoTime() + KEYBOARDS_START.toNanos();
    while (!hands.screen().hasKeyboard()
        && hands.screen().sight.inputType() != 0
        && System.nanoTime() < deadline) {
      hands.look(App.MOMENT);
    }
    if (field == null || Covers.byTheKeyboard(hands.screen(), field.key()).isEmpty()) {
      return List.of();
    }
    // An app may bring the field into sight only after the keyboard has stopped.
    return Covers.byTheKeyboard(hands.look(App.SETTLING_TIME), field.key());
  }

  /** Takes the suspicion's steps on a clean app, and tries its disturbances one by one. */
  Verdict confirm(Suspicion suspicion) throws IOException {
    Fault first = suspicion.faults().getFirst();
    if (first.isCrash()
        && !suspicion.afterwards().isEmpty()
        && !suspicion.round().contains(Disturbance.NONE)) {
      Finding plain =
          follow(
              Recipe.of(
                  suspicion.steps(),
                  List.of(Disturbance.NONE),
                  suspicion.afterwards(),
                  first.key()));
      if (plain != null) {
        return new Verdict.Found(plain);
      }
    }
    boolean isLoss = !first.isCrash() && first.kind() != Fault.Kind.COVER;
    if (!hands.replay(suspicion.steps(), isLoss ? BETWEEN_RUNS : Duration.ZERO)
        || hands.screen().crash != null
        || !hands.screen().activity().equals(suspicion.seen().activity())
        || hands.screen().window != suspicion.seen().window) {
      return new Verdict.Unclear(Results.NO_WAY_BACK);
    }
    Set<String> restless = new HashSet<>();
    if (isLoss) {
      List<Fault> anyway = watch(suspicion.round());
      if (anyway.stream().anyMatch(fault -> fault.kind() == Fault.Kind.PLACE)) {
        return new Verdict.Unclear("The screen does not stay, also with no disturbance");
      }
      anyway.forEach(fault -> restless.add(fault.key()));
    }
    return blame(suspicion, restless);
  }

  /** What changes while the app is left in peace, or only goes to the background and returns. */
  private List<Fault> watch(List<Disturbance> round) throws IOException {
    Screen before = hands.screen();
    if (round.stream().anyMatch(Disturbance::leavesTheApp)) {
      app.returnTo(app.leave());
    }
    return Losses.between(before, hands.look(WATCHING_TIME));
  }

  private Verdict blame(Suspicion suspicion, Set<String> restless) throws IOException {
    boolean isCrash = suspicion.faults().getFirst().isCrash();
    List<List<Disturbance>> rounds = new ArrayList<>();
    suspicion.round().forEach(one -> rounds.add(List.of(one)));
    if (rounds.size() > 1) {
      rounds.add(suspicion.round());
    }
    boolean needsTaps = isCrash || suspicion.round().contains(Disturbance.KEYBOARD);
    byte[] picture = app.screenshot();
    for (List<Disturbance> round : rounds) {
      if (suspicion.faults().stream().allMatch(fault -> restless.contains(fault.key()))) {
        break;
      }
      Screen before = hands.screen();
      Harm harm = disturb(round, needsTaps ? suspicion.afterwards() : List.of());
      List<Fault> faults = new ArrayList<>(harm.faults());
      faults.removeIf(fault -> restless.contains(fault.key()));
      byte[] after = faults.isEmpty() ? picture : app.screenshot();
      app.undo();
      restless.addAll(whatGoesOnCounting(round, before, faults));
      faults.removeIf(fault -> restless.contains(fault.key()));
      // A further run is only worth its time if no fault is beyond doubt.
      Predicate<Fault> isDoubtful = fault -> hasAnotherValue(fault, suspicion.seen(), before);
      if (!faults.stream().allMatch(isDoubtful)) {
        faults.removeIf(isDoubtful);
      } else if (!faults.isEmpty()) {
        restless.addAll(whatDiffersInAnotherRun(suspicion.steps(), before));
        faults.removeIf(fault -> restless.contains(fault.key()));
      }
      restless.addAll(new Captions(this, hands).harmless(suspicion, round, before, faults));
      faults.removeIf(fault -> restless.contains(fault.key()));
      Optional<Fault> same =
          faults.stream()
              .filter(
                  fault ->
                      suspicion.faults().stream()
                          .anyMatch(
                              old ->
                                  old.cause().equals(fault.cause())
                                      || old.key().equals(fault.key())))
              .findFirst();
      if (same.isPresent()) {
        faults.remove(same.get());
        faults.addFirst(same.get());
        var recipe = Recipe.of(suspicion.steps(), round, harm.taps(), same.get().key());
        return new Verdict.Found(new Finding(before.title(), recipe, faults, picture, after));
      }
      if (!faults.isEmpty() && !hands.replay(suspicion.steps(), Duration.ZERO)) {
        break;
      }
    }
    return suspicion.faults().stream().allMatch(fault -> restless.contains(fault.key()))
        ? new Verdict.Restless(restless)
        : new Verdict.Unclear("A fault showed only once");
  }

  /**
   * An app may work out how long ago something was only when it builds its screen. Such a number
   * changes again at the next disturbance, and one that was lost does not.
   */
  private List<String> whatGoesOnCounting(
      List<Disturbance> round, Screen before, List<Fault> faults) throws IOException {
    var losses = new Losses(before, hands.screen());
    List<String> numbers = faults.stream().filter(losses::isOfANumber).map(Fault::key).toList();
    if (numbers.isEmpty()) {
      return List.of();
    }
    hands.look(WATCHING_TIME);
    List<Fault> again = disturb(round, List.of()).faults();
    app.undo();
    return again.stream().map(Fault::key).filter(numbers::contains).toList();
  }

  /** A text that differs between two runs is a time or a random value, or has another history. */
  private static boolean hasAnotherValue(Fault fault, Screen seen, Screen again) {
    Widget text = again.withKey(fault.key());
    return fault.kind() == Fault.Kind.TEXT
        && text != null
        && seen.widgets.stream().noneMatch(other -> other.value().equals(text.value()));
  }

  private List<String> whatDiffersInAnotherRun(List<Step> steps, Screen seen) throws IOException {
    return hands.replay(steps, BETWEEN_RUNS)
        ? Losses.between(seen, hands.look(WATCHING_TIME)).stream().map(Fault::key).toList()
        : List.of();
  }

  /** Follows a recipe from a clean start. Null if the fault does not show. */
  public @Nullable Finding follow(Recipe recipe) throws IOException {
    if (!hands.replay(recipe.steps(), Duration.ZERO)
        || hands.look(App.SETTLING_TIME).crash != null) {
      return null;
    }
    Screen before = hands.screen();
    byte[] picture = app.screenshot();
    List<Fault> faults =
        disturb(recipe.disturbances(), recipe.afterwards()).faults().stream()
            .sorted(Comparator.comparing(fault -> !fault.key().equals(recipe.fault())))
            .toList();
    return faults.isEmpty() || !faults.getFirst().key().equals(recipe.fault())
        ? null
        : new Finding(before.title(), recipe, faults, picture, app.screenshot());
  }

  /**
   * Leaves out each step that the fault can do without, while there is time.
   *
   * @param needed how many of the steps lead to the screen, which it would be in vain to leave out
   */
  Finding shorten(Finding finding, int needed, BooleanSupplier hasTime) throws IOException {
    Finding shortest = finding;
    List<String> keys = finding.faults().stream().map(Fault::key).toList();
    Recipe whole = finding.recipe();
    // The last tap afterwards is what has shown the fault.
    int last = whole.length() - (whole.afterwards().isEmpty() ? 1 : 2);
    for (int i = last; i >= needed && hasTime.getAsBoolean(); i--) {
      Finding shorter = follow(shortest.recipe().without(i));
      if (shorter != null && shorter.screen().equals(shortest.screen())) {
        List<Fault> same =
            shorter.faults().stream().filter(fault -> keys.contains(fault.key())).toList();
        shortest = same.size() == keys.size() ? shorter.with(same) : shortest;
      }
    }
    return shortest;
  }
}
