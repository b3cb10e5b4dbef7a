package dev.morula.bench;

import java.math.BigDecimal;

/** The rows that the benchmarks print. */
final class Table {
  private Table() {}

  static void row(String what, String figure, String note) {
    System.out.printf("%-36s %-28s %s%n", what, figure, note);
  }

  static String ratio(Samples measured, Samples baseline, String name) {
    return "%.2f times %s".formatted(measured.median() / baseline.median(), name);
  }

  /** A figure beside its target. */
  static String against(double figure, double limit, String unit) {
    String shown = figure < 100 ? "%.2f".formatted(figure) : "%.0f".formatted(figure);
    String target = BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
    return "%s %s; at most %s: %s"
        .formatted(shown, unit, target, figure <= limit ? "met" : "MISSED");
  }
}
