package dev.morula.init;

import dev.morula.protocol.host.ControlGroup;
import java.io.IOException;
import java.util.List;
import java.util.TimeZone;

/** The properties that a device takes from its host, until somebody sets them. */
final class HostDefaults {
  private static final long MAX_BUDGET_MB = 2048;

  private HostDefaults() {}

  /** As lines of {@code build.prop}. */
  static List<String> of(TimeZone zone, ControlGroup group) throws IOException {
    // The other half is for init, system_server, zygote's pool and the files that all map.
    long budget = Math.min(MAX_BUDGET_MB, (group.memoryLimit() >> 20) / 2);
    boolean universal = zone.hasSameRules(TimeZone.getTimeZone("GMT"));
    return List.of(
        "persist.sys.timezone=" + (universal ? "GMT" : zone.getID()),
        "persist.sys.lmk.budget_mb=" + budget);
  }
}
