package dev.morula.e2e.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** A site on loopback. A page's title tells what its request had. */
final class WebServer implements AutoCloseable {
  private final HttpServer server;

  WebServer() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0, "/", WebServer::answer);
    server.start();
  }

  /** As the device reaches it. */
  String url() {
    return "http://10.0.2.2:" + server.getAddress().getPort() + "/";
  }

  private static void answer(HttpExchange exchange) throws IOException {
    var asked = exchange.getRequestHeaders();
    var given = exchange.getResponseHeaders();
    given.add("Content-Type", "text/html");
    int status = 200;
    switch (exchange.getRequestURI().getPath()) {
      case "/missing" -> status = 404;
      case "/unmarked" -> asked = Headers.of("Cookie", "Grüße");
      case "/cookie" -> given.add("Set-Cookie", "fromServer=2; Max-Age=600");
      case "/download" -> given.add("Content-Disposition", "attachment");
      case "/redirect" -> {
        status = 302;
        given.add("Location", exchange.getRequestURI().getQuery());
      }
      case "/private" -> {
        status = asked.containsKey("Authorization") ? 200 : 401;
        given.add("WWW-Authenticate", "Basic realm=realm");
      }
      default -> {}
    }
    byte[] page =
        "<title>%s [%s] %s %s</title>"
            .formatted(
                exchange.getRequestMethod(),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8),
                asked.getFirst("Cookie"),
                asked.getFirst("Authorization"))
            .getBytes(UTF_8);
    try (exchange) {
      exchange.sendResponseHeaders(status, page.length);
      exchange.getResponseBody().write(page);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
