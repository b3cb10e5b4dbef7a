package dev.morula.webview;

import android.view.ViewConfiguration;

/**
 * Makes a long press of a finger that rests, which the engine would take for a tap. As on Android
 * the WebView's listener is asked before the page. It belongs to the WebView's thread.
 */
final class LongPress {
  private final Provider provider;

  /** Counts the times that a finger has begun or ceased to rest. */
  private int changes;

  private boolean happened;

  LongPress(Provider provider) {
    this.provider = provider;
  }

  void begin() {
    end();
    happened = false;
    provider.handler.postDelayed(this::ask, this, ViewConfiguration.getLongPressTimeout());
  }

  /** The finger has moved, left or got company. */
  void end() {
    changes++;
    provider.handler.removeCallbacksAndMessages(this);
  }

  /** Whether the last touch became one. */
  boolean hasHappened() {
    return happened;
  }

  private void ask() {
    int asked = changes;
    provider.page.evaluate(
        Scripts.call("takesTouch", provider.channel.secret),
        answer ->
            provider.post(
                () -> {
                  if (asked == changes && !answer.flag("taken")) {
                    perform();
                  }
                }));
  }

  private void perform() {
    happened = true;
    if (provider.view.performLongClick() || !provider.settings.getJavaScriptEnabled()) {
      provider.touches.cancel();
      return;
    }
    String script = Scripts.call("longPress", provider.channel.secret);
    provider.touches.send("Runtime.evaluate", "expression", script, "silent", true);
    for (int context : provider.contexts.ofInnerFrames()) {
      provider.touches.send(
          "Runtime.evaluate", "expression", script, "silent", true, "contextId", context);
    }
  }
}
