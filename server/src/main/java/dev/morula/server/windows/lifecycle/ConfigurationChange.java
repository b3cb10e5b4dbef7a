package dev.morula.server.windows.lifecycle;

import android.content.pm.ActivityInfo;
import android.content.res.Configuration;
import android.window.SizeConfigurationBuckets;
import dev.morula.server.windows.task.ActivityRecord;

/** What an instance must go through to reach the current configuration. */
sealed interface ConfigurationChange {
  record None() implements ConfigurationChange {}

  /** The activity handles it in {@code onConfigurationChanged}. */
  record Handled() implements ConfigurationChange {}

  /** The instance is replaced, because of these {@code ActivityInfo.CONFIG_*} bits. */
  record Relaunch(int changes) implements ConfigurationChange {}

  static ConfigurationChange of(ActivityRecord activity, Configuration next) {
    Configuration last = activity.reportedConfiguration;
    int differences = last.diff(next);
    if (differences == 0) {
      return new None();
    }
    // A new size counts only if it selects other resources.
    int changes =
        SizeConfigurationBuckets.filterDiff(differences, last, next, activity.sizeBuckets)
            & ~ActivityInfo.CONFIG_WINDOW_CONFIGURATION;
    return (changes & ~activity.info.getRealConfigChanged()) == 0
        ? new Handled()
        : new Relaunch(changes);
  }
}
