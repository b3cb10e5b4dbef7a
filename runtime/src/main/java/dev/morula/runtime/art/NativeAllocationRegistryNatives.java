package dev.morula.runtime.art;

import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import java.util.concurrent.atomic.AtomicLong;
import libcore.util.NativeAllocationRegistry;
import org.jspecify.annotations.Nullable;

@Serves(value = NativeAllocationRegistry.class, bound = true)
public final class NativeAllocationRegistryNatives {
  /**
   * The JVM does not see bitmaps' pixels, so it is asked to collect each time they grow this much.
   */
  private static final long BYTES_BETWEEN_COLLECTIONS = 96L << 20;

  private static final AtomicLong ALLOCATED = new AtomicLong();

  private NativeAllocationRegistryNatives() {}

  /** The loader is null for a class of the JDK, which Android's own checks refuse. */
  public static NativeAllocationRegistry createMalloced(
      @Nullable ClassLoader loader, long freeFunction, long size) {
    return create(ClassLoader.getSystemClassLoader(), Object.class, freeFunction, size, true);
  }

  public static NativeAllocationRegistry createMalloced(
      @Nullable ClassLoader loader, long freeFunction) {
    return createMalloced(loader, freeFunction, 0);
  }

  public static void applyFreeFunction(long function, long pointer) {
    if (function == Handles.FINALIZER) {
      Handles.free(pointer);
    } else if (function != Handles.NO_FINALIZER) {
      callFreeFunction(function, pointer);
    }
  }

  public static void registerNativeAllocation(long size) {
    long total = ALLOCATED.addAndGet(size);
    if (total > BYTES_BETWEEN_COLLECTIONS && ALLOCATED.compareAndSet(total, 0)) {
      System.gc();
    }
  }

  @Hidden(value = NativeAllocationRegistry.class, member = "<init>")
  private static native NativeAllocationRegistry create(
      ClassLoader loader, Class<?> type, long freeFunction, long size, boolean malloced);

  @Hidden(value = NativeAllocationRegistry.class, member = "applyFreeFunction")
  private static native void callFreeFunction(long function, long pointer);
}
