package dev.morula.protocol;

import dev.morula.protocol.host.Kernel;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Messages over a Unix socket. Any thread may send; one at a time may receive.
 *
 * <p>An interrupt closes a blocking channel for all its users, so the channel is non-blocking, and
 * waiting is done on a selector, which an interrupt only wakes.
 */
public final class Connection implements Closeable {
  private final SocketChannel channel;
  private final Readiness readable = new Readiness(SelectionKey.OP_READ);
  private final Readiness writable = new Readiness(SelectionKey.OP_WRITE);
  private final InputStream in = new BufferedInputStream(new ChannelInput(), 2048);
  private final Object sending = new Object();
  private boolean interruptible;

  Connection(SocketChannel channel) throws IOException {
    this.channel = channel;
    channel.configureBlocking(false);
  }

  /** Connects to a {@link SocketServer}. */
  public static Connection open(Path socket) throws IOException {
    boolean interrupted = false;
    try {
      while (true) {
        interrupted |= Thread.interrupted();
        try {
          return new Connection(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
        } catch (ClosedByInterruptException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The process at the other end, as the kernel knows it; 0 if it is in another container. */
  public int peerPid() throws IOException {
    int socketLevel = 1;
    int peerCredentials = 17;
    Object descriptor;
    try {
      // The JDK tells only the peer's user, which all processes of a device share.
      descriptor = Class.forName("sun.nio.ch.SelChImpl").getMethod("getFDVal").invoke(channel);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This JVM does not export sun.nio.ch", e);
    }
    ByteBuffer credentials = Kernel.struct(3 * Integer.BYTES);
    Kernel.GETSOCKOPT.check(
        descriptor,
        socketLevel,
        peerCredentials,
        credentials,
        Kernel.struct(Integer.BYTES).putInt(0, credentials.capacity()));
    return credentials.getInt(0);
  }

  /** Sends a whole message, waiting for room if the other side is slow. */
  public void send(Message message) throws IOException {
    ByteBuffer frame = message.frame();
    synchronized (sending) {
      channel.write(frame);
      while (frame.hasRemaining()) {
        writable.await(/* interruptible= */ false);
        channel.write(frame);
      }
    }
  }

  /** Waits for the next message; throws {@link EOFException} once the other side has gone. */
  public Message receive() throws IOException {
    interruptible = false;
    return Message.readFrom(in);
  }

  /** As {@link #receive}, but an interrupt ends the wait, after which only closing is of use. */
  Message receiveInterruptibly() throws IOException {
    interruptible = true;
    return Message.readFrom(in);
  }

  @Override
  public void close() throws IOException {
    try (readable;
        writable) {
      channel.close();
    }
  }

  private final class ChannelInput extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      ByteBuffer target = ByteBuffer.wrap(bytes, offset, length);
      int count;
      while ((count = channel.read(target)) == 0 && length > 0) {
        readable.await(interruptible);
      }
      return count;
    }
  }

  /** A selector for one direction, made on the first wait. */
  private final class Readiness implements Closeable {
    private final int operation;
    private @Nullable Selector selector;

    Readiness(int operation) {
      this.operation = operation;
    }

    void await(boolean interruptible) throws IOException {
      if (interruptible && Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException();
      }
      boolean interrupted = !interruptible && Thread.interrupted();
      try {
        Selector waiting = selector();
        waiting.select();
        waiting.selectedKeys().clear();
      } catch (ClosedSelectorException | CancelledKeyException e) {
        throw new IOException("The connection is closed", e);
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }

    private synchronized Selector selector() throws IOException {
      if (!channel.isOpen()) {
        throw new ClosedChannelException();
      }
      if (selector == null) {
        selector = Selector.open();
        channel.register(selector, operation);
      }
      return selector;
    }

    @Override
    public synchronized void close() throws IOException {
      if (selector != null) {
        selector.close();
      }
    }
  }
}
