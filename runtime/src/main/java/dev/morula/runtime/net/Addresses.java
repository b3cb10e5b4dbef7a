package dev.morula.runtime.net;

import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.SocketException;
import org.jspecify.annotations.Nullable;

/** Socket addresses as an app names them, and as the host does: see {@link LoopbackPorts}. */
public final class Addresses {
  /** An emulator's name for its host's loopback. */
  private static final String HOST = "10.0.2.2";

  private Addresses() {}

  /** Whatever address an app asks to listen on, it gets loopback. */
  public static InetSocketAddress toListen(@Nullable SocketAddress address) throws IOException {
    NetworkAccess.checkPermission();
    return ThisProcess.run()
        .ports()
        .toListen(address instanceof InetSocketAddress inet ? inet.getPort() : 0);
  }

  public static SocketAddress toConnect(SocketAddress address) throws SocketException {
    NetworkAccess.checkSocket();
    if (!(address instanceof InetSocketAddress inet) || inet.isUnresolved()) {
      return address;
    }
    if (!inet.getAddress().isLoopbackAddress()
        && !inet.getAddress().isAnyLocalAddress()
        && NetworkAccess.isOffline()) {
      throw new ConnectException(
          "failed to connect to "
              + inet.getAddress()
              + " (port "
              + inet.getPort()
              + "): connect failed: ENETUNREACH (Network is unreachable)");
    }
    if (inet.getAddress().getHostAddress().equals(HOST)) {
      return new InetSocketAddress(InetAddress.getLoopbackAddress(), inet.getPort());
    }
    if (inet.getAddress().isLoopbackAddress() || inet.getAddress().isAnyLocalAddress()) {
      InetSocketAddress mapped = ThisProcess.run().ports().toConnect(inet.getPort());
      return mapped.getPort() == inet.getPort() ? address : mapped;
    }
    return address;
  }

  /** A datagram socket on any free port is a client's, which needs the network to answer it. */
  public static @Nullable SocketAddress toReceive(@Nullable SocketAddress address)
      throws SocketException {
    NetworkAccess.checkPermission();
    return address instanceof InetSocketAddress inet && inet.getPort() != 0
        ? new InetSocketAddress(InetAddress.getLoopbackAddress(), inet.getPort())
        : address;
  }

  public static @Nullable SocketAddress toDevice(@Nullable SocketAddress address) {
    return address instanceof InetSocketAddress inet && inet.getAddress().isLoopbackAddress()
        ? new InetSocketAddress(inet.getAddress(), toDevice(inet.getPort()))
        : address;
  }

  public static int toDevice(int port) {
    return ThisProcess.run().ports().toDevice(port);
  }
}
