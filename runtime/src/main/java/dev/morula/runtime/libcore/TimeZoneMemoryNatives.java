package dev.morula.runtime.libcore;

import dev.morula.runtime.link.Serves;

/** The time zone module has a copy of libcore's {@code Memory}. */
@Serves(name = "com.android.i18n.timezone.internal.Memory")
public final class TimeZoneMemoryNatives {
  private TimeZoneMemoryNatives() {}

  public static byte peekByte(long address) {
    return MemoryNatives.peekByte(address);
  }

  public static int peekIntNative(long address) {
    return MemoryNatives.peekIntNative(address);
  }

  public static void peekByteArray(long address, byte[] to, int offset, int count) {
    MemoryNatives.peekByteArray(address, to, offset, count);
  }

  public static void peekLongArray(long address, long[] to, int offset, int count, boolean swap) {
    MemoryNatives.peekLongArray(address, to, offset, count, swap);
  }
}
