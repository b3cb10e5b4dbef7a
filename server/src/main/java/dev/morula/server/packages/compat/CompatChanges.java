package dev.morula.server.packages.compat;

import android.content.pm.ApplicationInfo;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.StateFile;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which changes apply to an app. A local service, safe on any thread. */
public final class CompatChanges {
  /** The target SDK from which each change is enabled, by its id. */
  private final SortedMap<Long, Integer> enabledSince = new TreeMap<>();

  /** Keyed by package and change, with a slash between. */
  private final StateFile overrides;

  CompatChanges(List<String> table, StateFile overrides) {
    this.overrides = overrides;
    for (String line : table) {
      int space = line.indexOf(' ');
      enabledSince.put(
          Long.valueOf(line.substring(0, space)), Integer.valueOf(line.substring(space + 1)));
    }
  }

  /** A change that the platform does not know is enabled, as on Android. */
  public boolean isEnabled(long change, @Nullable ApplicationInfo app) {
    if (app == null) {
      return true;
    }
    String override =
        overrides.values().isEmpty()
            ? null
            : overrides.values().get(app.packageName + "/" + change);
    return override != null
        ? Boolean.parseBoolean(override)
        : app.targetSdkVersion >= enabledSince.getOrDefault(change, 0);
  }

  /** In ascending order, which the app's process relies on. */
  public long[] disabledFor(ApplicationInfo app) {
    return enabledSince.keySet().stream()
        .filter(id -> !isEnabled(id, app))
        .mapToLong(id -> id)
        .toArray();
  }

  /** {@code am compat}, which holds from the app's next start. */
  public void override(String verb, String change, String packageName) {
    if (!change.matches("\\d{1,18}") || !enabledSince.containsKey(Long.valueOf(change))) {
      throw new IllegalArgumentException(
          "Unknown or invalid change: '" + change + "'. Give its number");
    }
    if (!Set.of("enable", "disable", "reset").contains(verb)) {
      throw Unsupported.of("am compat " + verb);
    }
    overrides.edit(
        values ->
            values.compute(
                packageName + "/" + change,
                (_, _) -> verb.equals("reset") ? null : String.valueOf(verb.equals("enable"))));
  }

  void forget(String packageName) {
    overrides.edit(values -> values.keySet().removeIf(key -> key.startsWith(packageName + "/")));
  }
}
