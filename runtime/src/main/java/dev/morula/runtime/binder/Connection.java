package dev.morula.runtime.binder;

import android.system.ErrnoException;
import android.system.OsConstants;
import android.util.Log;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.UnixSocket;
import dev.morula.runtime.sys.Wakeup;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Frames over one socket. One thread reads at a time, and one writes. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated whole.
final class Connection implements AutoCloseable {
  private static final int BUFFER_SIZE = 2048;
  private static final int[] NO_DESCRIPTORS = {};

  private final UnixSocket socket;
  private final Queue<Integer> descriptors = new ArrayDeque<>();
  private final IntConsumer onDescriptor = descriptors::add;
  private final Object writing = new Object();
  private ByteBuffer buffer = allocate(BUFFER_SIZE);
  private int filled;
  private boolean closed;
  private @Nullable Wakeup wakeup;

  Connection(UnixSocket socket) {
    this.socket = socket;
  }

  /** Waits for the next frame. Null means that the connection has ended. */
  @Nullable Frame read() {
    try {
      if (!fill(Integer.BYTES)) {
        return null;
      }
      int length = buffer.getInt(0);
      if (!Frame.isPossibleLength(length) || !fill(length)) {
        return null;
      }
      Frame frame =
          Frame.decode(buffer.slice(0, length).order(ByteOrder.LITTLE_ENDIAN), descriptors);
      filled -= length;
      boolean shrinks = buffer.capacity() > BUFFER_SIZE && filled <= BUFFER_SIZE;
      buffer = (shrinks ? allocate(BUFFER_SIZE) : buffer).put(0, buffer, length, filled);
      return frame;
    } catch (ErrnoException peerIsGone) {
      return null;
    } catch (RuntimeException e) {
      Log.e("Binder", "Closing a connection that sent a malformed frame", e);
      return null;
    }
  }

  void write(Frame frame) throws ErrnoException {
    write(frame.encode(), 0, frame.descriptors(), true);
  }

  /** Writes from {@code offset} on, and returns how far it got. */
  int write(byte[] bytes, int offset, int[] attached, boolean wait) throws ErrnoException {
    synchronized (writing) {
      if (closed) {
        throw new ErrnoException("sendmsg", OsConstants.EPIPE);
      }
      int at = offset;
      while (at < bytes.length) {
        int sent =
            socket.send(bytes, at, bytes.length - at, at == 0 ? attached : NO_DESCRIPTORS, wait);
        if (sent == 0) {
          break;
        }
        at += sent;
      }
      return at;
    }
  }

  /** Interrupts {@link #awaitFrame}. Only the connection's borrower may call this first. */
  Wakeup wakeup() {
    if (wakeup == null) {
      wakeup = new Wakeup();
    }
    return wakeup;
  }

  /** Waits until {@link #read} has something to do, and returns false if woken or tired before. */
  boolean awaitFrame() throws ErrnoException {
    return filled > 0 || socket.awaitReadable(wakeup(), SlowCalls.INTERVAL);
  }

  /** For the reading thread alone. */
  @Override
  public void close() {
    socket.shutdown();
    synchronized (writing) {
      closed = true;
      socket.close();
    }
    descriptors.forEach(Descriptors::close);
    if (wakeup != null) {
      wakeup.close();
    }
  }

  private boolean fill(int length) throws ErrnoException {
    if (length > buffer.capacity()) {
      buffer = allocate(length).put(0, buffer, 0, filled);
    }
    while (filled < length) {
      int count = socket.receive(buffer.array(), filled, buffer.capacity() - filled, onDescriptor);
      if (count == 0) {
        return false;
      }
      filled += count;
    }
    return true;
  }

  private static ByteBuffer allocate(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }
}
