package dev.morula.cli.check;

import java.util.List;
import java.util.stream.Collectors;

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
    return screen
        + switch (recipe.disturbance()) {
          case NONE -> ", with no disturbance";
          case KEYBOARD -> ", with the keyboard";
          default ->
              ", after "
                  + recipe.disturbances().stream()
                      .map(it -> it.title)
                      .collect(Collectors.joining(" and "));
        };
  }

  public String summary() {
    return faults.getFirst().summary();
  }

  Finding with(List<Fault> fewer) {
    return new Finding(screen, recipe, fewer, before, after);
  }
}
