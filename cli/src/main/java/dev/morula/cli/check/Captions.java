package dev.morula.cli.check;

import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Finds the texts that a disturbance has changed only because the check has typed or chosen. */
record Captions(Judge judge, Hands hands) {
  /** The keys of those among the faults, which the screen shows at present. */
  List<String> harmless(
      Suspicion suspicion, List<Disturbance> round, Screen before, List<Fault> faults)
      throws IOException {
    if (faults.isEmpty() || faults.stream().anyMatch(fault -> fault.kind() != Fault.Kind.TEXT)) {
      return List.of();
    }
    List<String> ofTheFocus = whatFollowsTheFocus(suspicion.steps(), before, faults);
    return ofTheFocus.isEmpty() ? whatCatchesUp(suspicion, round, before, faults) : ofTheFocus;
  }

  /** A field's own buttons and hints are back as soon as it has the focus again. */
  private List<String> whatFollowsTheFocus(List<Step> steps, Screen before, List<Fault> faults)
      throws IOException {
    boolean hasTyped = !steps.isEmpty() && steps.getLast().action() == Step.Action.TYPE;
    Widget field = hasTyped ? steps.getLast().findOn(hands.screen()) : null;
    if (field == null) {
      return List.of();
    }
    hands.tap(field, App.MOMENT);
    return without(faults, Losses.between(before, hands.screen()));
  }

  /**
   * An app may show what was entered in a heading or a status only when it builds its screen. The
   * input has left such a text as it was, and without the input the disturbance does too.
   */
  private List<String> whatCatchesUp(
      Suspicion suspicion, List<Disturbance> round, Screen before, List<Fault> faults)
      throws IOException {
    Page page = suspicion.page();
    if (suspicion.steps().size() <= page.way.size()
        || !faults.stream().allMatch(fault -> isAsOnArrival(fault, page.first(), before))) {
      return List.of();
    }
    List<String> texts = List.of();
    if (hands.replay(page.way, Duration.ZERO) && page.fit(hands.look(App.SETTLING_TIME)) > 0) {
      texts = without(faults, judge.disturb(round, List.of()).faults());
      hands.app.undo();
    }
    if (texts.size() == faults.size() && suspicion.faults().size() > texts.size()) {
      // The other disturbances are still to be tried.
      hands.replay(suspicion.steps(), Duration.ZERO);
    }
    return texts;
  }

  private static boolean isAsOnArrival(Fault fault, Screen arrival, Screen now) {
    Widget text = now.withKey(fault.key());
    return text != null
        && arrival.widgets.stream().anyMatch(other -> other.value().equals(text.value()));
  }

  /** None if the screen has lost more than texts. */
  private static List<String> without(List<Fault> faults, List<Fault> shown) {
    return faults.stream()
        .map(Fault::key)
        .filter(
            key ->
                shown.stream()
                    .allMatch(it -> it.kind() == Fault.Kind.TEXT && !it.key().equals(key)))
        .toList();
  }
}
