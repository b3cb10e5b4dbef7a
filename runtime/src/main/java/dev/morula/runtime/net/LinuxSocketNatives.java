package dev.morula.runtime.net;

import android.net.InetAddresses;
import android.system.ErrnoException;
import android.system.OsConstants;
import android.system.StructTimeval;
import android.system.UnixSocketAddress;
import dev.morula.runtime.libcore.Transfers;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Libc;
import dev.morula.runtime.sys.NativeBuffer;
import java.io.FileDescriptor;
import java.io.IOException;
import java.lang.ref.Reference;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketAddress;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.util.List;
import jdk.internal.misc.Unsafe;
import libcore.io.Linux;
import org.jspecify.annotations.Nullable;

/**
 * The socket calls of {@code android.system.Os}. Addresses are mapped as those of Java's sockets
 * are.
 */
@Serves(Linux.class)
public final class LinuxSocketNatives {
  private static final int MSG_NOSIGNAL = 0x4000;

  private LinuxSocketNatives() {}

  public static FileDescriptor socket(Linux os, int domain, int type, int protocol)
      throws ErrnoException {
    if (domain != OsConstants.AF_UNIX && !NetworkAccess.hasPermission()) {
      throw new ErrnoException("socket", OsConstants.EPERM);
    } else if (!List.of(OsConstants.AF_UNIX, OsConstants.AF_INET, OsConstants.AF_INET6)
            .contains(domain)
        || (type & 0xf) == OsConstants.SOCK_RAW) {
      throw new ErrnoException("socket", OsConstants.EACCES);
    }
    return Descriptors.wrap(Libc.SOCKET.check(domain, type | OsConstants.SOCK_CLOEXEC, protocol));
  }

  public static void bind(Linux os, FileDescriptor socket, InetAddress address, int port)
      throws ErrnoException, IOException {
    bind(os, socket, new InetSocketAddress(address, port));
  }

  public static void bind(Linux os, FileDescriptor socket, SocketAddress address)
      throws ErrnoException, IOException {
    SocketAddress local =
        isStream(os, socket) ? Addresses.toListen(address) : Addresses.toReceive(address);
    Libc.BIND.check(fd(socket), write(socket, local), SocketAddresses.SIZE);
  }

  public static void connect(Linux os, FileDescriptor socket, InetAddress address, int port)
      throws ErrnoException, SocketException {
    connect(os, socket, new InetSocketAddress(address, port));
  }

  public static void connect(Linux os, FileDescriptor socket, SocketAddress address)
      throws ErrnoException, SocketException {
    SocketAddress remote = isStream(os, socket) ? Addresses.toConnect(address) : address;
    Libc.CONNECT.check(fd(socket), write(socket, remote), SocketAddresses.SIZE);
  }

  public static void listen(Linux os, FileDescriptor socket, int backlog)
      throws ErrnoException, IOException {
    // The kernel would bind an unbound socket to every interface.
    if (getsockname(os, socket) instanceof InetSocketAddress local && local.getPort() == 0) {
      bind(os, socket, local);
    }
    Libc.LISTEN.check(fd(socket), backlog);
  }

  public static FileDescriptor accept(Linux os, FileDescriptor socket, @Nullable SocketAddress peer)
      throws ErrnoException {
    long address = SocketAddresses.blank();
    int accepted =
        Libc.ACCEPT4.check(
            fd(socket), address, address + SocketAddresses.SIZE, OsConstants.SOCK_CLOEXEC);
    fill(peer);
    return Descriptors.wrap(accepted);
  }

  public static SocketAddress getsockname(Linux os, FileDescriptor socket) throws ErrnoException {
    return name(Libc.GETSOCKNAME, socket);
  }

  public static SocketAddress getpeername(Linux os, FileDescriptor socket) throws ErrnoException {
    return name(Libc.GETPEERNAME, socket);
  }

  public static int sendtoBytes(
      Linux os,
      FileDescriptor socket,
      Object buffer,
      int offset,
      int count,
      int flags,
      @Nullable InetAddress address,
      int port)
      throws ErrnoException {
    return sendtoBytes(
        os,
        socket,
        buffer,
        offset,
        count,
        flags,
        address == null ? null : new InetSocketAddress(address, port));
  }

  public static int sendtoBytes(
      Linux os,
      FileDescriptor socket,
      Object buffer,
      int offset,
      int count,
      int flags,
      @Nullable SocketAddress address)
      throws ErrnoException {
    var data = new NativeBuffer(count);
    data.bytes().put(0, Transfers.wrap(buffer), offset, count);
    try {
      return Libc.SENDTO.check(
          fd(socket),
          data.address(),
          count,
          flags | MSG_NOSIGNAL,
          address == null ? 0 : write(socket, address),
          address == null ? 0 : SocketAddresses.SIZE);
    } finally {
      Reference.reachabilityFence(data);
    }
  }

  public static int recvfromBytes(
      Linux os,
      FileDescriptor socket,
      Object buffer,
      int offset,
      int count,
      int flags,
      @Nullable InetSocketAddress sender)
      throws ErrnoException {
    var data = new NativeBuffer(count);
    long address = SocketAddresses.blank();
    int received =
        Libc.RECVFROM.check(
            fd(socket), data.address(), count, flags, address, address + SocketAddresses.SIZE);
    Transfers.wrap(buffer).put(offset, data.bytes(), 0, Math.min(received, count));
    fill(sender);
    return received;
  }

  public static int getsockoptInt(Linux os, FileDescriptor socket, int level, int option)
      throws ErrnoException {
    return getOption(socket, level, option, Integer.BYTES).getInt(0);
  }

  public static StructTimeval getsockoptTimeval(
      Linux os, FileDescriptor socket, int level, int option) throws ErrnoException {
    ByteBuffer time = getOption(socket, level, option, 2 * Long.BYTES);
    return StructTimeval.fromMillis(time.getLong(0) * 1000 + time.getLong(Long.BYTES) / 1000);
  }

  public static void setsockoptInt(
      Linux os, FileDescriptor socket, int level, int option, int value) throws ErrnoException {
    NativeBuffer.scratch().bytes().putInt(0, value);
    setOption(socket, level, option, Integer.BYTES);
  }

  public static void setsockoptTimeval(
      Linux os, FileDescriptor socket, int level, int option, StructTimeval time)
      throws ErrnoException {
    NativeBuffer.scratch().bytes().putLong(0, time.tv_sec).putLong(Long.BYTES, time.tv_usec);
    setOption(socket, level, option, 2 * Long.BYTES);
  }

  /** {@code FIONREAD}, the one request that apps make. */
  public static int ioctlInt(Linux os, FileDescriptor file, int request) throws ErrnoException {
    NativeBuffer value = NativeBuffer.scratch();
    Libc.IOCTL.check(fd(file), request, value.address());
    return value.bytes().getInt(0);
  }

  public static @Nullable InetAddress inet_pton(Linux os, int family, String text) {
    boolean six = text.contains(":");
    return InetAddresses.isNumericAddress(text)
            && family == (six ? OsConstants.AF_INET6 : OsConstants.AF_INET)
        ? InetAddresses.parseNumericAddress(text)
        : null;
  }

  public static int if_nametoindex(Linux os, String name) throws SocketException {
    NetworkInterface found = NetworkInterface.getByName(name);
    return found == null ? 0 : found.getIndex();
  }

  public static @Nullable String if_indextoname(Linux os, int index) throws SocketException {
    NetworkInterface found = index > 0 ? NetworkInterface.getByIndex(index) : null;
    return found == null ? null : found.getName();
  }

  private static boolean isStream(Linux os, FileDescriptor socket) throws ErrnoException {
    return getsockoptInt(os, socket, OsConstants.SOL_SOCKET, OsConstants.SO_TYPE)
        == OsConstants.SOCK_STREAM;
  }

  private static long write(FileDescriptor socket, @Nullable SocketAddress address)
      throws ErrnoException {
    if (address instanceof InetSocketAddress inet) {
      return SocketAddresses.write(socket, inet);
    }
    throw Unsupported.of("an address in Os's socket calls that is no InetSocketAddress");
  }

  private static SocketAddress name(Libc whose, FileDescriptor socket) throws ErrnoException {
    long address = SocketAddresses.blank();
    whose.check(fd(socket), address, address + SocketAddresses.SIZE);
    SocketAddress inet = SocketAddresses.read();
    return inet != null ? inet : UnixSocketAddress.createUnnamed();
  }

  /** libcore writes into the caller's address, which Java makes immutable. */
  private static void fill(@Nullable SocketAddress out) {
    InetSocketAddress found = SocketAddresses.read();
    if (out instanceof InetSocketAddress && found != null) {
      Unsafe unsafe = Unsafe.getUnsafe();
      long holder = unsafe.objectFieldOffset(InetSocketAddress.class, "holder");
      unsafe.putReference(out, holder, unsafe.getReference(found, holder));
    }
  }

  private static ByteBuffer getOption(FileDescriptor socket, int level, int option, int size)
      throws ErrnoException {
    NativeBuffer value = NativeBuffer.scratch();
    value.bytes().putInt(size, size);
    Libc.GETSOCKOPT.check(fd(socket), level, option, value.address(), value.address() + size);
    return value.bytes();
  }

  private static void setOption(FileDescriptor socket, int level, int option, int size)
      throws ErrnoException {
    Libc.SETSOCKOPT.check(fd(socket), level, option, NativeBuffer.scratch().address(), size);
  }

  private static int fd(FileDescriptor descriptor) {
    return Descriptors.number(descriptor);
  }
}
