package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PipedReader;
import java.io.PipedWriter;

/** On Android, a thread that is interrupted in a pipe stays interrupted. */
public final class AppPipes {
  private AppPipes() {}

  private static InterruptedIOException interrupted(InterruptedIOException e) {
    Thread.currentThread().interrupt();
    return e;
  }

  /** What an app gets for a {@link PipedInputStream}. */
  @ServesApps(value = PipedInputStream.class, as = ServesApps.Role.SUBCLASS)
  @SuppressWarnings("InputStreamSlowMultibyteRead") // Its own waits in read(), for the first byte.
  public static class ByteSource extends PipedInputStream {
    public ByteSource() {}

    public ByteSource(PipedOutputStream peer) throws IOException {
      super(peer);
    }

    public ByteSource(int size) {
      super(size);
    }

    public ByteSource(PipedOutputStream peer, int size) throws IOException {
      super(peer, size);
    }

    @Override
    public synchronized int read() throws IOException {
      try {
        return super.read();
      } catch (InterruptedIOException e) {
        throw interrupted(e);
      }
    }
  }

  /** What an app gets for a {@link PipedOutputStream}. */
  @ServesApps(value = PipedOutputStream.class, as = ServesApps.Role.SUBCLASS)
  public static class ByteSink extends PipedOutputStream {
    public ByteSink() {}

    public ByteSink(PipedInputStream peer) throws IOException {
      super(peer);
    }

    @Override
    public void write(int value) throws IOException {
      try {
        super.write(value);
      } catch (InterruptedIOException e) {
        throw interrupted(e);
      }
    }

    @Override
    public void write(byte[] data, int offset, int length) throws IOException {
      try {
        super.write(data, offset, length);
      } catch (InterruptedIOException e) {
        throw interrupted(e);
      }
    }
  }

  /** What an app gets for a {@link PipedReader}. */
  @ServesApps(value = PipedReader.class, as = ServesApps.Role.SUBCLASS)
  public static class CharSource extends PipedReader {
    public CharSource() {}

    public CharSource(PipedWriter peer) throws IOException {
      super(peer);
    }

    public CharSource(int size) {
      super(size);
    }

    public CharSource(PipedWriter peer, int size) throws IOException {
      super(peer, size);
    }

    @Override
    public synchronized int read() throws IOException {
      try {
        return super.read();
      } catch (InterruptedIOException e) {
        throw interrupted(e);
      }
    }
  }

  /** What an app gets for a {@link PipedWriter}. */
  @ServesApps(value = PipedWriter.class, as = ServesApps.Role.SUBCLASS)
  public static class CharSink extends PipedWriter {
    public CharSink() {}

    public CharSink(PipedReader peer) throws IOException {
      super(peer);
    }

    @Override
    public void write(int value) throws IOException {
      try {
        super.write(value);
      } catch (InterruptedIOException e) {
        throw interrupted(e);
      }
    }

    @Override
    public void write(char[] data, int offset, int length) throws IOException {
      try {
        super.write(data, offset, length);
      } catch (InterruptedIOException e) {
        throw interrupted(e);
      }
    }
  }
}
