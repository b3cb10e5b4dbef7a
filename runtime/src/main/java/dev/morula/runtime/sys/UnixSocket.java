package dev.morula.runtime.sys;

import android.system.ErrnoException;
import android.system.OsConstants;
import java.io.FileDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.IntConsumer;

/** A Unix stream socket that can carry file descriptors, which the JDK's cannot. */
public final class UnixSocket implements AutoCloseable {
  /** The kernel's limit for one message. */
  public static final int MAX_DESCRIPTORS = 253;

  private static final int SO_PEERCRED = 17;
  private static final int SCM_RIGHTS = 1;
  private static final int MSG_DONTWAIT = 0x40;
  private static final int MSG_NOSIGNAL = 0x4000;
  private static final int MSG_CMSG_CLOEXEC = 0x40000000;
  private static final int SOCKADDR_SIZE = 110;

  // The layout of one call's memory: msghdr, iovec, cmsghdr with descriptors, then the data.
  private static final int IOVEC = 56;
  private static final int CONTROL = IOVEC + 16;
  private static final int CONTROL_HEADER = 16;
  private static final int CONTROL_SIZE = CONTROL_HEADER + 4 * (MAX_DESCRIPTORS + 1);
  private static final int DATA = CONTROL + CONTROL_SIZE;

  private final int fd;

  private UnixSocket(int fd) {
    this.fd = fd;
  }

  /** A view of a socket that something else owns. */
  public static UnixSocket of(FileDescriptor socket) {
    return new UnixSocket(Descriptors.number(socket));
  }

  public static UnixSocket listen(Path path) throws ErrnoException {
    UnixSocket socket = open(Libc.BIND, path);
    Libc.LISTEN.check(socket.fd, 4096);
    return socket;
  }

  public static UnixSocket connect(Path path) throws ErrnoException {
    return open(Libc.CONNECT, path);
  }

  private static UnixSocket open(Libc attach, Path path) throws ErrnoException {
    int fd =
        Libc.SOCKET.check(OsConstants.AF_UNIX, OsConstants.SOCK_STREAM | OsConstants.SOCK_CLOEXEC);
    try {
      var socket = new UnixSocket(fd);
      socket.attach(attach, path);
      return socket;
    } catch (ErrnoException e) {
      Descriptors.close(fd);
      throw e;
    }
  }

  /** Binds or connects. */
  public void attach(Libc how, Path path) throws ErrnoException {
    NativeBuffer address = NativeBuffer.scratch();
    address.bytes().putShort(0, (short) OsConstants.AF_UNIX);
    address.putString(Short.BYTES, path.toString());
    how.check(fd, address.address(), SOCKADDR_SIZE);
  }

  public UnixSocket accept() throws ErrnoException {
    return new UnixSocket(Libc.ACCEPT4.check(fd, 0, 0, OsConstants.SOCK_CLOEXEC));
  }

  /** The process at the other end, as the kernel knows it. */
  public int peerPid() throws ErrnoException {
    NativeBuffer credentials = NativeBuffer.scratch();
    int lengthAt = 3 * Integer.BYTES;
    credentials.bytes().putInt(lengthAt, lengthAt);
    long address = credentials.address();
    Libc.GETSOCKOPT.check(fd, OsConstants.SOL_SOCKET, SO_PEERCRED, address, address + lengthAt);
    return credentials.bytes().getInt(0);
  }

  /**
   * Sends some of {@code data}, and with its first byte the descriptors.
   *
   * @return the bytes sent, which are none if the socket is full and {@code wait} is false
   */
  public int send(byte[] data, int offset, int length, int[] descriptors, boolean wait)
      throws ErrnoException {
    NativeBuffer call = NativeBuffer.scratch();
    ByteBuffer bytes = call.bytes();
    int count = Math.min(length, call.size() - DATA);
    int controlLength = CONTROL_HEADER + Integer.BYTES * descriptors.length;
    describe(call, count, descriptors.length == 0 ? 0 : (controlLength + 7) & ~7);
    bytes.put(DATA, data, offset, count);
    bytes.putLong(CONTROL, controlLength);
    bytes.putInt(CONTROL + 8, OsConstants.SOL_SOCKET).putInt(CONTROL + 12, SCM_RIGHTS);
    for (int i = 0; i < descriptors.length; i++) {
      bytes.putInt(CONTROL + CONTROL_HEADER + Integer.BYTES * i, descriptors[i]);
    }
    int sent = Libc.SENDMSG.call(fd, call.address(), MSG_NOSIGNAL | (wait ? 0 : MSG_DONTWAIT));
    if (sent < 0 && sent != -OsConstants.EAGAIN) {
      throw new ErrnoException("sendmsg", -sent);
    }
    return Math.max(sent, 0);
  }

  /**
   * Waits for data, and hands over the descriptors that came with it.
   *
   * @return the bytes read, which are none at the stream's end
   */
  public int receive(byte[] data, int offset, int length, IntConsumer descriptors)
      throws ErrnoException {
    NativeBuffer call = NativeBuffer.scratch();
    ByteBuffer bytes = call.bytes();
    describe(call, Math.min(length, call.size() - DATA), CONTROL_SIZE);
    int count = Libc.RECVMSG.check(fd, call.address(), MSG_CMSG_CLOEXEC);
    bytes.get(DATA, data, offset, count);
    if (bytes.getLong(40) != 0) {
      for (int at = CONTROL_HEADER; at < bytes.getLong(CONTROL); at += Integer.BYTES) {
        descriptors.accept(bytes.getInt(CONTROL + at));
      }
    }
    return count;
  }

  /** Fills in the msghdr and its one iovec. */
  private static void describe(NativeBuffer call, int dataLength, int controlLength) {
    long base = call.address();
    call.bytes()
        .putLong(0, 0)
        .putLong(8, 0)
        .putLong(16, base + IOVEC)
        .putLong(24, 1)
        .putLong(32, base + CONTROL)
        .putLong(40, controlLength)
        .putLong(48, 0)
        .putLong(IOVEC, base + DATA)
        .putLong(IOVEC + 8, dataLength);
  }

  /** Waits until this socket or {@code wakeup} is ready, and tells whether the socket is. */
  public boolean awaitReadable(Wakeup wakeup, Duration limit) throws ErrnoException {
    NativeBuffer polled = NativeBuffer.scratch();
    ByteBuffer bytes = polled.bytes();
    bytes.putInt(0, fd).putInt(4, OsConstants.POLLIN);
    bytes.putInt(8, wakeup.descriptor()).putInt(12, OsConstants.POLLIN);
    Libc.POLL.check(polled.address(), 2, limit.toMillis());
    boolean readable = bytes.getShort(6) != 0;
    if (bytes.getShort(14) != 0) {
      wakeup.clear();
    }
    return readable;
  }

  /** Ends the stream, which wakes any thread that waits on it. */
  public void shutdown() {
    Libc.SHUTDOWN.call(fd, OsConstants.SHUT_RDWR);
  }

  @Override
  public void close() {
    Descriptors.close(fd);
  }
}
