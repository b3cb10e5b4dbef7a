package dev.morula.webview;
import java.time.Duration;

import java.util.concurrent.CompletableFuture;

/** Has a blank tab do once what a page's start takes, which is much quicker the second time. */
final class Rehearsal {
  private Rehearsal() {}

  /**
   * The tab is left blank, and casting. A cast that began later would first bring a picture of the
   * blank page, which takes as long as that of a real one.
   */
  static Tabs.Tab hold(Tabs.Tab tab, Json metrics) {
    var reloaded = new CompletableFuture<Json>();
    tab.connection()
        .listen(
            tab.session(),
            message -> {
              Json event = message.get("params");
              switch (message.text("method")) {
                case "Page.frameStoppedLoading" -> reloaded.complete(event);
                case "Page.screencastFrame" ->
                    tab.post("Page.screencastFrameAck", Json.of("sessionId", event.integer("sessionId")));
                default -> {}
              }
            });
    Viewport.SCREEN.forEach(tab::post);
    tab.post("Emulation.setDeviceMetricsOverride", metrics);
    run(tab, String.join(";", Channel.ownScripts("rehearsal")));
    tab.post("Page.enable", Json.of());
    if (Connection.await(tab.send("Page.reload", Json.of())).has("error")) {
      return tab;
    }
    Connection.await(reloaded, Duration.ofSeconds(1));
    run(tab, Scripts.call("warmUp"));
    Json casting = Connection.await(tab.send("Page.startScreencast", Screencast.wishes()));
    return new Tabs.Tab(tab.connection(), tab.target(), tab.session(), !casting.has("error"));
  }

  private static void run(Tabs.Tab tab, String script) {
    Connection.await(tab.send("Runtime.evaluate", Json.of("expression", script)));
  }
}
