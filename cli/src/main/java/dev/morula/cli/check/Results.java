package dev.morula.cli.check;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a check has seen, and what it has not. */
public final class Results {
  static final String NO_WAY_BACK = "The same steps did not lead to the screen twice";

  /** A finding, and the other places where its cause has shown. */
  static final class Entry {
    final Page page;
    final Set<String> alsoOn = new LinkedHashSet<>();
    Finding finding;

    Entry(Page page, Finding finding) {
      this.page = page;
      this.finding = finding;
    }
  }

  /** One disturbance of one page. */
  record Case(Page page, Disturbance disturbance) {}

  /** Why a case has neither passed nor failed, and what was seen in it, if anything. */
  record Gap(String reason, String seen) {}

  private static final String BEHIND_A_FINDING = "A finding hides whatever else might show";

  final Baseline baseline;
  final List<Page> pages = new ArrayList<>();
  final List<Entry> entries = new ArrayList<>();
  final Set<Case> passed = new LinkedHashSet<>();
  final Map<Case, Gap> gaps = new LinkedHashMap<>();
  final Set<String> errors = new LinkedHashSet<>();
  Duration time = Duration.ZERO;
  boolean hasGivenUp;

  private final Map<String, Entry> byCause = new HashMap<>();

  Results(Baseline baseline) {
    this.baseline = baseline;
  }

  void pass(Page page, List<Disturbance> round) {
    for (Disturbance disturbance : round) {
      gaps.remove(new Case(page, disturbance));
      passed.add(new Case(page, disturbance));
    }
  }

  void skip(Page page, List<Disturbance> round, String reason, String seen) {
    round.forEach(disturbance -> gaps.put(new Case(page, disturbance), new Gap(reason, seen)));
  }

  boolean isReported(Fault fault) {
    return byCause.containsKey(fault.cause());
  }

  /** Tells whether findings have all the faults' causes. If so, the page is noted with them. */
  boolean explain(Page page, List<Disturbance> round, List<Fault> faults) {
    if (!faults.stream().allMatch(this::isReported)) {
      return false;
    }
    for (Fault fault : faults) {
      Entry entry = requireNonNull(byCause.get(fault.cause()));
      if (!entry.page.equals(page)) {
        entry.alsoOn.add(page.title);
      }
    }
    skip(page, round, BEHIND_A_FINDING, faults.getFirst().summary());
    return true;
  }

  /** Returns it, or null if all its causes have been reported. */
  @Nullable Finding add(Page page, List<Disturbance> round, Finding finding) {
    if (explain(page, round, finding.faults())) {
      return null;
    }
    var entry = new Entry(page, finding);
    entries.add(entry);
    finding.faults().forEach(fault -> byCause.putIfAbsent(fault.cause(), entry));
    skip(page, round, BEHIND_A_FINDING, "");
    gaps.remove(new Case(page, finding.recipe().disturbance()));
    return finding;
  }

  boolean isKnown(Finding finding) {
    return finding.faults().stream().allMatch(baseline::has);
  }

  /** Those that the baseline lacks. */
  public int findingCount() {
    return (int) entries.stream().filter(entry -> !isKnown(entry.finding)).count();
  }

  /** The pages on which a disturbance has passed, or a fault has been confirmed. */
  private int checkedCount() {
    return (int)
        pages.stream()
            .filter(
                page ->
                    passed.stream().anyMatch(it -> it.page().equals(page))
                        || entries.stream()
                            .anyMatch(it -> it.page.equals(page) || it.alsoOn.contains(page.title)))
            .count();
  }

  /** Throws if the check says too little about the app to pass. */
  public void requireACheck() throws IOException {
    if (hasGivenUp) {
      throw new IOException("The check gave up after errors, before its time was over.");
    } else if (checkedCount() == 0) {
      throw new IOException("No screen was checked.");
    }
  }

  static List<Control> untriedOn(Page page) {
    return page.controls.values().stream().filter(it -> it.state != Control.State.TRIED).toList();
  }

  public String summary() {
    int known = entries.size() - findingCount();
    int menus = (int) pages.stream().filter(Page::isMenu).count();
    return Words.count(findingCount(), known == 0 ? "finding" : "new finding")
        + " on "
        + Words.count(checkedCount(), "screen")
        + (known == 0 ? "" : ", and " + known + " in the baseline")
        + ". It reached "
        + Words.count(pages.size() - menus, "screen")
        + (menus == 0 ? "" : " and " + Words.count(menus, "menu"))
        + " in "
        + time.toSeconds()
        + " s.";
  }

  /** A line for each reason why something was not checked. */
  public List<String> notChecked() {
    Map<String, List<Case>> byReason = new LinkedHashMap<>();
    gaps.forEach(
        (it, gap) -> byReason.computeIfAbsent(gap.reason(), _ -> new ArrayList<>()).add(it));
    List<String> lines = new ArrayList<>();
    byReason.forEach(
        (reason, cases) ->
            lines.add(
                "%s on %s. %s."
                    .formatted(
                        Words.count(cases.size(), "case"),
                        Words.count(
                            (int) cases.stream().map(Case::page).distinct().count(), "screen"),
                        reason)));
    int untried = pages.stream().mapToInt(page -> untriedOn(page).size()).sum();
    if (untried > 0) {
      int all = pages.stream().mapToInt(page -> page.controls.size()).sum();
      lines.add(
          "%d of %s, and whatever they lead to.".formatted(untried, Words.count(all, "control")));
    }
    errors.forEach(error -> lines.add("What an error cut short. " + error));
    return lines;
  }
}
