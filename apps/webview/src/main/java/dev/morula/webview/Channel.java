package dev.morula.webview;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The scripts that run before each of a page's documents, and the messages that they send. */
@SuppressWarnings("FutureReturnValueIgnored")
final class Channel {
  /** A page cannot guess it, so it cannot speak for another frame. */
  final String secret = "_" + UUID.randomUUID().toString().replace("-", "");

  /** An expression for what {@code prepare} leaves in a document. */
  final String own = "window[Symbol.for('" + secret + "')]";

  private final Provider provider;
  private final Page page;

  // These belong to the page's thread.
  private final Map<Object, String> sources = new LinkedHashMap<>();
  private final Map<Object, CompletableFuture<Json>> added = new HashMap<>();

  Channel(Provider provider) {
    this.provider = provider;
    page = provider.page;
    List.of("prepare", "prepareInput", "prepareLocation", "prepareTimers")
        .forEach(name -> sources.put(name, Scripts.call(name, secret)));
    sources.put("online", Scripts.call("setOnline", !SocksProxy.isOffline()));
    page.onOpen(
        () -> {
          page.send("Runtime.addBinding", "name", secret);
          added.clear();
          sources.forEach(this::add);
          if (provider.engine.areTimersPaused()) {
            followTimers();
          }
        });
    page.on(
        "Runtime.bindingCalled",
        event -> {
          if (event.text("name").equals(secret)) {
            receive(Json.parse(event.text("payload")), event.integer("executionContextId"));
          }
        });
  }

  /** Sets the script that has this key, or removes it. It counts from the next document on. */
  void setScript(Object key, @Nullable String source) {
    page.run(
        () -> {
          CompletableFuture<Json> old = added.remove(key);
          if (old != null) {
            // It must not queue behind a load that is waiting on the page's thread.
            old.thenAccept(
                result ->
                    page.sendNow(
                        "Page.removeScriptToEvaluateOnNewDocument",
                        "identifier",
                        result.text("identifier")));
          }
          sources.remove(key);
          if (source != null) {
            sources.put(key, source);
            add(key, source);
          }
        });
  }

  void setOnline(boolean up) {
    setScript("online", Scripts.call("setOnline", up));
    page.evaluate(Scripts.call("setOnline", up));
  }

  void followTimers() {
    boolean paused = provider.engine.areTimersPaused();
    String script = own + ".pause(" + paused + ")";
    setScript("paused", paused ? script : null);
    page.evaluate(script);
  }

  private void add(Object key, String source) {
    // The blank page that a tab begins with gets ours too.
    added.put(
        key,
        page.ask(
            "Page.addScriptToEvaluateOnNewDocument",
            "source",
            source,
            "runImmediately",
            provider.navigation.origin().isEmpty()));
  }

  private void receive(Json message, int context) {
    provider.post(
        () -> {
          if (message.has("port")) {
            provider.ports.receive(message);
          } else if (message.has("listener")) {
            provider.listeners.receive(message, context);
          } else if (message.has("locate")) {
            provider.geolocation.receive(message, context);
          } else if (message.has("copy")) {
            provider.editing.copy(message.text("copy"));
          } else if (message.has("scrolled")) {
            provider.nodes.scrolled(message);
          } else if (message.has("limit")) {
            Limits.report(message.text("limit"));
          } else if (message.has("close")) {
            provider.chrome().onCloseWindow(provider.view);
          } else {
            provider.state.refreshSoon();
          }
        });
  }
}
