package dev.morula.webview;

import android.net.Uri;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The listeners and scripts that {@code androidx.webkit} adds for some origins. It belongs to the
 * WebView's thread.
 */
final class Listeners {
  /** Hears a page's text, and may reply to that document. */
  interface Listener {
    void onMessage(String text, Uri origin, boolean mainFrame, Consumer<String> reply);
  }

  private final Provider provider;
  private final Map<String, Listener> byName = new HashMap<>();

  Listeners(Provider provider) {
    this.provider = provider;
  }

  void add(String name, String[] origins, Listener listener) {
    if (byName.containsKey(name)) {
      throw new IllegalArgumentException("jsObjectName " + name + " was already added.");
    }
    provider.channel.setScript(
        "listener " + name,
        onlyFor(origins, provider.channel.own + ".listen(" + Json.literal(name) + ")"));
    byName.put(name, listener);
  }

  void remove(String name) {
    byName.remove(name);
    provider.channel.setScript("listener " + name, null);
  }

  /** Returns what removes it. */
  Runnable addScript(String script, String[] origins) {
    var key = new Object();
    provider.channel.setScript(key, onlyFor(origins, "(0, eval)(" + Json.literal(script) + ")"));
    return () -> provider.channel.setScript(key, null);
  }

  private static String onlyFor(String[] rules, String script) {
    List<String> patterns = new ArrayList<>();
    for (String rule : rules) {
      if (!rule.matches("\\*|https?://(\\*\\.)?[\\w.\\[\\]:-]+|(?!https?:)[\\w+.-]+://")) {
        throw new IllegalArgumentException("allowedOriginRules " + rule + " is invalid");
      }
      String plain =
          rule.replaceFirst("^(http://.*):80$|^(https://.*):443$", "$1$2")
              .replaceAll("[.+\\[\\]]", "\\\\$0");
      patterns.add(plain.replace("*", ".*") + (rule.endsWith("//") ? ".*" : ""));
    }
    return "if (new RegExp("
        + Json.literal("^(" + String.join("|", patterns) + ")$")
        + ").test(location.protocol + '//' + location.host)) "
        + script;
  }

  void receive(Json message, int context) {
    String name = message.text("listener");
    Listener listener = byName.get(name);
    if (listener != null) {
      listener.onMessage(
          message.text("data"),
          Uri.parse(message.text("origin")),
          message.flag("main"),
          text ->
              provider.page.send(
                  "Runtime.evaluate",
                  "contextId",
                  context,
                  "expression",
                  provider.channel.own
                      + ".reply("
                      + Json.literal(name)
                      + ", "
                      + Json.literal(text)
                      + ")"));
    }
  }
}
