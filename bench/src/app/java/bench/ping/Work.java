package bench.ping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;

/** Maps, sorting and array loops, for an app and for a plain JVM. */
public final class Work {
  private static final int ROUNDS = 11;
  private static final int SIDE = 256;

  private Work() {}

  public static void main(String[] arguments) {
    rounds(System.out::println);
  }

  /** Tells the milliseconds and the result of each round. */
  static void rounds(Consumer<String> out) {
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      var random = new Random(1);
      long result = maps(random) + sorting(random) + loops(random);
      out.accept("round " + (System.nanoTime() - start) / 1_000_000 + " " + result);
    }
  }

  private static long maps(Random random) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int i = 0; i < 2_000_000; i++) {
      counts.merge(random.nextInt(20_000), 1, Integer::sum);
    }
    return counts.get(7);
  }

  private static long sorting(Random random) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < 100_000; i++) {
      words.add(Integer.toString(random.nextInt(), 36));
    }
    words.sort(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()));
    int[] numbers = random.ints(300_000).toArray();
    Arrays.sort(numbers);
    return words.get(0).hashCode() + (long) numbers[0];
  }

  private static long loops(Random random) {
    int[] left = random.ints(SIDE * SIDE).toArray();
    int[] product = new int[SIDE * SIDE];
    for (int pass = 0; pass < 3; pass++) {
      for (int row = 0; row < SIDE; row++) {
        for (int step = 0; step < SIDE; step++) {
          for (int column = 0; column < SIDE; column++) {
            product[row * SIDE + column] += left[row * SIDE + step] * left[step * SIDE + column];
          }
        }
      }
    }
    return Arrays.hashCode(product);
  }
}
