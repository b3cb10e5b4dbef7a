package dev.morula.runtime.app;

import android.webkit.WebViewFactory;
import android.webkit.WebViewFactoryProvider;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.link.Unsupported;

/** Android throws this exception on a device without the WebView feature, but with no message. */
@Serves(WebViewFactory.class)
public final class WebViewFactoryNatives {
  private WebViewFactoryNatives() {}

  public static WebViewFactoryProvider getProvider() {
    if (!isWebViewSupported()) {
      throw Unsupported.of(WebViewEngine.whyAbsent());
    }
    return loadProvider();
  }

  @Hidden(value = WebViewFactory.class, member = "getProvider")
  private static native WebViewFactoryProvider loadProvider();

  @Hidden(WebViewFactory.class)
  private static native boolean isWebViewSupported();
}
