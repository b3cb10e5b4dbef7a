package dev.morula.runtime.art;

import android.os.Build;
import android.os.SystemProperties;
import dalvik.system.DexFile;
import dalvik.system.VMRuntime;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.loader.HiddenApi;
import java.lang.reflect.Array;
import java.util.List;

@Serves(VMRuntime.class)
@Ignores(
    reason = "They tune ART's heap, compiler and hidden-API checks",
    methods = {
      "setTargetSdkVersionNative",
      "setDisabledCompatChangesNative",
      "setHiddenApiAccessLogSamplingRate",
      "setDedupeHiddenApiWarnings",
      "nativeSetTargetHeapUtilization",
      "clearGrowthLimit",
      "clampGrowthLimit",
      "registerNativeFree",
      "requestConcurrentGC",
      "requestHeapTrim",
      "updateProcessState",
      "notifyStartupCompleted",
      "preloadDexCaches",
      "registerAppInfo",
      "bootCompleted",
      "resetJitCounters",
      "registerSensitiveThread",
      "setProcessPackageName",
      "setProcessDataDirectory",
      "addPostCleanupCallback",
      "isCheckJniEnabled",
      "isNativeDebuggable",
      "isJavaDebuggable"
    })
public final class VmRuntimeNatives {
  private VmRuntimeNatives() {}

  public static Object newUnpaddedArray(VMRuntime runtime, Class<?> element, int length) {
    return Array.newInstance(element, length);
  }

  /** Only {@code addressOf}, which is unsupported, could tell that the array does move. */
  public static Object newNonMovableArray(VMRuntime runtime, Class<?> element, int length) {
    return Array.newInstance(element, length);
  }

  public static void registerNativeAllocation(VMRuntime runtime, long size) {
    NativeAllocationRegistryNatives.registerNativeAllocation(size);
  }

  public static boolean is64Bit(VMRuntime runtime) {
    return true;
  }

  public static String vmInstructionSet(VMRuntime runtime) {
    return getCurrentInstructionSet();
  }

  public static String getCurrentInstructionSet() {
    return "x86_64";
  }

  public static String vmVersion(VMRuntime runtime) {
    return "2.1.0";
  }

  public static int getSdkVersionNative(int fallback) {
    return Build.VERSION.SDK_INT;
  }

  public static int getIntSystemProperty(String name, int fallback) {
    return SystemProperties.getInt(name, fallback);
  }

  /** Nothing is compiled ahead of time. */
  public static DexFile.OptimizationInfo getBaseApkOptimizationInfo() {
    return optimizationInfo("verify", "install");
  }

  @Hidden(value = DexFile.OptimizationInfo.class, member = "<init>")
  private static native DexFile.OptimizationInfo optimizationInfo(String status, String reason);

  public static void setHiddenApiExemptions(VMRuntime runtime, String[] prefixes) {
    HiddenApi.exempt(List.of(prefixes));
  }
}
