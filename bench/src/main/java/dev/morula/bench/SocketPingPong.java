package dev.morula.bench;

import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The floor under a Binder call: a few bytes there and back over a Unix socket between two JVMs.
 */
final class SocketPingPong {
  private static final int MESSAGE_SIZE = 40;

  private SocketPingPong() {}

  /** The echoing side. */
  public static void main(String[] arguments) throws IOException {
    try (SocketChannel socket = SocketChannel.open(UnixDomainSocketAddress.of(arguments[0]))) {
      ByteBuffer message = ByteBuffer.allocateDirect(MESSAGE_SIZE);
      while (socket.read(message.clear()) > 0) {
        socket.write(message.flip());
      }
    }
  }

  /** Each batch's mean round trip, in microseconds. */
  static Samples measure(int batches, int calls) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("morula-ping");
    Path address = folder.resolve("socket");
    try (ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      listener.bind(UnixDomainSocketAddress.of(address));
      String classPath = System.getProperty("java.class.path");
      new ProcessBuilder(
              JvmOptions.java().toString(),
              "-cp",
              classPath,
              SocketPingPong.class.getName(),
              address.toString())
          .inheritIO()
          .start();
      try (SocketChannel socket = listener.accept()) {
        ByteBuffer message = ByteBuffer.allocateDirect(MESSAGE_SIZE);
        return Samples.of(
            batches,
            () -> {
              long start = System.nanoTime();
              for (int call = 0; call < calls; call++) {
                socket.write(message.clear());
                socket.read(message.clear());
              }
              return (System.nanoTime() - start) / 1000.0 / calls;
            });
      }
    } finally {
      FileTrees.delete(folder);
    }
  }
}
