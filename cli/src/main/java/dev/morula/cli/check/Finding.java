package dev.morula.cli.check;

import java.util.List;

/**
 * A fault that has been seen again on a clean app.
 *
 * @param faults the recipe's own first, then what else was lost with it
 * @param before the screen, as a PNG file's bytes
 */
@SuppressWarnings("ArrayRecordComponent") // Findings are never compared.
public record Finding(
    String screen, Recipe recipe, List<Fault> faults, byte[] before, byte[] after) {
  public String title() {
    return screen + ", after " + recipe.disturbance().title;
  }

  public String summary() {
    return faults.getFirst().summary();
  }
}
