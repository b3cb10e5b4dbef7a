package dev.morula.protocol;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Listens on a Unix socket, and serves each connection on a daemon thread of its own. */
public final class SocketServer implements Closeable {
  /** Talks to one client. The connection is closed when this returns or throws. */
  public interface Session {
    void serve(Connection connection) throws IOException;
  }

  private final ServerSocketChannel listener;
  private final String name;
  private final Session session;

  private SocketServer(ServerSocketChannel listener, String name, Session session) {
    this.listener = listener;
    this.name = name;
    this.session = session;
  }

  /** Listens on {@code socket}, replacing what a dead process left there. */
  public static SocketServer start(Path socket, Session session) throws IOException {
    Files.deleteIfExists(socket);
    ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    listener.bind(UnixDomainSocketAddress.of(socket));
    SocketServer server = new SocketServer(listener, String.valueOf(socket.getFileName()), session);
    Thread.ofPlatform().daemon().name(server.name + "-accept").start(server::accept);
    return server;
  }

  private void accept() {
    try {
      while (true) {
        SocketChannel client = listener.accept();
        Thread.ofPlatform().daemon().name(name).start(() -> serve(client));
      }
    } catch (IOException e) {
      if (listener.isOpen()) {
        throw new UncheckedIOException("The " + name + " socket accepts no more connections", e);
      }
    }
  }

  private void serve(SocketChannel client) {
    try (Connection connection = new Connection(client)) {
      session.serve(connection);
    } catch (IOException clientIsGone) {
      // Every session ends so, and a malformed message must end only its own.
    }
  }

  /** Stops accepting. Sessions under way go on. */
  @Override
  public void close() throws IOException {
    listener.close();
  }
}
