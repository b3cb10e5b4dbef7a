package dev.morula.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.morula.adbd.shell.Shell;
import dev.morula.init.Init;
import dev.morula.init.StorageChanges;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The viewer's server. Whoever reaches it can run code, so it answers only its own page. */
public final class Viewer implements Closeable {
  private static final int TOKEN_BYTES = 16;

  private final HttpServer server;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(Thread.ofPlatform().daemon().name("viewer").factory());
  private final Routes routes;

  /** The first part of every path. It is the token. */
  private final String prefix;

  public Viewer(Init init, Shell shell, StorageChanges storage) throws IOException {
    routes = new Routes(init, shell, storage);
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    prefix = "/" + HexFormat.of().formatHex(token) + "/";
    // Else each small answer waits 40 ms for the one before to be acknowledged.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0, "/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  /** The page's address, with the token. */
  public URI url() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + prefix);
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      exchange
          .getResponseHeaders()
          .set("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'");
      exchange.getResponseHeaders().set("Referrer-Policy", "same-origin");
      exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
      exchange.getResponseHeaders().set("Cache-Control", "no-store");
      String refusal = refusal(exchange);
      if (refusal != null) {
        Routes.answer(exchange, 403, refusal);
      } else {
        routes.serve(exchange.getRequestURI().getRawPath().substring(prefix.length()), exchange);
      }
    } catch (InterruptedException deviceStops) {
      Thread.currentThread().interrupt();
    }
  }

  private @Nullable String refusal(HttpExchange exchange) {
    String host = exchange.getRequestHeaders().getFirst("Host");
    String origin = exchange.getRequestHeaders().getFirst("Origin");
    // Any port will do, so that the page works through a tunnel.
    if (host == null || !host.matches("(127\\.0\\.0\\.1|localhost)(:\\d+)?")) {
      return "The viewer answers only to 127.0.0.1 and localhost.";
    }
    if (origin != null && !origin.equals("http://" + host)) {
      return "The viewer answers only to its own page.";
    }
    byte[] given =
        Arrays.copyOf(exchange.getRequestURI().getRawPath().getBytes(UTF_8), prefix.length());
    return MessageDigest.isEqual(given, prefix.getBytes(UTF_8))
        ? null
        : "The address lacks the viewer's token. 'morula status' prints the whole of it.";
  }
}
