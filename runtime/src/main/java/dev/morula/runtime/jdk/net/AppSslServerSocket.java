package dev.morula.runtime.jdk.net;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.Addresses;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import javax.net.ssl.SSLServerSocket;
import org.jspecify.annotations.Nullable;

/** What an app's own TLS server socket extends, whose constructors bind. */
@ServesApps(value = SSLServerSocket.class, as = ServesApps.Role.SUBCLASS)
public abstract class AppSslServerSocket extends SSLServerSocket {
  protected AppSslServerSocket() throws IOException {}

  protected AppSslServerSocket(int port) throws IOException {
    this(port, 0);
  }

  protected AppSslServerSocket(int port, int backlog) throws IOException {
    this(port, backlog, null);
  }

  protected AppSslServerSocket(int port, int backlog, @Nullable InetAddress address)
      throws IOException {
    super(
        Addresses.toListen(new InetSocketAddress(address, port)).getPort(),
        backlog,
        InetAddress.getLoopbackAddress());
  }

  @Override
  public String toString() {
    return "SSL" + super.toString();
  }
}
