package dev.morula.runtime.link;

import android.app.ActivityThread;
import android.app.Application;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The one way in which something that Morula does not serve fails: by name, and counted. */
public final class Unsupported {
  private static final Set<String> REPORTED = ConcurrentHashMap.newKeySet();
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

  /** What the linker calls for {@link Counts}. The device's own apps keep within its limits. */
  public static void reportIf(boolean met, String what) {
    if (met && !REPORTED.contains(what)) {
      Application app = ActivityThread.currentApplication();
      if (app != null && !app.getApplicationInfo().isSystemApp() && REPORTED.add(what)) {
        report(what);
      }
    }
  }
}
