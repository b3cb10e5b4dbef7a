package test.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.os.Process;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Asks this process's engine one thing, as ChromeDriver does. */
final class Debugger {
  private static final String HANDSHAKE =
      "GET /devtools/browser HTTP/1.1\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n";

  private Debugger() {}

  /** The command must be shorter than 126 bytes, and its answer longer. */
  @SuppressWarnings("deprecation")
  static String ask(String method) throws IOException {
    try (var socket = new LocalSocket()) {
      socket.connect(new LocalSocketAddress("webview_devtools_remote_" + Process.myPid()));
      byte[] command = ("{\"id\": 1, \"method\": \"" + method + "\"}").getBytes(UTF_8);
      OutputStream out = socket.getOutputStream();
      out.write(HANDSHAKE.getBytes(UTF_8));
      // A whole text, masked with zeros.
      out.write(new byte[] {(byte) 0x81, (byte) (0x80 | command.length), 0, 0, 0, 0});
      out.write(command);
      var in = new DataInputStream(socket.getInputStream());
      while (!in.readLine().isEmpty()) {}
      in.readShort();
      byte[] answer = new byte[in.readUnsignedShort()];
      in.readFully(answer);
      return new String(answer, UTF_8);
    }
  }
}
