package dev.morula.runtime.net;

import dev.morula.protocol.folder.LoopbackPorts;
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
    if (address instanceof InetSocketAddress inet && inet.isUnresolved()) {
      return inet;
    }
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
      LoopbackPorts ports = ThisProcess.run().ports();
      return ports.has(inet.getPort()) && !ports.toConnect(inet.getPort()).equals(inet)
          ? ports.toConnect(inet.getPort())
          : address;
    }
    return address;
  }

  /** A connection to another host ends with the network. */
  public static void checkOnline(@Nullable InetAddress remote) throws SocketException {
    if (remote != null
        && !remote.isLoopbackAddress()
        && !remote.isAnyLocalAddress()
        && NetworkAccess.isOffline()) {
      throw new SocketException("Software caused connection abort");
    }
  }

  /** A datagram socket on any free port is a client's, which needs the network to answer it. */
  public static @Nullable SocketAddress toReceive(@Nullable SocketAddress address)
      throws SocketException {
    NetworkAccess.checkPermission();
    return address instanceof InetSocketAddress inet && inet.getPort() != 0 && !inet.isUnresolved()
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
