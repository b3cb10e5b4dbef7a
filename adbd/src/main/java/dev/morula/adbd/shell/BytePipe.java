package dev.morula.adbd.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** A bounded pipe between threads. Unlike Java's piped streams, it does not poll. */
public final class BytePipe {
  private final ByteBuffer waiting = ByteBuffer.allocate(64 * 1024).flip();
  private boolean writerClosed;
  private boolean readerClosed;

  private final InputStream source =
      new InputStream() {
        @Override
        public int read() throws IOException {
          byte[] one = new byte[1];
          return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
          return length == 0 ? 0 : take(bytes, offset, length);
        }

        @Override
        public void close() {
          closeSource();
        }
      };

  private final OutputStream sink =
      new OutputStream() {
        @Override
        public void write(int b) throws IOException {
          put(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
          put(bytes, offset, length);
        }

        @Override
        public void close() {
          closeSink();
        }
      };

  public InputStream source() {
    return source;
  }

  public OutputStream sink() {
    return sink;
  }

  /** Makes writes fail from now on. */
  public synchronized void closeSource() {
    readerClosed = true;
    notifyAll();
  }

  /** Ends the input, once what was written has been read. */
  public synchronized void closeSink() {
    writerClosed = true;
    notifyAll();
  }

  private synchronized int take(byte[] bytes, int offset, int length) throws IOException {
    while (!waiting.hasRemaining()) {
      if (writerClosed || readerClosed) {
        return -1;
      }
      await();
    }
    int count = Math.min(length, waiting.remaining());
    waiting.get(bytes, offset, count);
    notifyAll();
    return count;
  }

  private synchronized void put(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      if (readerClosed || writerClosed) {
        throw new BrokenPipeException();
      }
      int count = Math.min(length - done, waiting.capacity() - waiting.remaining());
      if (count == 0) {
        await();
      } else {
        waiting.compact().put(bytes, offset + done, count).flip();
        done += count;
        notifyAll();
      }
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private void await() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
