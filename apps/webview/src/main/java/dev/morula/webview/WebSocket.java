package dev.morula.webview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The server's end of a WebSocket for text, on a socket whose request has been read. */
final class WebSocket {
  private static final int FINAL = 0x80;
  private static final int TEXT = 1;
  private static final int CLOSE = 8;
  private static final int PING = 9;
  private static final int PONG = 10;
  private static final int MAX_BYTES = 256 << 20;

  private final DataInputStream in;
  private final DataOutputStream out;

  WebSocket(DataInputStream in, OutputStream socket, String key)
      throws IOException, NoSuchAlgorithmException {
    this.in = in;
    out = new DataOutputStream(new BufferedOutputStream(socket));
    byte[] proof =
        MessageDigest.getInstance("SHA-1")
            .digest((key + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11").getBytes(UTF_8));
    out.writeBytes(
        "HTTP/1.1 101 WebSocket Protocol Handshake\r\nUpgrade: WebSocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: "
            + Base64.getEncoder().encodeToString(proof)
            + "\r\n\r\n");
    out.flush();
  }

  /** Null at the end. */
  @Nullable String read() throws IOException {
    var message = new ByteArrayOutputStream();
    while (true) {
      int first = in.readUnsignedByte();
      int size = in.readUnsignedByte() & 0x7f;
      long length = size == 126 ? in.readUnsignedShort() : size == 127 ? in.readLong() : size;
      if ((first & 15) == CLOSE || length < 0 || length > MAX_BYTES - message.size()) {
        return null;
      }
      byte[] mask = in.readNBytes(4);
      byte[] bytes = in.readNBytes((int) length);
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] ^= mask[i % 4];
      }
      if ((first & 15) == PING) {
        write(PONG, bytes);
      } else if ((first & 15) != PONG) {
        message.write(bytes);
        if ((first & FINAL) != 0) {
          return message.toString(UTF_8);
        }
      }
    }
  }

  void write(String text) throws IOException {
    write(TEXT, text.getBytes(UTF_8));
  }

  private synchronized void write(int kind, byte[] bytes) throws IOException {
    out.write(FINAL | kind);
    if (bytes.length < 126) {
      out.write(bytes.length);
    } else if (bytes.length <= 0xffff) {
      out.write(126);
      out.writeShort(bytes.length);
    } else {
      out.write(127);
      out.writeLong(bytes.length);
    }
    out.write(bytes);
    out.flush();
  }
}
