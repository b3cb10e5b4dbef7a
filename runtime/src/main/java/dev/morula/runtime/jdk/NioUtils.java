package dev.morula.runtime.jdk;

import dev.morula.runtime.link.StandsFor;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

@StandsFor("java.nio.NioUtils")
public final class NioUtils {
  private NioUtils() {}

  /** The JDK cannot invalidate a buffer whose memory is about to go, but it can empty it. */
  public static void freeDirectBuffer(@Nullable ByteBuffer buffer) {
    if (buffer != null) {
      buffer.limit(0);
    }
  }

  @SuppressWarnings("ByteBufferBackingArray")
  public static byte[] unsafeArray(ByteBuffer buffer) {
    return buffer.array();
  }

  public static int unsafeArrayOffset(ByteBuffer buffer) {
    return buffer.arrayOffset();
  }
}
