package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.link.Unsupported;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import jdk.internal.misc.Unsafe;

/**
 * Where Android's byte buffers can do more than the JDK's, since ART can keep an array in place.
 */
@ServesApps(ByteBuffer.class)
public final class AppBuffers {
  /** Where an array's bytes begin on ART, which aligns each object to 8 bytes. */
  private static final int ARRAY_BASE = 12;

  private static final int OBJECT_ALIGNMENT = 8;
  private static final Unsafe UNSAFE = Unsafe.getUnsafe();
  private static final long OFFSET = UNSAFE.objectFieldOffset(ByteBuffer.class, "offset");

  private AppBuffers() {}

  /** What {@code allocateDirect} gives has an array on Android. A mapped or native one has none. */
  @SuppressWarnings("ByteBufferBackingArray") // The app's own call.
  public static byte[] array(ByteBuffer buffer) {
    if (buffer.isDirect() && !buffer.isReadOnly() && ownsItsMemory(buffer)) {
      throw Unsupported.of("the array of a direct ByteBuffer");
    }
    return buffer.array();
  }

  private static boolean ownsItsMemory(ByteBuffer direct) {
    return UNSAFE.getReference(direct, UNSAFE.objectFieldOffset(direct.getClass(), "cleaner"))
            != null
        && UNSAFE.getReference(direct, UNSAFE.objectFieldOffset(MappedByteBuffer.class, "fd"))
            == null;
  }

  public static int alignmentOffset(ByteBuffer buffer, int index, int unit) {
    if (buffer.isDirect() || index < 0 || Integer.bitCount(unit) != 1 || unit > OBJECT_ALIGNMENT) {
      return buffer.alignmentOffset(index, unit);
    }
    return (ARRAY_BASE + UNSAFE.getInt(buffer, OFFSET) + index) & (unit - 1);
  }

  public static ByteBuffer alignedSlice(ByteBuffer buffer, int unit) {
    int start =
        buffer.position() + (-alignmentOffset(buffer, buffer.position(), unit) & (unit - 1));
    int end = buffer.limit() - alignmentOffset(buffer, buffer.limit(), unit);
    return start > end ? buffer.slice(buffer.position(), 0) : buffer.slice(start, end - start);
  }
}
