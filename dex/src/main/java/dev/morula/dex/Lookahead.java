package dev.morula.dex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Translates, on a second core, the classes that those just loaded refer to. It also stores what
 * was translated, so that an app's own thread does not wait for the disk.
 */
final class Lookahead {
  private final Deque<Runnable> stores = new ArrayDeque<>();
  private final Deque<Runnable> guesses = new ArrayDeque<>();
  private final Set<String> seen = ConcurrentHashMap.newKeySet();
  private final Map<String, Set<String>> unclaimed = new ConcurrentHashMap<>();
  private final Function<String, @Nullable Set<String>> translator;

  private boolean running;

  /**
   * @param translator puts a class into the cache, and gives those that it refers to; null if there
   *     was nothing to do
   */
  Lookahead(Function<String, @Nullable Set<String>> translator) {
    this.translator = translator;
  }

  /** A class was found in the cache, where it may be from here. */
  void found(String name) {
    Set<String> referred = unclaimed.remove(name);
    if (referred != null) {
      guess(referred);
    }
  }

  /** A class was not found, and has been translated. */
  void missed(String name, Set<String> referred, Runnable store) {
    seen.add(name);
    guess(referred);
    add(stores, store);
  }

  private void guess(Set<String> names) {
    for (String name : names) {
      if (seen.add(name)) {
        add(guesses, () -> translate(name));
      }
    }
  }

  private void translate(String name) {
    try {
      Set<String> referred = translator.apply(name);
      if (referred != null) {
        unclaimed.put(name, referred);
      }
    } catch (RuntimeException | LinkageError damaged) {
      // The app is told if it ever asks for the class.
    }
  }

  /** The newest comes first. */
  private synchronized void add(Deque<Runnable> queue, Runnable job) {
    queue.addFirst(job);
    if (!running) {
      running = true;
      Thread.ofPlatform().daemon().name("Jit thread pool").start(this::run);
    }
  }

  private void run() {
    for (Runnable job = next(); job != null; job = next()) {
      job.run();
    }
  }

  private synchronized @Nullable Runnable next() {
    Runnable job = stores.isEmpty() ? guesses.pollFirst() : stores.pollFirst();
    running = job != null;
    return job;
  }
}
