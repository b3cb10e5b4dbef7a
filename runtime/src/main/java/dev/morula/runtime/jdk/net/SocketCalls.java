package dev.morula.runtime.jdk.net;

import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.Addresses;
import java.io.FileDescriptor;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketImpl;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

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

  public static @Nullable FileDescriptor getFileDescriptor$(Socket socket)
      throws ReflectiveOperationException {
    if (socket.getChannel() != null) {
      return (FileDescriptor)
          Class.forName("sun.nio.ch.SelChImpl").getMethod("getFD").invoke(socket.getChannel());
    }
    Method implementation = Socket.class.getDeclaredMethod("getImpl");
    Method descriptor = SocketImpl.class.getDeclaredMethod("getFileDescriptor");
    AccessibleObject.setAccessible(new Method[] {implementation, descriptor}, true);
    return (FileDescriptor) descriptor.invoke(implementation.invoke(socket));
  }
}
