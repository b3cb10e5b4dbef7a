package test.video;

import android.net.Uri;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.stream.Collectors;

/** Serves some files on loopback. */
final class Site implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));

  Site(Map<String, byte[]> files) throws IOException {
    new Thread(
            () -> {
              while (!server.isClosed()) {
                try (Socket client = server.accept()) {
                  BufferedReader request =
                      new BufferedReader(new InputStreamReader(client.getInputStream()));
                  byte[] file =
                      files.get(
                          request
                              .lines()
                              .takeWhile(line -> !line.isEmpty())
                              .collect(Collectors.joining())
                              .replaceFirst("\\w+ /(\\S*).*", "$1"));
                  if (file != null) {
                    client
                        .getOutputStream()
                        .write(
                            ("HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: "
                                    + file.length
                                    + "\r\n\r\n")
                                .getBytes());
                    client.getOutputStream().write(file);
                  }
                } catch (IOException | UncheckedIOException clientIsGone) {
                  // A player gives a request up when it seeks.
                }
              }
            })
        .start();
  }

  Uri uriOf(String name) {
    return Uri.parse("http://127.0.0.1:" + server.getLocalPort() + "/" + name);
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
