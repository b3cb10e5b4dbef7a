package dev.morula.runtime.link;

import java.util.function.Consumer;

/** The one way in which something that Morula does not serve fails: by name, and counted. */
public final class Unsupported {
  private static volatile Consumer<String> counter = name -> {};

  private Unsupported() {}

  /** Counts a use of {@code what} and returns the exception to throw for it. */
  public static UnsupportedOperationException of(String what) {
    report(what);
    return new UnsupportedOperationException("Morula does not support " + what);
  }

  /** Counts a use of something whose absence Android reports by other means than an exception. */
  public static void report(String what) {
    counter.accept(what);
  }

  /** Sends this process's uses to the table behind {@code dumpsys unsupported}. */
  public static void countWith(Consumer<String> counter) {
    Unsupported.counter = counter;
  }
}
