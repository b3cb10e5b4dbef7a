package com.android.webview.chromium;

import android.webkit.WebViewDelegate;
import android.webkit.WebViewFactoryProvider;
import dev.morula.webview.Factory;

/** The name by which the framework loads a provider. */
public final class WebViewChromiumFactoryProviderForT {
  private WebViewChromiumFactoryProviderForT() {}

  public static WebViewFactoryProvider create(WebViewDelegate delegate) {
    return Factory.create(delegate);
  }
}
