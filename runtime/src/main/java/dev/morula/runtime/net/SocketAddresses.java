package dev.morula.runtime.net;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import dev.morula.runtime.sys.NativeBuffer;
import java.io.FileDescriptor;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** An Internet address as a {@code sockaddr}, in the calling thread's scratch buffer. */
final class SocketAddresses {
  /** The size of a {@code sockaddr_storage}. Its length follows it. */
  static final int SIZE = 128;

  private static final int SO_DOMAIN = 39;

  private SocketAddresses() {}

  /** An IPv6 socket takes an IPv4 address in its mapped form. */
  static long write(FileDescriptor socket, InetSocketAddress address) throws ErrnoException {
    int family = Os.getsockoptInt(socket, OsConstants.SOL_SOCKET, SO_DOMAIN);
    byte[] ip = address.getAddress().getAddress();
    ByteBuffer bytes = NativeBuffer.scratch().bytes().put(0, new byte[SIZE]);
    bytes.putShort(2, Short.reverseBytes((short) address.getPort()));
    if (family == OsConstants.AF_INET && ip.length == 4) {
      bytes.putShort(0, (short) family).put(4, ip);
    } else {
      bytes
          .putShort(0, (short) OsConstants.AF_INET6)
          .putShort(18, (short) -1)
          .put(24 - ip.length, ip);
    }
    return NativeBuffer.scratch().address();
  }

  /** Makes room for the kernel to write an address. */
  static long blank() {
    NativeBuffer.scratch().bytes().putShort(0, (short) 0).putInt(SIZE, SIZE);
    return NativeBuffer.scratch().address();
  }

  /** What the kernel wrote, as the device names it, or null if that is no Internet address. */
  static @Nullable InetSocketAddress read() {
    ByteBuffer bytes = NativeBuffer.scratch().bytes();
    int family = bytes.getShort(0);
    if (family != OsConstants.AF_INET && family != OsConstants.AF_INET6) {
      return null;
    }
    var ip = new byte[family == OsConstants.AF_INET ? 4 : 16];
    bytes.get(ip.length == 4 ? 4 : 8, ip);
    int port = Short.toUnsignedInt(Short.reverseBytes(bytes.getShort(2)));
    try {
      return (InetSocketAddress)
          Addresses.toDevice(new InetSocketAddress(InetAddress.getByAddress(ip), port));
    } catch (UnknownHostException e) {
      throw new AssertionError("The length is that of an address", e);
    }
  }
}
