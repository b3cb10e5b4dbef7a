package dev.morula.webview;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Has a blank tab draw and send a picture once, which is much quicker the second time. */
final class Rehearsal {
  /** The next WebView may be waiting, and can have a new tab instead. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final Tabs.Tab tab;

  /** A dead renderer leaves its commands unanswered. */
  private final CompletableFuture<Json> crashed = new CompletableFuture<>();

  Rehearsal(Tabs.Tab tab) {
    this.tab = tab;
  }

  /**
   * Returns true if the tab is left blank, and casting. A cast that began later would first bring a
   * picture of the blank page, which takes as long as that of a real one.
   */
  boolean hold(Json metrics) {
    tab.connection().listen(tab.session(), this::hear);
    Viewport.SCREEN.forEach(tab::post);
    tab.post("Emulation.setDeviceMetricsOverride", metrics);
    tab.post("Page.enable", Json.of());
    return succeeds(tab.send("Runtime.evaluate", Json.of("expression", Scripts.call("warmUp"))))
        && succeeds(tab.send("Page.startScreencast", Screencast.wishes()));
  }

  private void hear(Json message) {
    Json event = message.get("params");
    switch (message.text("method")) {
      case "Inspector.targetCrashed" -> crashed.complete(Json.of("error", "crashed"));
      case "Page.screencastFrame" ->
          tab.post("Page.screencastFrameAck", Json.of("sessionId", event.integer("sessionId")));
      default -> {}
    }
  }

  private boolean succeeds(CompletableFuture<Json> step) {
    return !Connection.await(step.applyToEither(crashed, result -> result), PATIENCE).has("error");
  }
}
