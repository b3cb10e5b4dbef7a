package dev.morula.runtime.surface;

import android.graphics.Bitmap;
import android.os.ParcelFileDescriptor;
import android.system.ErrnoException;
import android.util.Size;
import dev.morula.runtime.sys.Mapping;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * A layer's pixels in shared memory, premultiplied and in the host's order. A counter in front of
 * them is odd while a frame is being written, so that a reader can take a whole frame without
 * making the writer wait.
 */
public final class FrameBuffer implements AutoCloseable {
  private static final int MAX_SIDE = 16384;
  private static final int HEADER_SIZE = 64;
  private static final Duration RETRY = Duration.ofMillis(1);
  private static final Duration PATIENCE = Duration.ofMillis(200);

  private final Size size;
  private final Mapping mapping;
  private final ByteBuffer header;
  private final AtomicInteger holders = new AtomicInteger(1);

  /** Maps {@code memory}, which stays the caller's. */
  public FrameBuffer(ParcelFileDescriptor memory, Size size) throws ErrnoException {
    this.size = size;
    mapping = Mapping.of(memory.getFd(), byteCount(size));
    header = mapping.bytes();
  }

  static ParcelFileDescriptor allocate(Size size) throws ErrnoException {
    return ParcelFileDescriptor.adoptFd(Mapping.createMemory("FrameBuffer", byteCount(size)));
  }

  private static int byteCount(Size size) {
    int width = Objects.checkIndex(size.getWidth(), MAX_SIDE);
    return HEADER_SIZE + width * Objects.checkIndex(size.getHeight(), MAX_SIDE) * Integer.BYTES;
  }

  public Size size() {
    return size;
  }

  void write(Consumer<ByteBuffer> writer) {
    long before = counter();
    header.putLong(0, before + 1);
    VarHandle.fullFence();
    writer.accept(pixels());
    VarHandle.fullFence();
    header.putLong(0, before + 2);
  }

  /** Copies a whole frame, or what there is if the writer has stopped in the middle of one. */
  public Bitmap toBitmap() {
    Bitmap copy = Bitmap.createBitmap(size.getWidth(), size.getHeight(), Bitmap.Config.ARGB_8888);
    copy.setDensity(Bitmap.DENSITY_NONE);
    return copyInto(copy);
  }

  /** The same into a bitmap of this buffer's size, which is returned. */
  public Bitmap copyInto(Bitmap copy) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      long before = counter();
      boolean late = System.nanoTime() > deadline;
      if (before % 2 == 0 || late) {
        HostPixels.write(copy, pixels());
        if (late || counter() == before) {
          return copy;
        }
      }
      LockSupport.parkNanos(RETRY.toNanos());
    }
  }

  /** Keeps the pixels for one more {@link #close}. */
  public FrameBuffer retain() {
    holders.incrementAndGet();
    return this;
  }

  @Override
  public void close() {
    if (holders.decrementAndGet() == 0) {
      mapping.close();
    }
  }

  /** Grows with every frame. */
  public long counter() {
    VarHandle.fullFence();
    long value = header.getLong(0);
    VarHandle.fullFence();
    return value;
  }

  private ByteBuffer pixels() {
    return header.slice(HEADER_SIZE, header.capacity() - HEADER_SIZE);
  }
}
