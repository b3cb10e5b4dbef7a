package dev.morula.runtime.art;

import android.os.SystemClock;
import dalvik.system.VMDebug;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import org.jspecify.annotations.Nullable;

@Serves(VMDebug.class)
@Ignores(
    reason = "They talk to a debugger through ART, and none is attached that way",
    methods = {
      "isDebuggerConnected",
      "isDebuggingEnabled",
      "setCurrentProcessName",
      "addApplication",
      "removeApplication",
      "setUserId",
      "setWaitingForDebugger",
      "getMethodTracingMode"
    })
public final class VmDebugNatives {
  private VmDebugNatives() {}

  public static long threadCpuTimeNanos() {
    return SystemClock.currentThreadTimeMicro() * 1000;
  }

  /** Null is ART's answer for a name that it does not know. */
  public static @Nullable String getRuntimeStat(String name) {
    var collectors = java.lang.management.ManagementFactory.getGarbageCollectorMXBeans().stream();
    return switch (name) {
      case "art.gc.gc-count", "art.gc.blocking-gc-count" ->
          Long.toString(collectors.mapToLong(it -> it.getCollectionCount()).sum());
      case "art.gc.gc-time", "art.gc.blocking-gc-time" ->
          Long.toString(collectors.mapToLong(it -> it.getCollectionTime()).sum());
      default -> null;
    };
  }
}
