package dev.morula.webview;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import android.text.TextUtils;
import android.util.Log;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The DevTools protocol on a pair of pipes: JSON messages, each ended by a zero. Thread-safe. */
final class Connection {
  /** The id of the session with the browser itself. */
  static final String BROWSER = "";

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  private final OutputStream out;
  private final boolean traced = Log.isLoggable(Engine.TAG, Log.VERBOSE);
  private final AtomicInteger lastId = new AtomicInteger();
  private final Map<Integer, CompletableFuture<Json>> pending = new ConcurrentHashMap<>();
  private final Map<String, Consumer<Json>> listeners = new ConcurrentHashMap<>();
  private final Map<String, Consumer<Json>> relays = new ConcurrentHashMap<>();

  Connection(InputStream in, OutputStream out) {
    this.out = out;
    var reader = new Thread(() -> read(in), "Chrome_DevTools");
    reader.setDaemon(true);
    reader.start();
  }

  /** Hears a session's events, on the thread that reads. */
  void listen(String session, Consumer<Json> listener) {
    listeners.put(session, listener);
  }

  /** Hands all of a session's messages on, for a debugger that numbers its own commands. */
  void relay(String session, Consumer<Json> debugger) {
    relays.put(session, debugger);
  }

  void forget(String session) {
    listeners.remove(session);
    relays.remove(session);
  }

  /** The result of a command that fails has only an {@code error}. */
  CompletableFuture<Json> send(String session, String method, Json parameters) {
    int id = lastId.incrementAndGet();
    var result = new CompletableFuture<Json>();
    pending.put(id, result);
    write(
        Json.of(
            "id",
            id,
            "method",
            method,
            "params",
            parameters,
            "sessionId",
            session.isEmpty() ? null : session));
    if (closed.isDone()) {
      abandon();
    }
    return result;
  }

  /** Asks the browser itself, and waits for its answer. */
  Json call(String method, @Nullable Object... parameters) {
    return await(send(BROWSER, method, Json.of(parameters)));
  }

  /** Sends a command whose result does not matter. */
  @SuppressWarnings("FutureReturnValueIgnored")
  void post(String session, String method, Json parameters) {
    send(session, method, parameters);
  }

  static Json await(CompletableFuture<Json> result) {
    return await(result, PATIENCE);
  }

  static Json await(CompletableFuture<Json> result, Duration limit) {
    return result
        .copy()
        .completeOnTimeout(
            Json.of("error", "no answer in time"), limit.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }

  synchronized void write(Json message) {
    trace("> ", message);
    try {
      out.write((message + "\0").getBytes(UTF_8));
    } catch (IOException engineIsGone) {
      // The reader sees the end too.
    }
  }

  private void read(InputStream in) {
    var message = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    try (in;
        out) {
      for (int count; (count = in.read(buffer)) > 0; ) {
        // A string's search is compiled long before a loop here would be.
        var bytes = new String(buffer, 0, count, ISO_8859_1);
        int start = 0;
        for (int end; (end = bytes.indexOf(0, start)) >= 0; start = end + 1) {
          message.write(buffer, start, end - start);
          deliver(Json.parse(message.toString(UTF_8)));
          message.reset();
        }
        message.write(buffer, start, count - start);
      }
    } catch (IOException e) {
      Log.w(Engine.TAG, "Lost the engine", e);
    }
    closed.complete(true);
    abandon();
  }

  private void deliver(Json message) {
    trace("< ", message);
    String session = message.text("sessionId");
    Consumer<Json> listener = relays.get(session);
    if (listener == null && message.has("id")) {
      CompletableFuture<Json> result = pending.remove(message.integer("id"));
      if (result != null) {
        result.complete(message.has("error") ? message : message.get("result"));
      }
      return;
    }
    listener = listener != null ? listener : listeners.get(session);
    if (listener != null) {
      listener.accept(message);
    }
  }

  private void abandon() {
    pending.values().forEach(result -> result.complete(Json.of("error", "the engine is gone")));
    pending.clear();
  }

  /** With {@code setprop log.tag.chromium VERBOSE}. */
  private void trace(String direction, Json message) {
    if (traced) {
      Log.v(Engine.TAG, direction + TextUtils.trimToSize(message.toString(), 400));
    }
  }
}
