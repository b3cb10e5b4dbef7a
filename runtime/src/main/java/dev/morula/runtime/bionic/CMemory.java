package dev.morula.runtime.bionic;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.runtime.sys.NativeBuffer;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Memory by its address, as C passes it. */
@SuppressWarnings("restricted")
public final class CMemory {
  /** Any address is an offset in this. */
  public static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

  private static final Map<String, Long> LASTING = new ConcurrentHashMap<>();

  private CMemory() {}

  /** A C string that is never freed. Equal texts share one. */
  public static long lasting(String text) {
    return LASTING.computeIfAbsent(text, _ -> Arena.global().allocateFrom(text).address());
  }

  /** A struct of pointers and longs that is never freed. */
  public static long lasting(long... fields) {
    return Arena.global().allocateFrom(ValueLayout.JAVA_LONG, fields).address();
  }

  public static ByteBuffer at(long address, int size) {
    return NativeBuffer.view(address, size).order(ByteOrder.nativeOrder());
  }

  /** Writes a C string, cut to the room that there is. */
  public static void put(long address, int room, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    at(address, room).put(bytes, 0, Math.min(bytes.length, room - 1)).put((byte) 0);
  }
}
