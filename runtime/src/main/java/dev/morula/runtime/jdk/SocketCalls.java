package dev.morula.runtime.jdk;

import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.Addresses;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketAddress;
import javax.net.ssl.SSLSocket;

@Serves(Socket.class)
@ServesApps({Socket.class, SSLSocket.class})
public final class SocketCalls {
  private SocketCalls() {}

  public static void connect(Socket socket, SocketAddress address) throws IOException {
    connect(socket, address, 0);
  }

  public static void connect(Socket socket, SocketAddress address, int timeoutMillis)
      throws IOException {
    socket.connect(Addresses.toConnect(address), timeoutMillis);
  }
}
