package dev.morula.runtime.jdk.net;

import dalvik.system.CloseGuard;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.Addresses;
import dev.morula.runtime.sys.Leaks;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import org.jspecify.annotations.Nullable;

/** What an app gets for a new {@link ServerSocket}, whose constructors bind. */
@ServesApps(value = ServerSocket.class, as = ServesApps.Role.SUBCLASS)
public class AppServerSocket extends ServerSocket {
  /** Null while a constructor that has failed closes the socket. */
  private final @Nullable CloseGuard guard = Leaks.watch(this);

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
    if (port == 0) {
      ThisProcess.run().ports().keep(super.getLocalPort());
    }
  }

  @Override
  public void close() throws IOException {
    if (guard != null) {
      guard.close();
    }
    super.close();
  }
}
