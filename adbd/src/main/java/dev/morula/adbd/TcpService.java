package dev.morula.adbd;

import dev.morula.protocol.folder.LoopbackPorts;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;

/**
 * The device's end of {@code adb forward} and {@code adb reverse}. It reaches loopback ports only.
 */
final class TcpService {
  private TcpService() {}

  /** Leaves the stream unaccepted if nothing listens on the port. */
  static void serve(LoopbackPorts ports, String port, AdbStream stream)
      throws IOException, InterruptedException {
    if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > 0xffff) {
      return;
    }
    serve(ports.toConnect(Integer.parseInt(port)), stream);
  }

  static void serve(InetSocketAddress address, AdbStream stream)
      throws IOException, InterruptedException {
    try (Socket socket = new Socket()) {
      socket.connect(address);
      stream.accept();
      relay(socket, stream);
    }
  }

  /** Passes bytes both ways, until either end closes. */
  static void relay(Socket socket, AdbStream stream) throws IOException {
    try (socket) {
      socket.setTcpNoDelay(true);
      InputStream answers = socket.getInputStream();
      Thread.ofPlatform().daemon().name("adb-tcp").start(() -> relayToClient(answers, stream));
      stream.in().transferTo(socket.getOutputStream());
    }
  }

  static void relayToClient(InputStream from, AdbStream stream) {
    try (stream) {
      from.transferTo(stream.out());
    } catch (IOException eitherEndClosed) {
      // That ends the other direction too.
    }
  }
}
