package dev.morula.webview;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Knows which of the engine's navigations are the app's loads. Several can be under way: a load may
 * follow one whose request or document is still to come. Thread-safe.
 */
final class Loads {
  /** By the engine's id, or by the address if the document stays. The oldest is first. */
  private final Map<String, Load> begun = new LinkedHashMap<>();

  private @Nullable Load expected;
  private @Nullable Load unanswered;

  /** The engine's next navigation is this load, or none of the app's. */
  synchronized void expect(@Nullable Load load) {
    expected = load;
    unanswered = load;
  }

  /** It is told in the order of the engine's messages. A reload stays at the {@code place}. */
  synchronized void begin(Json navigation, int place) {
    String type = navigation.text("navigationType");
    Load load =
        expected == null && type.startsWith("reload")
            ? new Load(navigation.text("url"), place)
            : expected;
    expected = null;
    if (load != null) {
      begun.put(navigation.text(type.matches("(?i).*sameDocument") ? "url" : "loaderId"), load);
    }
  }

  /** The load that a request of the main frame belongs to. */
  @SuppressWarnings("ReferenceEquality") // The same load can be asked for twice.
  synchronized @Nullable Load claim(String id) {
    Load load = begun.get(id);
    if (load == unanswered) {
      unanswered = null;
    }
    return load;
  }

  /** The load that has arrived. Those before it never will. */
  synchronized @Nullable Load arrive(String id) {
    Load load = claim(id);
    while (begun.containsKey(id)) {
      begun.remove(begun.keySet().iterator().next());
    }
    return load;
  }

  /** Whether the engine has yet to ask for the app's last load. */
  synchronized boolean isOneToCome() {
    return unanswered != null;
  }

  synchronized boolean isUnderWay(String url) {
    return begun.values().stream().anyMatch(load -> load.url().equals(url));
  }
}
