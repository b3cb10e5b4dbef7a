package dev.morula.runtime.log;

import android.util.StatsLog;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

@Serves(StatsLog.class)
@Ignores(reason = "The device gathers no usage statistics", methods = "writeImpl")
final class StatsLogNatives {
  private StatsLogNatives() {}
}
