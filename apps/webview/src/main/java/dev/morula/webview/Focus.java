package dev.morula.webview;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the element that has the focus. A page's script cannot do that in a frame of another
 * origin, so each frame is asked. Thread-safe.
 */
final class Focus {
  private final Provider provider;

  /** Null for the main frame's. */
  private volatile @Nullable Integer context;

  Focus(Provider provider) {
    this.provider = provider;
  }

  /** An expression for what one frame can tell. */
  String description() {
    return Scripts.callOnFocused("describeFocus", provider.channel.secret);
  }

  /** The whole description, given the main frame's. */
  CompletableFuture<Json> complete(Json description) {
    if (!description.flag("inFrame")) {
      context = null;
      return CompletableFuture.completedFuture(description);
    }
    return search(provider.contexts.ofInnerFrames());
  }

  private CompletableFuture<Json> search(List<Integer> left) {
    if (left.isEmpty()) {
      return CompletableFuture.completedFuture(Json.of());
    }
    return provider
        .page
        .ask(
            "Runtime.evaluate",
            "expression",
            description(),
            "contextId",
            left.get(0),
            "returnByValue",
            true,
            "silent",
            true)
        .thenCompose(
            result -> {
              Json found = result.get("result").get("value");
              if (!found.has("focus") && !found.has("field")) {
                return search(left.subList(1, left.size()));
              }
              context = left.get(0);
              // The fields of a card's form are often alike, each in a frame of its own.
              found.get("field").with("id", found.get("field").text("id") + context);
              return CompletableFuture.completedFuture(found);
            });
  }

  /** Calls a script of ours with the element, in turn with the user's input. */
  void call(String name, Object... arguments) {
    provider.touches.send(
        "Runtime.evaluate",
        "expression",
        Scripts.callOnFocused(name, arguments),
        "contextId",
        context,
        "silent",
        true);
  }
}
