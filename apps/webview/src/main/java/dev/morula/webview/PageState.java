package dev.morula.webview;

import android.view.ViewGroup;

/**
 * What the WebView must know of its page at once: its size, its title and the field that has the
 * focus.
 */
@SuppressWarnings("FutureReturnValueIgnored")
final class PageState {
  private final Provider provider;

  // These belong to the WebView's thread.
  private Json last = Json.of();
  private Json focus = Json.of();
  private boolean asking;
  private boolean stale;

  PageState(Provider provider) {
    this.provider = provider;
  }

  /** In CSS pixels. */
  int height() {
    return last.integer("height");
  }

  int width() {
    return last.integer("width");
  }

  /** What the page's viewport tag says. */
  Json viewport() {
    return last.get("viewport");
  }

  /** Empty if no field has the focus. */
  Json field() {
    return focus.get("field");
  }

  /** Empty unless the focus is in a list or a date that the user has just met. */
  Json choice() {
    return focus.get("choice");
  }

  /** Asks the page, on any thread. {@code then} runs on the WebView's. */
  void refresh(Runnable then) {
    provider.page.evaluate(
        "({..." + Scripts.call("state") + ", focused: " + provider.focus.description() + "})",
        state -> {
          if (state.has("title")) {
            provider.navigation.setTitle(state.text("title"));
          }
          provider
              .focus
              .complete(state.get("focused"))
              .thenAccept(
                  focused ->
                      provider.post(
                          () -> {
                            take(state, focused);
                            then.run();
                          }));
        });
  }

  /** At most one such question is on its way. */
  void refreshSoon() {
    stale = asking;
    if (!asking) {
      asking = true;
      refresh(
          () -> {
            asking = false;
            if (stale) {
              refreshSoon();
            }
          });
    }
  }

  private void take(Json state, Json focused) {
    if (!state.has("title")) {
      return;
    }
    Json before = last;
    last = state;
    ViewGroup.LayoutParams layout = provider.view.getLayoutParams();
    if (layout != null
        && ((layout.height == ViewGroup.LayoutParams.WRAP_CONTENT
                && before.integer("height") != height())
            || (layout.width == ViewGroup.LayoutParams.WRAP_CONTENT
                && before.integer("width") != width()))) {
      provider.view.requestLayout();
    }
    Json focusBefore = focus;
    focus = focused;
    if (!focusBefore.get("focus").toString().equals(focused.get("focus").toString())) {
      provider.touches.focusMoved(focused.get("focus"));
    }
    provider.editing.fieldChanged(focusBefore.get("field"), field());
    if (choice().flag("open")) {
      provider.choices.offer(choice());
    }
    provider.nodes.changed();
  }
}
