package dev.morula.runtime.ndk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.system.ErrnoException;
import android.system.OsConstants;
import dalvik.system.BlockGuard;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.libcore.DeviceEnvironment;
import dev.morula.runtime.net.AbstractSockets;
import dev.morula.runtime.net.Addresses;
import dev.morula.runtime.net.NetworkAccess;
import dev.morula.runtime.sys.NativeBuffer;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Android's rules for the network, and the device's ports, for native sockets. */
final class SocketCalls {
  private static final int PORT = 2;
  private static final int IPV4_ADDRESS = 4;
  private static final int IPV6_ADDRESS = 8;
  private static final int UNIX_PATH = 2;
  private static final int UNIX_ROOM = 108;

  private SocketCalls() {}

  public static boolean lacksInternet() {
    return !NetworkAccess.hasPermission();
  }

  public static boolean refusesLookup(@Nullable String host) {
    BlockGuard.Policy policy = relax();
    try {
      NetworkAccess.checkLookup(host);
      return false;
    } catch (UnknownHostException | SecurityException refused) {
      return true;
    } finally {
      BlockGuard.setThreadPolicy(policy);
    }
  }

  public static int devicePort(int port) {
    return Addresses.toDevice(port);
  }

  /** Rewrites a {@code sockaddr_storage}, and returns the address's length or -errno. */
  public static int hostAddress(long storage, int length, boolean stream, boolean binds) {
    ByteBuffer address = CMemory.at(storage, 128);
    BlockGuard.Policy policy = relax();
    try {
      int family = address.getShort(0);
      if (family == OsConstants.AF_UNIX) {
        return length > UNIX_PATH
            ? rewriteLocal(storage + UNIX_PATH, length - UNIX_PATH, binds)
            : length;
      } else if (family == OsConstants.AF_INET || family == OsConstants.AF_INET6) {
        rewriteInternet(
            address.order(ByteOrder.BIG_ENDIAN), family == OsConstants.AF_INET6, stream, binds);
      }
      return length;
    } catch (ErrnoException e) {
      return -e.errno;
    } catch (IOException offline) {
      return -OsConstants.ENETUNREACH;
    } finally {
      BlockGuard.setThreadPolicy(policy);
    }
  }

  private static void rewriteInternet(
      ByteBuffer address, boolean six, boolean stream, boolean binds) throws IOException {
    int at = six ? IPV6_ADDRESS : IPV4_ADDRESS;
    byte[] bytes = new byte[six ? 16 : 4];
    address.get(at, bytes);
    var given = new InetSocketAddress(InetAddress.getByAddress(bytes), address.getChar(PORT));
    var host =
        (InetSocketAddress)
            requireNonNull(
                !binds
                    ? Addresses.toConnect(given)
                    : stream ? Addresses.toListen(given) : Addresses.toReceive(given));
    if (!host.equals(given)) {
      // It is the loopback of IPv4, which a socket of IPv6 has another name for.
      byte[] mapped =
          ByteBuffer.allocate(16)
              .putShort(10, (short) -1)
              .put(12, host.getAddress().getAddress())
              .array();
      address.put(at, six ? mapped : host.getAddress().getAddress());
      if (stream || binds) {
        address.putChar(PORT, (char) host.getPort());
      }
    }
  }

  private static int rewriteLocal(long name, int length, boolean binds)
      throws ErrnoException, IOException {
    String host;
    if (CMemory.at(name, 1).get() == 0) {
      String given = UTF_8.decode(CMemory.at(name + 1, length - 1)).toString();
      host =
          (binds ? AbstractSockets.claim(given) : ThisProcess.run().localSocket(given)).toString();
    } else {
      host = DeviceEnvironment.toHost(NativeBuffer.stringAt(name));
    }
    int size = host.getBytes(UTF_8).length + 1;
    if (size > UNIX_ROOM) {
      return -OsConstants.ENAMETOOLONG;
    }
    CMemory.put(name, UNIX_ROOM, host);
    return UNIX_PATH + size;
  }

  /** StrictMode does not see native code. Returns the policy to restore. */
  private static BlockGuard.Policy relax() {
    BlockGuard.Policy policy = BlockGuard.getThreadPolicy();
    BlockGuard.setThreadPolicy(BlockGuard.LAX_POLICY);
    return policy;
  }
}
