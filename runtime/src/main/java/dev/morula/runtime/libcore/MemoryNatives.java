package dev.morula.runtime.libcore;

import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.NativeBuffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import libcore.io.Memory;

/** Reads of mapped files, such as the time zone data. */
@Serves(Memory.class)
public final class MemoryNatives {
  private MemoryNatives() {}

  public static byte peekByte(long address) {
    return at(address, Byte.BYTES, false).get();
  }

  public static short peekShortNative(long address) {
    return at(address, Short.BYTES, false).getShort();
  }

  public static int peekIntNative(long address) {
    return at(address, Integer.BYTES, false).getInt();
  }

  public static long peekLongNative(long address) {
    return at(address, Long.BYTES, false).getLong();
  }

  public static void peekByteArray(long address, byte[] to, int offset, int count) {
    at(address, count, false).get(to, offset, count);
  }

  public static void peekIntArray(long address, int[] to, int offset, int count, boolean swap) {
    at(address, count * Integer.BYTES, swap).asIntBuffer().get(to, offset, count);
  }

  public static void peekLongArray(long address, long[] to, int offset, int count, boolean swap) {
    at(address, count * Long.BYTES, swap).asLongBuffer().get(to, offset, count);
  }

  private static ByteBuffer at(long address, int size, boolean swap) {
    return NativeBuffer.view(address, size)
        .order(swap ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }
}
