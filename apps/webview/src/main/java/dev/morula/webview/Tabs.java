package dev.morula.webview;

import android.util.DisplayMetrics;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Makes the engine's tabs. Starting a tab's renderer takes longer than loading a page into it, so
 * one is kept ready once a page has been shown. Thread-safe.
 */
final class Tabs {
  /** A blank tab, and our session with it. */
  record Tab(Connection connection, String target, String session) {}

  private final Engine engine;
  private @Nullable CompletableFuture<Tab> spare;
  private boolean isWatched;

  Tabs(Engine engine) {
    this.engine = engine;
  }

  Tab attach(Connection connection, String target) {
    Json answer = call(connection, "Target.attachToTarget", "targetId", target, "flatten", true);
    return new Tab(connection, target, answer.text("sessionId"));
  }

  /** The spare one if it is alive, or else a new one. */
  Tab take(Connection connection) {
    Tab ready = takeSpare();
    return ready != null && ready.connection().equals(connection) ? ready : create(connection);
  }

  synchronized void prepareSpare(Connection connection) {
    if (spare == null && !isWatched) {
      spare = CompletableFuture.supplyAsync(() -> warmUp(create(connection)), engine.background);
    }
  }

  /** A debugger would take the spare for one of the app's pages. */
  void stopSparing() {
    synchronized (this) {
      isWatched = true;
    }
    Tab ready = takeSpare();
    if (ready != null) {
      call(ready.connection(), "Target.closeTarget", "targetId", ready.target());
    }
  }

  /** It must not wait, for it is told on the thread that reads. */
  synchronized void crashed(String target) {
    if (spare != null) {
      spare =
          spare.thenApplyAsync(
              tab -> tab.target().equals(target) ? replace(tab) : tab, engine.background);
    }
  }

  private Tab replace(Tab dead) {
    call(dead.connection(), "Target.closeTarget", "targetId", dead.target());
    return create(dead.connection());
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
  private Tab create(Connection connection) {
    Json answer =
        call(
            connection,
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

  /** Most WebViews are as wide as the screen, and all pages need a font. */
  private Tab warmUp(Tab tab) {
    DisplayMetrics screen = engine.app.getResources().getDisplayMetrics();
    tab.connection()
        .post(
            tab.session(),
            "Emulation.setDeviceMetricsOverride",
            Frames.metricsOf(
                screen.widthPixels, screen.heightPixels, screen.density, engine.scale));
    Connection.await(
        tab.connection()
            .send(
                tab.session(), "Runtime.evaluate", Json.of("expression", Scripts.call("warmUp"))));
    return tab;
  }

  private static Json call(Connection connection, String method, Object... parameters) {
    return Connection.await(connection.send(Connection.BROWSER, method, Json.of(parameters)));
  }
}
