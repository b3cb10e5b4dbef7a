package dev.morula.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import dev.morula.init.Init;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the page can ask for. */
record Routes(Init init, Shell shell) {
  private static final int MAX_COMMAND_BYTES = 1 << 20;
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  void serve(String route, HttpExchange exchange) throws IOException, InterruptedException {
    String display = requireNonNullElse(exchange.getRequestURI().getQuery(), "0");
    switch (exchange.getRequestMethod() + " " + route) {
      case "GET screen" ->
          stream(
              exchange,
              "application/octet-stream",
              List.of("cmd", "SurfaceFlinger", "stream", display));
      case "GET screenshot.png" ->
          stream(exchange, "image/png", List.of("screencap", "-p", "-d", display));
      case "GET events" ->
          new EventStream(init, shell, open(exchange, "text/plain; charset=utf-8")).serve();
      case "POST commands" -> commands(exchange);
      case "POST install" -> {
        String size =
            requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Length"), "0");
        run(
            exchange,
            List.of(List.of("pm", "install", "-r", "-t", "-S", size)),
            exchange.getRequestBody());
      }
      default -> file(exchange, route.isEmpty() ? "index.html" : route);
    }
  }

  /** Words are separated by NUL and commands by RS, so that no text is ever parsed as a script. */
  private void commands(HttpExchange exchange) throws IOException, InterruptedException {
    byte[] body = exchange.getRequestBody().readNBytes(MAX_COMMAND_BYTES + 1);
    if (body.length > MAX_COMMAND_BYTES) {
      answer(exchange, 413, "A command may have " + MAX_COMMAND_BYTES + " bytes.");
      return;
    }
    run(
        exchange,
        Stream.of(new String(body, UTF_8).split("\u001e", -1))
            .map(command -> List.of(command.split("\0", -1)))
            .toList(),
        InputStream.nullInputStream());
  }

  private void run(HttpExchange exchange, List<List<String>> commands, InputStream in)
      throws IOException, InterruptedException {
    var output = new ByteArrayOutputStream();
    boolean failed = false;
    for (List<String> words : commands) {
      failed |= shell.run(words, new Streams(in, output, output)) != 0;
    }
    // A browser takes no answer before it has sent all that it has.
    in.transferTo(OutputStream.nullOutputStream());
    answer(exchange, failed ? 422 : 200, output.toString(UTF_8));
  }

  private void stream(HttpExchange exchange, String type, List<String> words)
      throws IOException, InterruptedException {
    shell.run(
        words,
        new Streams(
            InputStream.nullInputStream(), open(exchange, type), OutputStream.nullOutputStream()));
  }

  private static void file(HttpExchange exchange, String name) throws IOException {
    String type =
        name.matches("[a-z]+\\.[a-z]+") ? TYPES.get(name.substring(name.indexOf('.') + 1)) : null;
    try (InputStream content = type == null ? null : Routes.class.getResourceAsStream(name)) {
      if (content == null) {
        answer(exchange, 404, "The viewer has no such page.");
      } else {
        content.transferTo(open(exchange, type + "; charset=utf-8"));
      }
    }
  }

  private static OutputStream open(HttpExchange exchange, String type) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(200, 0);
    return exchange.getResponseBody();
  }

  static void answer(HttpExchange exchange, int status, String text) throws IOException {
    byte[] body = text.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
  }
}
