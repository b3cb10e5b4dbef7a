package dev.morula.webview;

import android.os.Handler;
import android.webkit.WebView;

/** The tabs that a page opens. Each waits to load until a WebView has taken it. */
final class Windows {
  private final Provider provider;
  private Json opening = Json.of();

  private Windows(Provider provider) {
    this.provider = provider;
  }

  static void serve(Provider provider) {
    new Windows(provider).listen();
  }

  private void listen() {
    provider.page.on("Page.windowOpen", event -> opening = event);
    // The renderer's word of the address may come after the tab, but before its answer to this.
    provider.page.on(
        "Target.targetCreated",
        tab ->
            provider.page.evaluate(
                "0",
                any ->
                    provider.page.run(
                        () -> {
                          Json request = opening;
                          provider.post(() -> open(tab.text("targetId"), request));
                        })));
  }

  private void open(String tab, Json request) {
    boolean gesture = request.flag("userGesture");
    boolean allowed = gesture || provider.settings.getJavaScriptCanOpenWindowsAutomatically();
    if (allowed && provider.settings.supportMultipleWindows()) {
      WebView.WebViewTransport transport = provider.view.new WebViewTransport();
      var taker =
          new Handler(
              provider.handler.getLooper(),
              message -> {
                WebView next = transport.getWebView();
                if (next == null) {
                  close(tab);
                } else {
                  ((Provider) next.getWebViewProvider())
                      .navigation.adopt(tab, request.text("url").matches("(?s)(https?|file):.*"));
                }
                return true;
              });
      if (provider
          .chrome()
          .onCreateWindow(provider.view, false, gesture, taker.obtainMessage(0, transport))) {
        return;
      }
    } else if (allowed && !request.text("url").isEmpty()) {
      provider.page.evaluate("location.assign(" + Json.literal(request.text("url")) + ")");
    }
    close(tab);
  }

  private void close(String tab) {
    provider.engine.background.execute(
        () -> {
          provider.engine.call("Target.closeTarget", "targetId", tab);
          provider.engine.takePopup(tab, /* due= */ false);
        });
  }
}
