package dev.morula.cli.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a check has seen. */
public final class Results {
  final List<Finding> findings = new ArrayList<>();

  /** The screens and disturbances that did no harm. */
  final Set<String> passed = new LinkedHashSet<>();

  /** What could not be checked, and why. */
  final Set<String> gaps = new LinkedHashSet<>();

  int screens;
  int screensLeft;

  public int findingCount() {
    return findings.size();
  }

  public String summary() {
    return "%d finding%s on %d screen%s%s."
        .formatted(
            findings.size(),
            findings.size() == 1 ? "" : "s",
            screens,
            screens == 1 ? "" : "s",
            screensLeft == 0 ? "" : "; the time ran out before " + screensLeft + " more");
  }
}
