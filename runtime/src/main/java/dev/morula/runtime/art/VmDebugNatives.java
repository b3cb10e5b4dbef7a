package dev.morula.runtime.art;

import static java.util.Objects.requireNonNull;

import android.os.ParcelFileDescriptor;
import android.os.SystemClock;
import android.util.Log;
import dalvik.system.VMDebug;
import dev.morula.runtime.jdk.AppPaths;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.loader.HiddenApi;
import dev.morula.runtime.mock.MockAgents;
import dev.morula.runtime.tools.Debugger;
import dev.morula.runtime.tools.FlightRecording;
import dev.morula.runtime.tools.HeapDump;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Serves(VMDebug.class)
@Ignores(
    reason = "They tell Android Studio about the process, in packets that only ART's agent has",
    methods = {
      "setCurrentProcessName",
      "addApplication",
      "removeApplication",
      "setUserId",
      "setWaitingForDebugger"
    })
@Lacks(
    feature = "counting allocations",
    methods = {"startAllocCounting", "getAllocCount"})
@Ignores(
    reason = "Nothing has been counted",
    methods = {"stopAllocCounting", "resetAllocCount"})
public final class VmDebugNatives {
  private VmDebugNatives() {}

  public static boolean isDebuggingEnabled() {
    return Debugger.isEnabled();
  }

  public static boolean isDebuggerConnected() {
    return Debugger.millisConnected() >= 0;
  }

  /** The agent does not tell, so a debugger has 1.3 s from its arrival to set its breakpoints. */
  public static long lastDebuggerActivity() {
    return Debugger.millisConnected();
  }

  public static void startMethodTracingFd(
      String name,
      int descriptor,
      int bufferSize,
      int flags,
      boolean samples,
      int micros,
      boolean streams)
      throws IOException {
    FlightRecording.start(
        new ParcelFileDescriptor.AutoCloseOutputStream(ParcelFileDescriptor.fromFd(descriptor)),
        micros);
  }

  public static void startMethodTracingFilename(
      String name, int bufferSize, int flags, boolean samples, int micros) throws IOException {
    FlightRecording.start(new FileOutputStream(AppPaths.toHost(name)), micros);
  }

  /** Two is ART's number for sampling. */
  public static int getMethodTracingMode() {
    return FlightRecording.isRunning() ? 2 : 0;
  }

  public static void stopMethodTracing() throws IOException {
    FlightRecording.stop();
  }

  /** With no descriptor, which is then -1, the name is a path. */
  public static void dumpHprofData(@Nullable String name, int descriptor) throws IOException {
    try (OutputStream out =
        descriptor < 0
            ? new FileOutputStream(AppPaths.toWrite(name))
            : new ParcelFileDescriptor.AutoCloseOutputStream(
                ParcelFileDescriptor.fromFd(descriptor))) {
      HeapDump.writeTo(out);
    }
  }

  public static void nativeAttachAgent(String agent, @Nullable ClassLoader loader)
      throws IOException {
    MockAgents.attach(agent);
  }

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
      case "art.gc.bytes-allocated" -> Long.toString(bytesAllocated());
      case "art.gc.bytes-freed" ->
          Long.toString(
              Math.max(
                  0,
                  bytesAllocated()
                      - Runtime.getRuntime().totalMemory()
                      + Runtime.getRuntime().freeMemory()));
      default -> null;
    };
  }

  private static long bytesAllocated() {
    return ((com.sun.management.ThreadMXBean)
            java.lang.management.ManagementFactory.getThreadMXBean())
        .getTotalThreadAllocatedBytes();
  }

  public static Map<String, String> getRuntimeStats() {
    Map<String, String> stats = new HashMap<>();
    for (String name :
        List.of(
            "gc-count",
            "gc-time",
            "blocking-gc-count",
            "blocking-gc-time",
            "bytes-allocated",
            "bytes-freed")) {
      stats.put("art.gc." + name, requireNonNull(getRuntimeStat("art.gc." + name)));
    }
    return stats;
  }

  public static int getLoadedClassCount() {
    return java.lang.management.ManagementFactory.getClassLoadingMXBean().getLoadedClassCount();
  }

  public static void printLoadedClasses(int flags) {
    Log.i("art", "Loaded classes: " + getLoadedClassCount());
  }

  /**
   * ART exempts the one class. Here no look-up knows its caller, so the whole process is exempt.
   */
  public static void allowHiddenApiReflectionFrom(Class<?> caller) {
    HiddenApi.exempt(List.of("L"));
  }
}
