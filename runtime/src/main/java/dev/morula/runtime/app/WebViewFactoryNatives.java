package dev.morula.runtime.app;

import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.Unsupported;

/** Android throws this exception on a device without the WebView feature, but with no message. */
@Serves(android.webkit.WebViewFactory.class)
public final class WebViewFactoryNatives {
  private WebViewFactoryNatives() {}

  @SuppressWarnings("DoNotCallSuggester")
  public static android.webkit.WebViewFactoryProvider getProvider() {
    android.util.Log.w("WebViewFactory", "Morula has no WebView provider");
    throw Unsupported.of("WebView");
  }
}
