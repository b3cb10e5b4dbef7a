package dev.morula.runtime.mediacodec;

import dev.morula.runtime.link.Serves;
import java.nio.ByteBuffer;

/** What {@code MediaCodec} asks of libcore's buffers. */
@Serves(ByteBuffer.class)
public final class ByteBufferAccess {
  private ByteBufferAccess() {}

  /** It guards against memory that has been freed. Ours lives as long as any view of it. */
  public static void setAccessible(ByteBuffer buffer, boolean accessible) {}
}
