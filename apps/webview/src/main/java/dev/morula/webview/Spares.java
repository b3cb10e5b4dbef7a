package dev.morula.webview;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Keeps ready what the app's next WebView will need, if it is like the last: a tab, whose renderer
 * takes longer to start than a page to load, and the memory for a picture. Thread-safe.
 */
@SuppressWarnings("FutureReturnValueIgnored")
final class Spares {
  private final Engine engine;
  private volatile @Nullable CompletableFuture<SpareTab> spare;

  /** Set by the first debugger, and done when the spare is gone. */
  private @Nullable CompletableFuture<Json> ended;

  Spares(Engine engine) {
    this.engine = engine;
  }

  synchronized void prepare(Connection connection, Json metrics) {
    if (spare == null && ended == null) {
      spare =
          CompletableFuture.supplyAsync(
              () -> SpareTab.prepare(connection, metrics), engine.background);
      engine.background.execute(() -> engine.pictures.prepare(metrics));
    }
  }

  /** The spare tab, which is casting, if there is one and it is alive. */
  @Nullable Tab take(Connection connection) {
    CompletableFuture<SpareTab> taken;
    synchronized (this) {
      taken = spare;
      if (taken == null || ended != null) {
        return null;
      }
      spare = null;
    }
    SpareTab ready = taken.join();
    if (ready.isUsableWith(connection)) {
      return ready.tab;
    }
    ready.tab.close();
    return null;
  }

  /** A debugger would take the spare for one of the app's pages, so it must wait for this. */
  synchronized CompletableFuture<Json> end() {
    if (ended == null) {
      CompletableFuture<SpareTab> last = spare;
      ended =
          last == null
              ? CompletableFuture.completedFuture(Json.of())
              : last.thenCompose(SpareTab::close);
    }
    return ended;
  }

  void onDestroyed(String target) {
    CompletableFuture<SpareTab> last = spare;
    if (last != null) {
      last.thenAccept(ready -> ready.onDestroyed(target));
    }
  }
}
