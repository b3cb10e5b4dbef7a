package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.Addresses;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import org.jspecify.annotations.Nullable;

/** What an app gets for a new {@link ServerSocket}, whose constructors bind. */
@ServesApps(value = ServerSocket.class, as = ServesApps.Role.SUBCLASS)
public class AppServerSocket extends ServerSocket {
  public AppServerSocket() throws IOException {}

  public AppServerSocket(int port) throws IOException {
    this(port, 0);
  }

  public AppServerSocket(int port, int backlog) throws IOException {
    this(port, backlog, null);
  }

  public AppServerSocket(int port, int backlog, @Nullable InetAddress address) throws IOException {
    super(
        Addresses.toListen(new InetSocketAddress(address, port)).getPort(),
        backlog,
        InetAddress.getLoopbackAddress());
  }
}
