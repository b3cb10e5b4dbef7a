package dev.morula.server.tools.runner;

import android.app.Instrumentation;
import android.os.Bundle;
import android.util.Slog;
import dev.morula.dex.TestClasses;
import dev.morula.runtime.testing.UnloadedClasses;
import dev.morula.server.apps.instrumentation.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reports each test class that the runner could not load, and so left out, as a failed test. */
final class LostTests {
  private static final int STARTED = 1;
  private static final int FAILED = -2;

  private LostTests() {}

  /** Takes what {@link UnloadedClasses} has put among the results out of them. */
  static void report(Run run, Bundle results, StatusPrinter printer) {
    SortedMap<String, String> reasons = new TreeMap<>();
    for (String key : List.copyOf(results.keySet())) {
      if (key.startsWith(UnloadedClasses.KEY)) {
        reasons.put(
            key.substring(UnloadedClasses.KEY.length()), String.valueOf(results.getString(key)));
        results.remove(key);
      }
    }
    if (reasons.isEmpty()) {
      return;
    }
    try {
      // Most are a library's classes, for an optional dependency.
      var classes = new TestClasses(Path.of(run.test().sourceDir));
      reasons.keySet().removeIf(name -> !classes.hasTests(name));
    } catch (IOException e) {
      Slog.w("ActivityManager", "Cannot tell which of the classes have tests", e);
    }
    reasons.forEach(
        (name, reason) -> {
          String stack =
              "The runner cannot load "
                  + name
                  + ", so none of its tests ran.\nCaused by: "
                  + reason
                  + "\n";
          var status = Bundle.forPair(Instrumentation.REPORT_KEY_IDENTIFIER, "AndroidJUnitRunner");
          status.putString("class", name);
          status.putString("test", "initializationError");
          status.putInt("numtests", reasons.size());
          status.putString(Instrumentation.REPORT_KEY_STREAMRESULT, "");
          printer.status(STARTED, status);
          status.putString("stack", stack);
          status.putString(
              Instrumentation.REPORT_KEY_STREAMRESULT, "\nError in " + name + ":\n" + stack);
          printer.status(FAILED, status);
        });
    String summary = results.getString(Instrumentation.REPORT_KEY_STREAMRESULT);
    if (summary != null && !reasons.isEmpty()) {
      // Scripts look for these words.
      results.putString(
          Instrumentation.REPORT_KEY_STREAMRESULT,
          summary.replaceFirst(
              "(?m)^OK \\((\\d+) tests?\\)",
              "FAILURES!!!\nTests run: $1,  Failures: " + reasons.size()));
    }
  }
}
