package dev.morula.runtime.surface;

import android.graphics.Bitmap;
import android.os.ParcelFileDescriptor;
import android.system.ErrnoException;
import android.system.OsConstants;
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
 * The slots of a buffer queue, in memory that its producer and its consumers share. One producer
 * writes a frame into a slot, and makes that the front. A consumer copies the front whenever it
 * likes. Neither ever waits for the other, so neither is harmed by the other's death.
 *
 * <p>Each slot has a counter that is odd while it is being written, by which a consumer notices a
 * torn copy. A slot that has never been written takes no memory.
 */
public final class FrameBuffer implements AutoCloseable {
  static final int SLOTS = 3;

  private static final int MAX_SIDE = 16384;

  // The header: a long for the frames so far, the front, the slot being read, each counter and each
  // timestamp.
  private static final int FRAMES = 0;
  private static final int FRONT = 1;
  private static final int BEING_READ = 2;
  private static final int COUNTERS = 3;
  private static final int TIMESTAMPS = COUNTERS + SLOTS;
  private static final int HEADER_SIZE = 128;

  private static final Duration RETRY = Duration.ofMillis(1);
  private static final Duration PATIENCE = Duration.ofMillis(200);

  private final Size size;
  private final BufferFormat format;
  private final Mapping mapping;
  private final ByteBuffer bytes;
  private final AtomicInteger holders = new AtomicInteger(1);

  /** Maps {@code memory}, which stays the caller's. */
  public FrameBuffer(BufferMemory memory) throws ErrnoException {
    size = memory.size();
    format = memory.format();
    mapping = Mapping.of(memory.descriptor().getFd(), byteCount(size, format));
    bytes = mapping.bytes();
  }

  static BufferMemory allocate(Size size, BufferFormat format) throws ErrnoException {
    int memory = Mapping.createMemory("FrameBuffer", byteCount(size, format));
    return new BufferMemory(ParcelFileDescriptor.adoptFd(memory), size, format);
  }

  private static int byteCount(Size size, BufferFormat format) throws ErrnoException {
    long width = Objects.checkIndex(size.getWidth(), MAX_SIDE);
    long count =
        HEADER_SIZE
            + SLOTS * width * Objects.checkIndex(size.getHeight(), MAX_SIDE) * format.bytesPerPixel;
    if (count > Integer.MAX_VALUE) {
      throw new ErrnoException("mmap", OsConstants.ENOMEM);
    }
    return (int) count;
  }

  public Size size() {
    return size;
  }

  BufferFormat format() {
    return format;
  }

  /**
   * Takes a slot to write into: the lowest that nobody looks at.
   *
   * @param briefly whether the frame is only copied in. It may then take the place of the front, so
   *     that a window which nobody watches needs the memory of one slot.
   */
  int dequeue(boolean briefly) {
    int slot = 0;
    while (slot + 1 == get(BEING_READ) || (slot == front() && get(FRAMES) > 0 && !briefly)) {
      slot++;
    }
    slot = Math.min(slot, SLOTS - 1);
    if (get(COUNTERS + slot) == 0) {
      mapping.populate(HEADER_SIZE + slot * slotSize(), slotSize());
    }
    set(COUNTERS + slot, get(COUNTERS + slot) | 1);
    return slot;
  }

  /** Makes a slot that has been written the front. */
  void queue(int slot, long timestampNanos) {
    set(TIMESTAMPS + slot, timestampNanos);
    set(COUNTERS + slot, get(COUNTERS + slot) + 1);
    set(FRONT, slot);
    set(FRAMES, get(FRAMES) + 1);
  }

  ByteBuffer pixels(int slot) {
    return bytes.slice(HEADER_SIZE + slot * slotSize(), slotSize());
  }

  private int slotSize() {
    return (bytes.capacity() - HEADER_SIZE) / SLOTS;
  }

  /** Copies a whole frame, or what there is if the producer has stopped in the middle of one. */
  public Bitmap toBitmap() {
    Bitmap copy = Bitmap.createBitmap(size.getWidth(), size.getHeight(), format.config);
    copy.setDensity(Bitmap.DENSITY_NONE);
    return copyInto(copy);
  }

  /** The same into a bitmap that {@link #toBitmap} has made, which is returned. */
  public Bitmap copyInto(Bitmap copy) {
    read(frame -> format.copy(frame.pixels(), copy));
    return copy;
  }

  /** Shows the front to {@code reader}, and again if it was written to meanwhile. */
  void read(Consumer<QueuedFrame> reader) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      while (true) {
        int slot = front();
        set(BEING_READ, slot + 1);
        long before = get(COUNTERS + slot);
        boolean late = System.nanoTime() > deadline;
        if (before % 2 == 0 || late) {
          reader.accept(new QueuedFrame(size, format, pixels(slot), get(TIMESTAMPS + slot)));
          if (late || get(COUNTERS + slot) == before) {
            return;
          }
        }
        LockSupport.parkNanos(RETRY.toNanos());
      }
    } finally {
      set(BEING_READ, 0);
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
    return get(FRAMES);
  }

  /** Another process may have written anything there. */
  private int front() {
    return Math.floorMod(get(FRONT), SLOTS);
  }

  private long get(int field) {
    VarHandle.fullFence();
    long value = bytes.getLong(field * Long.BYTES);
    VarHandle.fullFence();
    return value;
  }

  private void set(int field, long value) {
    VarHandle.fullFence();
    bytes.putLong(field * Long.BYTES, value);
    VarHandle.fullFence();
  }
}
