package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.BrokenPipeException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One of the byte streams that share a transport. Closing it unaccepted refuses it. */
final class AdbStream implements Closeable {
  /** adb waits for each packet's receipt, but some clients do not. */
  private static final int MAX_QUEUED_BYTES = 8 << 20;

  private final Transport transport;
  private final int id;
  private volatile int remoteId;
  private final int maxPayload;
  private final InputStream in = new Input();
  private final OutputStream out = new Output();
  private final Deque<byte[]> received = new ArrayDeque<>();
  private int queuedBytes;
  private boolean accepted;
  private boolean mayWrite = true;
  private boolean closed;
  private boolean closeSent;
  private boolean gotData;
  private Runnable onHangUp = () -> {};

  AdbStream(Transport transport, int id, int remoteId, int maxPayload) {
    this.transport = transport;
    this.id = id;
    this.remoteId = remoteId;
    this.maxPayload = maxPayload;
  }

  /** Tells the peer that the service exists. */
  void accept() throws IOException {
    synchronized (this) {
      accepted = true;
    }
    transport.send(new Packet(Packet.OKAY, id, remoteId));
  }

  /** Asks the peer for a service. If it has none, the stream is found closed. */
  void open(String service) throws IOException {
    synchronized (this) {
      accepted = true;
      mayWrite = false;
    }
    transport.send(new Packet(Packet.OPEN, id, 0, (service + "\0").getBytes(UTF_8)));
  }

  InputStream in() {
    return in;
  }

  /** Unbuffered. Writes from several threads are not mixed. */
  OutputStream out() {
    return out;
  }

  /** Runs an action, which must not block, once the stream is closed. */
  synchronized void onHangUp(Runnable action) {
    onHangUp = action;
    if (closed) {
      action.run();
    }
  }

  synchronized boolean gotData() {
    return gotData;
  }

  synchronized void deliver(Packet packet) throws InterruptedException {
    switch (packet.command()) {
      case Packet.OKAY -> {
        remoteId = packet.arg0();
        mayWrite = true;
      }
      case Packet.WRTE -> {
        while (queuedBytes > MAX_QUEUED_BYTES && !closed) {
          wait();
        }
        received.add(packet.payload());
        queuedBytes += packet.payload().length;
        gotData = true;
      }
      default -> closedByPeer();
    }
    notifyAll();
  }

  synchronized void closedByPeer() {
    closed = true;
    onHangUp.run();
    notifyAll();
  }

  @Override
  public void close() throws IOException {
    int localId;
    synchronized (this) {
      if (closeSent) {
        return;
      }
      closeSent = true;
      closed = true;
      localId = accepted ? id : 0;
      notifyAll();
    }
    transport.send(new Packet(Packet.CLSE, localId, remoteId));
  }

  private synchronized byte @Nullable [] nextPayload() throws InterruptedException {
    while (received.isEmpty() && !closed) {
      wait();
    }
    byte[] payload = received.poll();
    queuedBytes -= payload == null ? 0 : payload.length;
    notifyAll();
    return payload;
  }

  private synchronized void awaitTurnToWrite() throws InterruptedException, BrokenPipeException {
    while (!mayWrite && !closed) {
      wait();
    }
    if (closed) {
      throw new BrokenPipeException();
    }
    mayWrite = false;
  }

  private static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException();
  }

  private final class Input extends InputStream {
    private ByteBuffer current = ByteBuffer.allocate(0);

    @Override
    public int read() throws IOException {
      return fill() ? current.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (length > 0 && !fill()) {
        return -1;
      }
      int count = Math.min(length, current.remaining());
      current.get(bytes, offset, count);
      return count;
    }

    private boolean fill() throws IOException {
      try {
        while (!current.hasRemaining()) {
          byte[] payload = nextPayload();
          if (payload == null) {
            return false;
          }
          current = ByteBuffer.wrap(payload);
          transport.send(new Packet(Packet.OKAY, id, remoteId));
        }
        return true;
      } catch (InterruptedException e) {
        throw interrupted();
      }
    }
  }

  private final class Output extends OutputStream {
    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        for (int start = offset; start < offset + length; start += maxPayload) {
          awaitTurnToWrite();
          byte[] payload =
              Arrays.copyOfRange(bytes, start, Math.min(start + maxPayload, offset + length));
          transport.send(new Packet(Packet.WRTE, id, remoteId, payload));
        }
      } catch (InterruptedException e) {
        throw interrupted();
      }
    }
  }
}
