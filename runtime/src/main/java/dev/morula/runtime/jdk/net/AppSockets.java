package dev.morula.runtime.jdk.net;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.Addresses;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketOption;
import java.nio.channels.AsynchronousServerSocketChannel;
import java.nio.channels.AsynchronousSocketChannel;
import java.nio.channels.CompletionHandler;
import java.nio.channels.DatagramChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import javax.net.ServerSocketFactory;
import javax.net.SocketFactory;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLServerSocketFactory;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/** The other ways in which an app binds or connects, each through {@link Addresses}. */
@ServesApps({
  AsynchronousServerSocketChannel.class,
  AsynchronousSocketChannel.class,
  DatagramChannel.class,
  DatagramSocket.class,
  ServerSocket.class,
  ServerSocketChannel.class,
  ServerSocketFactory.class,
  SocketChannel.class,
  SocketFactory.class,
  SSLServerSocket.class,
  SSLServerSocketFactory.class,
  SSLSocketFactory.class
})
public final class AppSockets {
  /**
   * The sockets that have asked for every address and have got loopback, which they are not told.
   */
  private static final Set<Closeable> EVERYWHERE =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private AppSockets() {}

  public static void bind(ServerSocket socket, @Nullable SocketAddress address) throws IOException {
    bind(socket, address, 0);
  }

  public static void bind(ServerSocket socket, @Nullable SocketAddress address, int backlog)
      throws IOException {
    socket.bind(Addresses.toListen(address), backlog);
    note(socket, address);
  }

  public static ServerSocketChannel bind(
      ServerSocketChannel channel, @Nullable SocketAddress address) throws IOException {
    return bind(channel, address, 0);
  }

  public static ServerSocketChannel bind(
      ServerSocketChannel channel, @Nullable SocketAddress address, int backlog)
      throws IOException {
    return channel.bind(Addresses.toListen(address), backlog);
  }

  public static AsynchronousServerSocketChannel bind(
      AsynchronousServerSocketChannel channel, @Nullable SocketAddress address) throws IOException {
    return bind(channel, address, 0);
  }

  public static AsynchronousServerSocketChannel bind(
      AsynchronousServerSocketChannel channel, @Nullable SocketAddress address, int backlog)
      throws IOException {
    return channel.bind(Addresses.toListen(address), backlog);
  }

  public static void bind(DatagramSocket socket, @Nullable SocketAddress address)
      throws SocketException {
    socket.bind(Addresses.toReceive(address));
    note(socket, address);
  }

  private static void note(Closeable socket, @Nullable SocketAddress asked) {
    if (!(asked instanceof InetSocketAddress inet) || inet.getAddress().isAnyLocalAddress()) {
      EVERYWHERE.add(socket);
    }
  }

  public static @Nullable InetAddress getLocalAddress(DatagramSocket socket) {
    return EVERYWHERE.contains(socket) && !socket.isClosed() && !socket.isConnected()
        ? new InetSocketAddress(0).getAddress()
        : socket.getLocalAddress();
  }

  public static DatagramChannel bind(DatagramChannel channel, @Nullable SocketAddress address)
      throws IOException {
    return channel.bind(Addresses.toReceive(address));
  }

  public static int getLocalPort(ServerSocket socket) {
    return Addresses.toDevice(socket.getLocalPort());
  }

  public static @Nullable SocketAddress getLocalSocketAddress(ServerSocket socket) {
    return EVERYWHERE.contains(socket)
        ? new InetSocketAddress(getLocalPort(socket))
        : Addresses.toDevice(socket.getLocalSocketAddress());
  }

  public static @Nullable SocketAddress getLocalAddress(ServerSocketChannel channel)
      throws IOException {
    return Addresses.toDevice(channel.getLocalAddress());
  }

  public static boolean connect(SocketChannel channel, SocketAddress address) throws IOException {
    return channel.connect(Addresses.toConnect(address));
  }

  public static Future<Void> connect(AsynchronousSocketChannel channel, SocketAddress address)
      throws SocketException {
    return channel.connect(Addresses.toConnect(address));
  }

  public static <A> void connect(
      AsynchronousSocketChannel channel,
      SocketAddress address,
      A attachment,
      CompletionHandler<Void, ? super A> handler)
      throws SocketException {
    if (address == null) {
      throw new IllegalArgumentException("sa == null");
    }
    channel.connect(Addresses.toConnect(address), attachment, handler);
  }

  public static Set<SocketOption<?>> supportedOptions(AsynchronousSocketChannel channel) {
    return ofAndroid(channel.supportedOptions());
  }

  public static Set<SocketOption<?>> supportedOptions(AsynchronousServerSocketChannel channel) {
    return ofAndroid(channel.supportedOptions());
  }

  private static Set<SocketOption<?>> ofAndroid(Set<SocketOption<?>> options) {
    return options.stream()
        .filter(it -> it.name().matches("SO_(RCVBUF|SNDBUF|REUSEADDR|KEEPALIVE)|TCP_NODELAY"))
        .collect(Collectors.toUnmodifiableSet());
  }

  public static SocketChannel open(SocketAddress address) throws IOException {
    return SocketChannel.open(Addresses.toConnect(address));
  }

  public static ServerSocket createServerSocket(ServerSocketFactory factory, int port)
      throws IOException {
    return createServerSocket(factory, port, 0);
  }

  public static ServerSocket createServerSocket(ServerSocketFactory factory, int port, int backlog)
      throws IOException {
    return createServerSocket(factory, port, backlog, null);
  }

  /** An app's own factory makes its socket in the app's code, where the port is mapped. */
  public static ServerSocket createServerSocket(
      ServerSocketFactory factory, int port, int backlog, @Nullable InetAddress address)
      throws IOException {
    if (!isJdks(factory)) {
      return factory.createServerSocket(port, backlog, address);
    }
    InetSocketAddress local = Addresses.toListen(new InetSocketAddress(address, port));
    return factory.createServerSocket(local.getPort(), backlog, local.getAddress());
  }

  public static Socket createSocket(SocketFactory factory) throws IOException {
    return factory.equals(SocketFactory.getDefault()) ? new AppSocket() : factory.createSocket();
  }

  public static Socket createSocket(SocketFactory factory, String host, int port)
      throws IOException {
    if (!isJdks(factory)) {
      return factory.createSocket(host, port);
    }
    var named = new InetSocketAddress(InetAddressCalls.getByName(host), port);
    var remote = (InetSocketAddress) Addresses.toConnect(named);
    return factory.createSocket(remote.getHostString(), remote.getPort());
  }

  public static Socket createSocket(SocketFactory factory, InetAddress address, int port)
      throws IOException {
    if (!isJdks(factory)) {
      return factory.createSocket(address, port);
    }
    var remote = (InetSocketAddress) Addresses.toConnect(new InetSocketAddress(address, port));
    return factory.createSocket(remote.getAddress(), remote.getPort());
  }

  /** Conscrypt takes no bytes that were read before the handshake. */
  public static Socket createSocket(
      SSLSocketFactory factory, Socket socket, InputStream consumed, boolean closes)
      throws IOException {
    if (isJdks(factory)) {
      throw new UnsupportedOperationException();
    }
    return factory.createSocket(socket, consumed, closes);
  }

  private static boolean isJdks(Object factory) {
    return factory.getClass().getModule().isNamed();
  }
}
