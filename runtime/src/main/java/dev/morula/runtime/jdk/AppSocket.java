package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.net.Addresses;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketImpl;
import org.jspecify.annotations.Nullable;

/** What an app gets for a new {@link Socket}, whose constructors connect. */
@ServesApps(value = Socket.class, as = ServesApps.Role.SUBCLASS)
public class AppSocket extends Socket {
  public AppSocket() {}

  public AppSocket(java.net.Proxy proxy) {
    super(proxy);
  }

  public AppSocket(SocketImpl implementation) throws SocketException {
    super(implementation);
  }

  public AppSocket(@Nullable String host, int port) throws IOException {
    this(host, port, null, 0);
  }

  public AppSocket(InetAddress address, int port) throws IOException {
    this(address, port, null, 0);
  }

  public AppSocket(@Nullable String host, int port, @Nullable InetAddress local, int localPort)
      throws IOException {
    this(InetAddressCalls.getByName(host), port, local, localPort);
  }

  public AppSocket(InetAddress address, int port, @Nullable InetAddress local, int localPort)
      throws IOException {
    this(
        (InetSocketAddress) Addresses.toConnect(new InetSocketAddress(address, port)),
        local,
        localPort);
  }

  public AppSocket(@Nullable String host, int port, boolean stream) throws IOException {
    this(InetAddressCalls.getByName(host), port, stream);
  }

  public AppSocket(InetAddress address, int port, boolean stream) throws IOException {
    this(asStream(address, stream), port);
  }

  private static InetAddress asStream(InetAddress address, boolean stream) {
    if (!stream) {
      throw Unsupported.of("a java.net.Socket for datagrams");
    }
    return address;
  }

  private AppSocket(InetSocketAddress remote, @Nullable InetAddress local, int localPort)
      throws IOException {
    super(remote.getAddress(), remote.getPort(), local, localPort);
  }
}
