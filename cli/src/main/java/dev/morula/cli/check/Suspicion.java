package dev.morula.cli.check;

import java.util.List;

/**
 * Faults that have been seen once.
 *
 * @param steps from a clean start to the screen as it was seen
 * @param round the disturbances, any of which may be to blame
 * @param afterwards the taps that followed them
 */
record Suspicion(
    Page page,
    Screen seen,
    List<Step> steps,
    List<Disturbance> round,
    List<Step> afterwards,
    List<Fault> faults) {
  Suspicion with(List<Fault> fewer) {
    return new Suspicion(page, seen, steps, round, afterwards, fewer);
  }
}
