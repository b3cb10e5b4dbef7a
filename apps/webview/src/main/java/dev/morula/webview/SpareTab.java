package dev.morula.webview;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * A blank tab that has drawn and sent a picture, which is much quicker the second time. It is left
 * casting: a cast that began later would first bring a picture of the blank page, which takes as
 * long as that of a real one. Thread-safe.
 */
final class SpareTab {
  /** The next WebView may be waiting, and can have a new tab instead. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  final Tab tab;

  /** A dead renderer leaves its commands unanswered. */
  private final CompletableFuture<Json> broken = new CompletableFuture<>();

  private final CompletableFuture<Json> destroyed = new CompletableFuture<>();

  private SpareTab(Tab tab) {
    this.tab = tab;
  }

  static SpareTab prepare(Connection connection, Json metrics) {
    var spare = new SpareTab(Tab.create(connection));
    spare.rehearse(metrics);
    return spare;
  }

  private void rehearse(Json metrics) {
    tab.connection().listen(tab.session(), this::hear);
    Viewport.SCREEN.forEach(tab::post);
    tab.post("Emulation.setDeviceMetricsOverride", metrics);
    tab.post("Page.enable", Json.of());
    await(tab.send("Runtime.evaluate", Json.of("expression", Scripts.call("warmUp"))));
    await(tab.send("Page.startScreencast", Screencast.wishes()));
  }

  private void await(CompletableFuture<Json> step) {
    Json result = Connection.await(step.applyToEither(broken, first -> first), PATIENCE);
    if (result.has("error")) {
      broken.complete(result);
    }
  }

  private void hear(Json message) {
    switch (message.text("method")) {
      case "Inspector.targetCrashed" -> broken.complete(Json.of("error", "crashed"));
      case "Page.screencastFrame" -> tab.acknowledge(message.get("params"));
      default -> {}
    }
  }

  boolean isUsableWith(Connection connection) {
    return tab.connection().equals(connection) && !broken.isDone();
  }

  /** Done when the engine no longer lists the tab. */
  CompletableFuture<Json> close() {
    tab.close();
    return destroyed.completeOnTimeout(Json.of(), PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
  }

  void onDestroyed(String target) {
    if (target.equals(tab.target())) {
      destroyed.complete(Json.of());
    }
  }
}
