package dev.morula.runtime.testing;

import android.app.ActivityThread;
import android.os.Bundle;
import android.text.TextUtils;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An adapter for AndroidJUnitRunner. When its search for tests cannot load a class, it writes a
 * warning and goes on, and the run can pass without that class's tests. This passes each such
 * warning on to the system, among the run's results.
 */
public final class UnloadedClasses {
  /** A result's key is this and the class's name. Its value is the reason. */
  public static final String KEY = "dev.morula.unloaded:";

  private static final int MAX_REASON = 600;
  private static final Set<String> TAGS =
      Set.of("ScanningTestLoader", "TestLoader", "AndroidJUnit4Builder");

  private UnloadedClasses() {}

  public static void onWarning(String tag, String message) {
    ActivityThread thread = ActivityThread.currentActivityThread();
    if (thread == null || !TAGS.contains(tag)) {
      return;
    }
    Matcher name =
        Pattern.compile(
                "(?:^Could not (?:load|find) class: | in (?:hasTestMethods|isTestClass) for )(\\S+)")
            .matcher(message);
    if (name.find()) {
      String reason =
          name.start() == 0 ? message.substring(name.end()) : message.substring(0, name.start());
      thread
          .getInstrumentation()
          .addResults(
              Bundle.forPair(
                  KEY + name.group(1), TextUtils.trimToSize(reason.strip(), MAX_REASON)));
    }
  }
}
