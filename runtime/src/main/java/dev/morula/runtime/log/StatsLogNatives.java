package dev.morula.runtime.log;

import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import android.util.StatsLog;
@Serves(StatsLog.class)
@Ignores(reason = "The device gathers no usage statistics", methods = "writeImpl")
final class StatsLogNatives {
  private StatsLogNatives() {}
}
