package dev.morula.webview;

import android.webkit.WebView;
import org.jspecify.annotations.Nullable;

/** Finds a text in a page. It belongs to the WebView's thread. */
final class Search {
  WebView.@Nullable FindListener listener;

  private final Provider provider;
  private String text = "";
  private int active;

  Search(Provider provider) {
    this.provider = provider;
  }

  void start(String wanted) {
    text = wanted;
    active = 0;
    find(true, /* first= */ true);
  }

  void clear() {
    text = "";
    provider.page.evaluate("getSelection().removeAllRanges()");
  }

  void next(boolean forward) {
    active += forward ? 1 : -1;
    find(forward, /* first= */ false);
  }

  private void find(boolean forward, boolean first) {
    int step = active;
    provider.page.evaluate(
        Scripts.call("search", text, forward, first),
        found ->
            provider.post(
                () -> {
                  int count = found.integer("count");
                  if (listener != null) {
                    listener.onFindResultReceived(
                        count == 0 ? 0 : Math.floorMod(step, count), count, true);
                  }
                }));
  }
}
