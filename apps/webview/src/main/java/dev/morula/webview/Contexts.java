package dev.morula.webview;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The ids under which the engine runs a script in a page's inner frames. Thread-safe. */
final class Contexts {
  private final Set<Integer> ids = ConcurrentHashMap.newKeySet();

  Contexts(Page page) {
    page.onAtOnce(
        "Runtime.executionContextCreated",
        event -> {
          Json about = event.get("context").get("auxData");
          if (about.flag("isDefault") && !page.isMain(about.text("frameId"))) {
            ids.add(event.get("context").integer("id"));
          }
        });
    page.onAtOnce(
        "Runtime.executionContextDestroyed",
        event -> ids.remove(event.integer("executionContextId")));
    page.onAtOnce("Runtime.executionContextsCleared", event -> ids.clear());
  }

  List<Integer> ofInnerFrames() {
    return List.copyOf(ids);
  }
}
