package dev.morula.adbd;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;

/** The device's end of {@code adb forward tcp:PORT localabstract:NAME}. */
final class LocalSocketService {
  private LocalSocketService() {}

  /** Leaves the stream unaccepted if nothing listens on the socket. */
  static void serve(Path socket, AdbStream stream) throws IOException, InterruptedException {
    try (SocketChannel app = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
      stream.accept();
      Thread.ofPlatform()
          .daemon()
          .name("adb-local")
          .start(() -> TcpService.relayToClient(Channels.newInputStream(app), stream));
      stream.in().transferTo(Channels.newOutputStream(app));
    }
  }
}
