package test.gradle;

/** Counts its calls in one process. */
final class Counter {
  private static int calls;

  private Counter() {}

  static int next() {
    return ++calls;
  }
}
