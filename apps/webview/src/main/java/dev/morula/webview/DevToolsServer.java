package dev.morula.webview;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.net.LocalServerSocket;
import android.net.LocalSocket;
import android.util.Log;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * The socket through which ChromeDriver and {@code chrome://inspect} reach this process's pages.
 */
final class DevToolsServer {
  private final Engine engine;
  private volatile boolean enabled;
  private boolean listening;

  DevToolsServer(Engine engine) {
    this.engine = engine;
  }

  void setEnabled(boolean on) {
    enabled = on;
    if (on && !listening) {
      listening = true;
      engine.background.execute(this::accept);
    }
  }

  private void accept() {
    try (var server =
        new LocalServerSocket("webview_devtools_remote_" + android.os.Process.myPid())) {
      while (true) {
        LocalSocket client = server.accept();
        engine.background.execute(() -> serve(client));
      }
    } catch (IOException e) {
      Log.e(Engine.TAG, "Cannot listen for a debugger", e);
    }
  }

  @SuppressWarnings("deprecation") // A request's lines are ASCII.
  private void serve(LocalSocket client) {
    try (client) {
      int uid = client.getPeerCredentials().getUid();
      if (!enabled
          || (uid != android.os.Process.SHELL_UID
              && uid != android.os.Process.ROOT_UID
              && uid != android.os.Process.myUid())) {
        return;
      }
      Connection.await(engine.spares.end());
      var in = new DataInputStream(new BufferedInputStream(client.getInputStream()));
      String path =
          String.valueOf(in.readLine()).replaceFirst("^\\S+ (\\S*?)/?(\\?\\S*)? .*", "$1");
      Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (String line; (line = in.readLine()) != null && line.contains(":"); ) {
        headers.put(line.split(":", 2)[0], line.split(":", 2)[1].trim());
      }
      String key = headers.get("Sec-WebSocket-Key");
      if (key != null
          && !headers
              .getOrDefault("Origin", "devtools:")
              .matches("devtools:.*|https://chrome-devtools-frontend.appspot.com")) {
        return;
      }
      if (key != null) {
        relay(new WebSocket(in, client.getOutputStream(), key), path);
      } else {
        byte[] body = answer(path, "ws://" + headers.getOrDefault("Host", "")).getBytes(UTF_8);
        client
            .getOutputStream()
            .write(
                ("HTTP/1.1 "
                        + (body.length == 0 ? "404 Not Found" : "200 OK")
                        + "\r\nContent-Type: application/json; charset=UTF-8\r\nConnection: close\r\nContent-Length: "
                        + body.length
                        + "\r\n\r\n")
                    .getBytes(UTF_8));
        client.getOutputStream().write(body);
      }
    } catch (IOException | NoSuchAlgorithmException e) {
      Log.d(Engine.TAG, "A debugger has left: " + e);
    }
  }

  private String answer(String path, String address) {
    if (path.equals("/json/version")) {
      Json version = engine.call("Browser.getVersion");
      return Json.of(
              "Android-Package",
              engine.app.getPackageName(),
              "Browser",
              version.text("product").replace("Headless", ""),
              "Protocol-Version",
              version.text("protocolVersion"),
              "User-Agent",
              UserAgent.standard(),
              "V8-Version",
              version.text("jsVersion"),
              "WebKit-Version",
              "537.36 (" + version.text("revision") + ")",
              "webSocketDebuggerUrl",
              address + "/devtools/browser")
          .toString();
    }
    if (!path.matches("/json(/list)?")) {
      return "";
    }
    List<Json> pages = new ArrayList<>();
    for (Json target : engine.call("Target.getTargets").list("targetInfos")) {
      String id = target.text("targetId");
      engine.pages.stream()
          .filter(page -> page.isMain(id))
          .map(page -> page.provider.view)
          .forEach(
              view ->
                  pages.add(
                      Json.of(
                          "id",
                          id,
                          "type",
                          "page",
                          "title",
                          target.text("title"),
                          "url",
                          target.text("url"),
                          "description",
                          Json.of(
                                  "attached",
                                  view.isAttachedToWindow(),
                                  "empty",
                                  view.getWidth() == 0,
                                  "visible",
                                  view.isShown(),
                                  "width",
                                  view.getWidth(),
                                  "height",
                                  view.getHeight())
                              .toString(),
                          "webSocketDebuggerUrl",
                          address + "/devtools/page/" + id)));
    }
    return Json.literal(pages);
  }

  /** The debugger gets a session of its own, and those that it opens from there. */
  private void relay(WebSocket debugger, String path) throws IOException {
    Connection connection = engine.connection();
    String own =
        (path.startsWith("/devtools/page/")
                ? engine.call(
                    "Target.attachToTarget", "targetId", new File(path).getName(), "flatten", true)
                : engine.call("Target.attachToBrowserTarget"))
            .text("sessionId");
    if (own.isEmpty()) {
      return;
    }
    Set<String> sessions = ConcurrentHashMap.newKeySet();
    ExecutorService writer = Executors.newSingleThreadExecutor();
    var relay =
        new Consumer<Json>() {
          void take(String session) {
            sessions.add(session);
            connection.relay(session, this);
          }

          @Override
          public void accept(Json message) {
            if (message.text("method").equals("Target.attachedToTarget")) {
              take(message.get("params").text("sessionId"));
            }
            if (!message.get("params").text("message").matches("(?s)_\\p{XDigit}{32}[+.].*")) {
              String text =
                  (message.text("sessionId").equals(own)
                          ? message.with("sessionId", null)
                          : message)
                      .toString();
              writer.execute(
                  () -> {
                    try {
                      debugger.write(text);
                    } catch (IOException hasLeft) {
                      // The reading thread sees that too.
                    }
                  });
            }
          }
        };
    relay.take(own);
    try {
      for (String text; (text = debugger.read()) != null; ) {
        Json command = Json.parse(text);
        connection.write(
            sessions.contains(command.text("sessionId"))
                ? command
                : command.with("sessionId", own));
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("It has sent what is no JSON", e);
    } finally {
      engine.call("Target.detachFromTarget", "sessionId", own);
      sessions.forEach(connection::forget);
      writer.shutdown();
    }
  }
}
