package dev.morula.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import dev.morula.init.Init;
import dev.morula.init.StorageChanges;
import dev.morula.protocol.snapshot.SnapshotStore;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the page can ask for. */
record Routes(Init init, Shell shell, StorageChanges storage) {
  private static final int MAX_COMMAND_BYTES = 1 << 20;
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  void serve(String route, HttpExchange exchange) throws IOException, InterruptedException {
    String query = requireNonNullElse(exchange.getRequestURI().getQuery(), "");
    String display = query.isEmpty() ? "0" : query;
    switch (exchange.getRequestMethod() + " " + route) {
      case "GET screen" ->
          stream(
              exchange,
              "application/octet-stream",
              List.of("cmd", "SurfaceFlinger", "stream", display));
      case "GET screenshot.png" ->
          stream(exchange, "image/png", List.of("screencap", "-p", "-d", display));
      case "GET events" -> events(exchange, query);
      case "POST downloads" ->
          attempt(exchange, () -> new Downloads(shell).add(query, exchange.getRequestBody()));
      case "POST snapshots/save" -> attempt(exchange, () -> save(query));
      case "POST snapshots/restore" ->
          attempt(exchange, () -> String.join("\n", storage.restore(query)));
      case "POST snapshots/delete" ->
          attempt(
              exchange,
              () -> {
                storage.delete(query);
                return "";
              });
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

  private interface Job {
    String run() throws IOException, InterruptedException;
  }

  /** With a position in the log it is one look, and else a look after another. */
  private void events(HttpExchange exchange, String position)
      throws IOException, InterruptedException {
    if (!position.matches("\\d{0,18}")) {
      answer(exchange, 400, "A position in the log is a number.");
      return;
    }
    var events = new Events(init, shell, storage, open(exchange, "text/plain; charset=utf-8"));
    if (position.isEmpty()) {
      events.follow();
    } else {
      events.look(Long.parseLong(position));
    }
  }

  private String save(String name) throws IOException, InterruptedException {
    SnapshotStore.checkName(name);
    // Apps write their preferences a moment after they have changed them.
    OutputStream unread = OutputStream.nullOutputStream();
    shell.run(
        List.of("uiautomator", "wait-for-idle"),
        new Streams(InputStream.nullInputStream(), unread, unread));
    storage.save(name);
    return "";
  }

  private static void attempt(HttpExchange exchange, Job job)
      throws IOException, InterruptedException {
    String result;
    int status = 200;
    try {
      result = job.run();
    } catch (IOException e) {
      result = e.getClass() == IOException.class ? String.valueOf(e.getMessage()) : e.toString();
      status = 422;
    }
    answerWhenRead(exchange, status, result);
  }

  /** Words are separated by NUL and commands by RS, so that no text is ever parsed as a script. */
  private void commands(HttpExchange exchange) throws IOException, InterruptedException {
    byte[] body = exchange.getRequestBody().readNBytes(MAX_COMMAND_BYTES + 1);
    if (body.length > MAX_COMMAND_BYTES) {
      answerWhenRead(exchange, 413, "A command may have " + MAX_COMMAND_BYTES + " bytes.");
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

    answerWhenRead(exchange, failed ? 422 : 200, output.toString(UTF_8));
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

  /** A browser takes no answer before it has sent all that it has. */
  private static void answerWhenRead(HttpExchange exchange, int status, String text)
      throws IOException {
    exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
    answer(exchange, status, text);
  }

  static void answer(HttpExchange exchange, int status, String text) throws IOException {
    byte[] body = text.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
  }
}
