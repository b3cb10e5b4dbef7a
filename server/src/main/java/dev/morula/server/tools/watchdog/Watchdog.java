package dev.morula.server.tools.watchdog;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

/** Counts the rounds in which a thread has not answered. One thread of its own runs the rounds. */
final class Watchdog {
  /** The rounds in one timeout. The stacks are logged after the first, in case the wait ends. */
  static final int ROUNDS = 4;

  /** What the last round found. */
  sealed interface Verdict {
    record Healthy() implements Verdict {}

    record Slow(String thread) implements Verdict {}

    record Stuck(String thread) implements Verdict {}
  }

  private static final class Checker {
    final String name;
    final Executor thread;
    final AtomicInteger unansweredRounds = new AtomicInteger();

    Checker(String name, Executor thread) {
      this.name = name;
      this.thread = thread;
    }
  }

  private final List<Checker> checkers = new ArrayList<>();

  void watch(String name, Executor thread) {
    checkers.add(new Checker(name, thread));
  }

  Verdict round() {
    Verdict verdict = new Verdict.Healthy();
    for (Checker checker : checkers) {
      int waited = checker.unansweredRounds.getAndIncrement();
      if (waited == 0) {
        checker.thread.execute(() -> checker.unansweredRounds.set(0));
      } else if (waited >= ROUNDS) {
        return new Verdict.Stuck(checker.name);
      } else if (waited == 1) {
        verdict = new Verdict.Slow(checker.name);
      }
    }
    return verdict;
  }
}
