package dev.morula.webview;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes the engine's tabs. Starting a tab's renderer takes longer than loading a page into it, so
 * one is kept ready once a page has been shown. Thread-safe.
 */
final class Tabs {
  /** A tab, and our session with it. If it {@code casts}, it sends its pictures from the start. */
  record Tab(Connection connection, String target, String session, boolean casts) {
    CompletableFuture<Json> send(String method, Json parameters) {
      return connection.send(session, method, parameters);
    }

    void post(String method, Json parameters) {
      connection.post(session, method, parameters);
    }

    void close() {
      connection.forget(session);
      connection.post(Connection.BROWSER, "Target.closeTarget", Json.of("targetId", target));
    }
  }

  private final Engine engine;
  private final Set<String> broken = ConcurrentHashMap.newKeySet();
  private @Nullable CompletableFuture<Tab> spare;
  private boolean isWatched;

  Tabs(Engine engine) {
    this.engine = engine;
  }

  static Tab attach(Connection connection, String target) {
    Json answer = connection.call("Target.attachToTarget", "targetId", target, "flatten", true);
    return new Tab(connection, target, answer.text("sessionId"), /* casts= */ false);
  }

  /** The spare one if it is alive, or else a new one. */
  Tab take(Connection connection) {
    Tab ready = takeSpare();
    if (ready != null) {
      if (ready.connection().equals(connection) && !broken.contains(ready.target())) {
        return ready;
      }
      ready.close();
    }
    return create(connection);
  }

  /** The next WebView is taken to have the {@code metrics} of the last. */
  synchronized boolean prepareSpare(Connection connection, Json metrics) {
    boolean isNeeded = spare == null && !isWatched;
    if (isNeeded) {
      spare =
          CompletableFuture.supplyAsync(
              () -> rehearse(create(connection), metrics), engine.background);
    }
    return isNeeded;
  }

  /** A debugger would take the spare for one of the app's pages. */
  void stopSparing() {
    synchronized (this) {
      isWatched = true;
    }
    Tab ready = takeSpare();
    if (ready != null) {
      ready.close();
    }
  }

  void crashed(String target) {
    broken.add(target);
  }

  private Tab rehearse(Tab tab, Json metrics) {
    boolean casts = new Rehearsal(tab).hold(metrics);
    if (!casts) {
      broken.add(tab.target());
    }
    return new Tab(tab.connection(), tab.target(), tab.session(), casts);
  }

  private @Nullable Tab takeSpare() {
    CompletableFuture<Tab> taken;
    synchronized (this) {
      taken = spare;
      spare = null;
    }
    return taken == null ? null : taken.join();
  }

  /** The page gets its own size. Its window is drawn too, for nobody, so that is kept small. */
  private static Tab create(Connection connection) {
    Json answer =
        connection.call(
            "Target.createTarget",
            "url",
            "about:blank",
            "newWindow",
            true,
            "width",
            1,
            "height",
            1);
    return attach(connection, answer.text("targetId"));
  }
}
