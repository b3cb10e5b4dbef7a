package dev.morula.runtime.art;

import android.os.SystemClock;
import dalvik.system.VMDebug;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;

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
}
