package dev.morula.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Repeated measurements of one thing. */
record Samples(List<Double> values) {
  /** Something to measure. */
  interface Measurement {
    double take() throws IOException, InterruptedException;
  }

  static Samples of(int count, Measurement measurement) throws IOException, InterruptedException {
    List<Double> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      values.add(measurement.take());
    }
    return new Samples(values);
  }

  static <T> Samples from(List<T> runs, Function<T, Double> figure) {
    return new Samples(runs.stream().map(figure).toList());
  }

  double median() {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  String describe(String unit) {
    return String.format(
        Locale.ROOT,
        "%.0f %s (%.0f to %.0f)",
        median(),
        unit,
        Collections.min(values),
        Collections.max(values));
  }
}
