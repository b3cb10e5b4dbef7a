package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import java.util.Collections;
import java.util.Map;

/** The JDK's empty immutable map lets its views be cleared, and Android's does not. */
@ServesApps(Map.class)
public final class AppMaps {
  private static final Map<?, ?> EMPTY = Collections.unmodifiableMap(Map.of());

  private AppMaps() {}

  public static Map<?, ?> of() {
    return EMPTY;
  }

  public static Map<?, ?> ofEntries(Map.Entry<?, ?>[] entries) {
    return entries.length == 0 ? EMPTY : Map.ofEntries(entries);
  }
}
