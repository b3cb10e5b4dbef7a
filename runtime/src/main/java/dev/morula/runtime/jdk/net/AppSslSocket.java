package dev.morula.runtime.jdk.net;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.Addresses;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** What an app's own TLS socket extends, such as Conscrypt's, whose constructors connect. */
@ServesApps(value = SSLSocket.class, as = ServesApps.Role.SUBCLASS)
public abstract class AppSslSocket extends SSLSocket {
  protected AppSslSocket() {}

  protected AppSslSocket(String host, int port) throws IOException {
    this(host, port, null, 0);
  }

  protected AppSslSocket(InetAddress address, int port) throws IOException {
    this(address, port, null, 0);
  }

  protected AppSslSocket(String host, int port, @Nullable InetAddress local, int localPort)
      throws IOException {
    this(InetAddressCalls.getByName(host), port, local, localPort);
  }

  protected AppSslSocket(InetAddress address, int port, @Nullable InetAddress local, int localPort)
      throws IOException {
    this(
        (InetSocketAddress) Addresses.toConnect(new InetSocketAddress(address, port)),
        local,
        localPort);
  }

  private AppSslSocket(InetSocketAddress remote, @Nullable InetAddress local, int localPort)
      throws IOException {
    super(remote.getAddress(), remote.getPort(), local, localPort);
  }

  @Override
  public String toString() {
    return "SSL" + super.toString();
  }
}
