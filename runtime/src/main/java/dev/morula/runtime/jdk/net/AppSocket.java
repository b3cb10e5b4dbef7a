package dev.morula.runtime.jdk.net;

import static java.util.Objects.requireNonNull;

import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import dalvik.system.BlockGuard;
import dalvik.system.CloseGuard;
import dev.morula.runtime.jdk.FileDescriptorCalls;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.Addresses;
import dev.morula.runtime.net.NetworkAccess;
import dev.morula.runtime.sys.Leaks;
import java.io.FileDescriptor;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketImpl;
import org.jspecify.annotations.Nullable;

/**
 * What an app gets for a new {@link Socket}, whose constructors connect, and which StrictMode sees.
 */
@ServesApps(value = Socket.class, as = ServesApps.Role.SUBCLASS)
public class AppSocket extends Socket {
  private final CloseGuard guard = Leaks.watch(this);

  public AppSocket() {}

  public AppSocket(java.net.Proxy proxy) {
    super(proxy);
    if (proxy.type() == java.net.Proxy.Type.HTTP) {
      throw new IllegalArgumentException("Invalid Proxy");
    }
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
    this(
        InetAddressCalls.getByName(host == null || host.isEmpty() ? "localhost" : host),
        port,
        local,
        localPort);
  }

  public AppSocket(InetAddress address, int port, @Nullable InetAddress local, int localPort)
      throws IOException {
    this(new InetSocketAddress(address, port), local, localPort, /* stream= */ true);
  }

  public AppSocket(@Nullable String host, int port, boolean stream) throws IOException {
    this(InetAddressCalls.getByName(host), port, stream);
  }

  public AppSocket(InetAddress address, int port, boolean stream) throws IOException {
    this(new InetSocketAddress(address, port), null, 0, stream);
  }

  private AppSocket(
      InetSocketAddress remote, @Nullable InetAddress local, int localPort, boolean stream)
      throws IOException {
    // Android asks for no proxy here, and calls no method that a subclass may have replaced.
    super(java.net.Proxy.NO_PROXY);
    try {
      SocketAddress target = stream ? Addresses.toConnect(remote) : remote;
      if (!stream) {
        useDatagrams();
      }
      if (local != null || localPort != 0) {
        super.bind(new InetSocketAddress(local, localPort));
      }
      super.connect(target, 0);
    } catch (IOException | RuntimeException e) {
      guard.close();
      super.close();
      throw e;
    }
  }

  /** The JDK makes only stream sockets, and works as well on a descriptor of the other kind. */
  private void useDatagrams() throws IOException {
    NetworkAccess.checkSocket();
    try {
      FileDescriptor own = requireNonNull(SocketCalls.getFileDescriptor$(this));
      int family = Os.getsockoptInt(own, OsConstants.SOL_SOCKET, OsConstants.SO_DOMAIN);
      FileDescriptor datagrams = Os.socket(family, OsConstants.SOCK_DGRAM, 0);
      Os.dup2(datagrams, FileDescriptorCalls.getInt$(own));
      Os.close(datagrams);
    } catch (ErrnoException | ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }

  /** StrictMode counts each read as a use of the network. */
  @Override
  public InputStream getInputStream() throws IOException {
    return new FilterInputStream(super.getInputStream()) {
      @Override
      public int read() throws IOException {
        using();
        return in.read();
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        using();
        return in.read(bytes, offset, length);
      }
    };
  }

  @Override
  public OutputStream getOutputStream() throws IOException {
    return new FilterOutputStream(super.getOutputStream()) {
      @Override
      public void write(int value) throws IOException {
        using();
        out.write(value);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        using();
        out.write(bytes, offset, length);
      }
    };
  }

  private void using() throws SocketException {
    BlockGuard.getThreadPolicy().onNetwork();
    Addresses.checkOnline(super.getInetAddress());
  }

  @Override
  public String toString() {
    return isConnected()
        ? "Socket[address=%s,port=%d,localPort=%d]"
            .formatted(getInetAddress(), Addresses.toDevice(getPort()), getLocalPort())
        : "Socket[unconnected]";
  }

  @Override
  public void close() throws IOException {
    guard.close();
    super.close();
  }
}
