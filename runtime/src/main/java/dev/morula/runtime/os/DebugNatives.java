package dev.morula.runtime.os;

import android.os.Debug;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.ThisProcess;

@Serves(Debug.class)
public final class DebugNatives {
  private DebugNatives() {}

  public static long getPss() {
    return ProcessMemory.of(ThisProcess.pid()).get("Pss");
  }

  public static long getRss() {
    return ProcessMemory.of(ThisProcess.pid()).get("Rss");
  }

  /** The Java heap counts as Dalvik's, and all the rest as other. */
  public static void getMemoryInfo(Debug.MemoryInfo info) {
    ProcessMemory memory = ProcessMemory.of(ThisProcess.pid());
    int dirty = memory.get("Private_Dirty");
    int heap = (int) Math.min(dirty, Runtime.getRuntime().totalMemory() / 1024);
    info.dalvikPss = heap;
    info.dalvikPrivateDirty = heap;
    info.otherPss = memory.get("Pss") - heap;
    info.otherPrivateDirty = dirty - heap;
    info.otherSharedDirty = memory.get("Shared_Dirty");
  }

  /** The private memory outside the Java heap. */
  public static long getNativeHeapSize() {
    var info = new Debug.MemoryInfo();
    getMemoryInfo(info);
    return info.otherPrivateDirty * 1024L;
  }

  public static long getNativeHeapAllocatedSize() {
    return getNativeHeapSize();
  }

  public static long getNativeHeapFreeSize() {
    return 0;
  }

  /** Android's kernels have not told these for years, and its answer for that is -1. */
  public static int getBinderSentTransactions() {
    return -1;
  }

  public static int getBinderReceivedTransactions() {
    return -1;
  }
}
