package dev.morula.protocol;

import dev.morula.protocol.folder.RunFolder;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/** How far the device's clocks are ahead of the host's, in a file that every process maps. */
public final class ClockOffset {
  private final ByteBuffer memory;

  private ClockOffset(ByteBuffer memory) {
    this.memory = memory.order(ByteOrder.nativeOrder());
  }

  /** The offset of a running device. */
  public static ClockOffset of(RunFolder run) {
    try (var file = new RandomAccessFile(run.clock().toFile(), "rw")) {
      return new ClockOffset(file.getChannel().map(FileChannel.MapMode.READ_WRITE, 0, Long.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot map the device's clock: " + e.getMessage(), e);
    }
  }

  /** One that no other process shares. */
  public static ClockOffset ofNoDevice() {
    return new ClockOffset(ByteBuffer.allocate(Long.BYTES));
  }

  public long nanos() {
    long nanos = memory.getLong(0);
    VarHandle.acquireFence();
    return nanos;
  }

  public long millis() {
    return nanos() / 1_000_000;
  }

  public void set(long nanos) {
    memory.putLong(0, nanos);
    VarHandle.fullFence();
  }

  /** The memory itself, for native code to read. */
  public ByteBuffer memory() {
    return memory.asReadOnlyBuffer();
  }
}
