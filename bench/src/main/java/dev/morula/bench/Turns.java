package dev.morula.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Figures by name, of measurements that take turns so that the machine's moods fall on all. */
final class Turns {
  private final Map<String, List<Double>> figures = new HashMap<>();

  /** One turn of everything. */
  interface Turn {
    void take(Turns figures) throws IOException, InterruptedException;
  }

  /** An uncounted turn comes first, which warms both sides' caches. */
  static Turns take(int count, Turn turn) throws IOException, InterruptedException {
    turn.take(new Turns());
    var turns = new Turns();
    for (int i = 0; i < count; i++) {
      turn.take(turns);
    }
    return turns;
  }

  void add(String name, double figure) {
    figures.computeIfAbsent(name, _ -> new ArrayList<>()).add(figure);
  }

  Samples of(String name) {
    return new Samples(requireNonNull(figures.get(name), name));
  }

  /** Prints milliseconds that others are compared with. */
  void show(String name) {
    Table.row(name, of(name).describe("ms"), "");
  }

  void compare(String name, String peer, String unit) {
    Table.row(name, of(name).describe("ms"), Table.ratio(of(name), of(peer), unit));
  }

  void compare(String name, String peer, String unit, double limit) {
    double ratio = of(name).median() / of(peer).median();
    Table.row(name, of(name).describe("ms"), Table.against(ratio, limit, "times " + unit));
  }
}
