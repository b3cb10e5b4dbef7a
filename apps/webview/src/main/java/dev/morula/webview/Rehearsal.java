package dev.morula.webview;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Has a blank tab do once what a page's start takes, which is much quicker the second time. */
final class Rehearsal {
  /** The next WebView may be waiting, and can have a new tab instead. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final Tabs.Tab tab;
  private final CompletableFuture<Json> reloaded = new CompletableFuture<>();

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
    return runs(String.join(";", Channel.ownScripts("rehearsal")))
        && succeeds(tab.send("Page.enable", Json.of()))
        && succeeds(tab.send("Page.reload", Json.of()))
        && succeeds(reloaded)
        && runs(Scripts.call("warmUp"))
        && succeeds(tab.send("Page.startScreencast", Screencast.wishes()));
  }

  private void hear(Json message) {
    Json event = message.get("params");
    switch (message.text("method")) {
      case "Page.loadEventFired" -> reloaded.complete(event);
      case "Inspector.targetCrashed" -> crashed.complete(Json.of("error", "crashed"));
      case "Page.screencastFrame" ->
          tab.post("Page.screencastFrameAck", Json.of("sessionId", event.integer("sessionId")));
      default -> {}
    }
  }

  private boolean runs(String script) {
    return succeeds(tab.send("Runtime.evaluate", Json.of("expression", script)));
  }

  private boolean succeeds(CompletableFuture<Json> step) {
    return !Connection.await(step.applyToEither(crashed, result -> result), PATIENCE).has("error");
  }
}
