package dev.morula.server.compat;

import android.content.pm.ApplicationInfo;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which changes apply to an app. A local service; it is immutable. */
public final class CompatChanges {
  /** The target SDK from which each change is enabled, by its id. */
  private final SortedMap<Long, Integer> enabledSince = new TreeMap<>();

  CompatChanges(List<String> table) {
    for (String line : table) {
      int space = line.indexOf(' ');
      enabledSince.put(
          Long.valueOf(line.substring(0, space)), Integer.valueOf(line.substring(space + 1)));
    }
  }

  /** A change that the platform does not know is enabled, as on Android. */
  public boolean isEnabled(long change, @Nullable ApplicationInfo app) {
    return app == null || app.targetSdkVersion >= enabledSince.getOrDefault(change, 0);
  }

  /** In ascending order, which the app's process relies on. */
  public long[] disabledFor(ApplicationInfo app) {
    return enabledSince.keySet().stream()
        .filter(id -> !isEnabled(id, app))
        .mapToLong(id -> id)
        .toArray();
  }
}
