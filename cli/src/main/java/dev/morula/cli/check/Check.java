package dev.morula.cli.check;

import dev.morula.cli.suite.Printable;
import dev.morula.image.Progress;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** One run of a check. It shares the time out between exploring, disturbing and confirming. */
public final class Check {
  /** The part of the time after which exploring waits until the pages have been disturbed. */
  private static final double EXPLORING_SHARE = 0.6;

  /** Rounds that cost more than this wait until the suspicions have been judged. */
  private static final double URGENT = 8;

  private static final int MAX_ERRORS_IN_A_ROW = 5;

  /** Beyond the time of the app's first start. */
  private static final Duration FIRST_GUESS_AT_JUDGING = Duration.ofSeconds(7);

  private final Duration budget;
  private final Progress progress;
  private final Consumer<Finding> listener;
  private final Results results;
  private final List<Suspicion> suspicions = new ArrayList<>();
  private final Walker walker;
  private final Judge judge;
  private final Explorer explorer;
  private final Trials trials;
  private final long start = System.nanoTime();

  /** The part of the time that the last suspicions took to judge, each. */
  private double judgingShare;

  /** The listener is told of each finding that the baseline lacks. */
  public Check(
      App app,
      long seed,
      Duration budget,
      Baseline baseline,
      Progress progress,
      Consumer<Finding> listener) {
    this.budget = budget;
    this.progress = progress;
    this.listener = listener;
    this.results = new Results(baseline);
    var hands = new Hands(app, new Inputs(seed));
    this.walker = new Walker(hands, suspicions::add);
    this.judge = new Judge(hands);
    this.explorer = new Explorer(walker, seed);
    this.trials = new Trials(walker, judge, results, suspicions::add);
  }

  public Results run() throws IOException {
    requireAStart();
    judgingShare = (double) FIRST_GUESS_AT_JUDGING.toNanos() / budget.toNanos() + used();
    int errors = 0;
    boolean isDone = false;
    while (!isDone && hasTime() && errors < MAX_ERRORS_IN_A_ROW) {
      try {
        isDone = !doNext();
        errors = 0;
      } catch (IOException e) {
        errors++;
        results.errors.add(String.valueOf(e.getMessage()));
        walker.getLost();
      }
    }
    if (isDone) {
      shortenFindings();
    }
    results.hasGivenUp = errors == MAX_ERRORS_IN_A_ROW;
    noteWhatIsLeft(results.hasGivenUp ? "The check gave up after errors" : "The time ran out");
    results.time = Duration.ofNanos(System.nanoTime() - start);
    return results;
  }

  private void requireAStart() throws IOException {
    progress.step("Exploring");
    if (!walker.replay(List.of())) {
      throw new IOException(
          "Nothing can be checked. "
              + Fault.crash(String.valueOf(walker.hands.screen().crash)).summary());
    }
    if (!walker.hands.screen().isOf(walker.hands.app.name)) {
      throw new IOException("Nothing can be checked. The app shows no screen of its own.");
    }
  }

  private double used() {
    return (double) (System.nanoTime() - start) / budget.toNanos();
  }

  private boolean hasTime() {
    progress.fraction(used());
    return used() < 1;
  }

  /** False if nothing is left to do. */
  private boolean doNext() throws IOException {
    dropWhatIsExplained();
    long causes = suspicions.stream().map(it -> it.faults().getFirst().cause()).distinct().count();
    boolean mustJudge =
        causes > 0 && used() + (causes + 0.5) * judgingShare > 1 && used() > EXPLORING_SHARE;
    Explorer.Choice choice = explorer.choose();
    Trials.Trial trial = trials.choose();
    // With time to spare, the buttons that change a page are worth knowing before it is disturbed.
    if (choice != null && used() < (choice.isPromising() ? EXPLORING_SHARE : EXPLORING_SHARE / 3)) {
      explorer.attempt(choice);
    } else if (trial != null && !mustJudge && (causes == 0 || trial.price() < URGENT)) {
      progress.step("Checking " + Printable.line(trial.page().title));
      disturb(trial);
    } else if (causes > 0) {
      judgeNext();
    } else if (choice != null) {
      explorer.attempt(choice);
    } else {
      return false;
    }
    return true;
  }

  private void disturb(Trials.Trial trial) throws IOException {
    try {
      trials.make(trial);
    } catch (IOException e) {
      trials.waiting().remove(trial);
      results.skip(
          trial.page(), trial.round(), "An error cut it short", String.valueOf(e.getMessage()));
      throw e;
    }
  }

  /** A cause is judged once, however many pages and disturbances show it. */
  private void dropWhatIsExplained() {
    for (Suspicion suspicion : List.copyOf(suspicions)) {
      List<Fault> faults =
          suspicion.faults().stream()
              .filter(fault -> !suspicion.page().restless.contains(fault.key()))
              .toList();
      if (faults.isEmpty()) {
        results.pass(suspicion.page(), suspicion.round());
      } else if (faults.getFirst().isTheDevices()) {
        results.skip(
            suspicion.page(),
            suspicion.round(),
            "The app needs what Morula lacks",
            faults.getFirst().summary());
      } else if (!results.explain(suspicion.page(), suspicion.round(), faults)) {
        continue;
      }
      suspicions.remove(suspicion);
    }
  }

  /** Crashes come first, and of one cause the suspicion with the fewest steps. */
  private void judgeNext() throws IOException {
    Suspicion next =
        Collections.min(
            suspicions,
            Comparator.comparing((Suspicion it) -> it.faults().getFirst().kind())
                .thenComparingInt(it -> it.steps().size()));
    suspicions.remove(next);
    Page page = next.page();
    Suspicion suspicion =
        next.with(
            next.faults().stream()
                .filter(fault -> !results.isReported(fault) && !page.restless.contains(fault.key()))
                .toList());
    String seen = suspicion.faults().getFirst().summary();
    progress.step("Confirming " + Printable.line(page.title));
    double before = used();
    // It stays so if an error cuts the judging short.
    results.skip(page, suspicion.round(), "An error cut it short", seen);
    switch (judge.confirm(suspicion)) {
      case Judge.Verdict.Found(Finding finding) -> {
        Finding added = results.add(page, suspicion.round(), finding);
        if (added != null && !results.isKnown(added)) {
          listener.accept(added);
        }
      }
      case Judge.Verdict.Restless(Set<String> keys) -> {
        page.restless.addAll(keys);
        results.pass(page, suspicion.round());
      }
      case Judge.Verdict.Unclear(String reason) ->
          results.skip(page, suspicion.round(), reason, seen);
    }
    judgingShare = (judgingShare + used() - before) / 2;
    walker.findItself();
  }

  private void shortenFindings() {
    for (Results.Entry entry : results.entries) {
      try {
        entry.finding = judge.shorten(entry.finding, entry.page.way.size(), this::hasTime);
      } catch (IOException e) {
        results.errors.add(String.valueOf(e.getMessage()));
      }
    }
  }

  private void noteWhatIsLeft(String reason) {
    dropWhatIsExplained();
    for (Suspicion left : suspicions) {
      results.skip(
          left.page(),
          left.round(),
          reason + " before a fault was confirmed",
          left.faults().getFirst().summary());
    }
    for (Trials.Trial left : trials.waiting()) {
      results.skip(
          left.page(), left.round(), left.page().isOutOfReach ? Results.NO_WAY_BACK : reason, "");
    }
    results.pages.addAll(walker.atlas.pages);
  }
}
