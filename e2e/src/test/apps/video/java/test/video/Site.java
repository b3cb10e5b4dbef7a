package test.video;

import android.net.Uri;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Serves some files on loopback. */
final class Site implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));

  Site(Map<String, byte[]> files) throws IOException {
    new Thread(() -> serve(files)).start();
  }

  private void serve(Map<String, byte[]> files) {
    while (!server.isClosed()) {
      try (Socket client = server.accept()) {
        BufferedReader lines = new BufferedReader(new InputStreamReader(client.getInputStream()));
        String request =
            lines.lines().takeWhile(line -> !line.isEmpty()).collect(Collectors.joining());
        byte[] file = files.get(request.replaceFirst("\\w+ /(\\S*).*", "$1"));
        if (file != null) {
          Matcher range = Pattern.compile("bytes=(\\d+)-").matcher(request);
          answer(
              file, range.find() ? Integer.parseInt(range.group(1)) : 0, client.getOutputStream());
        }
      } catch (IOException | UncheckedIOException clientIsGone) {
        // A player gives a request up when it seeks.
      }
    }
  }

  private static void answer(byte[] file, int from, OutputStream out) throws IOException {
    String status =
        from == 0
            ? "200 OK"
            : "206 Partial Content\r\nContent-Range: bytes "
                + from
                + "-"
                + (file.length - 1)
                + "/"
                + file.length;
    out.write(
        ("HTTP/1.1 "
                + status
                + "\r\nConnection: close\r\nContent-Length: "
                + (file.length - from)
                + "\r\n\r\n")
            .getBytes());
    out.write(file, from, file.length - from);
  }

  Uri uriOf(String name) {
    return Uri.parse("http://127.0.0.1:" + server.getLocalPort() + "/" + name);
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
