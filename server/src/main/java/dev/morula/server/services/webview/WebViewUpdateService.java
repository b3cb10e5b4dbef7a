package dev.morula.server.services.webview;

import android.content.Context;
import android.webkit.IWebViewUpdateService;
import android.webkit.WebViewProviderInfo;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;

/** Publishes {@code webviewupdate}. */
public final class WebViewUpdateService extends SystemService {
  public WebViewUpdateService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(Context.WEBVIEW_UPDATE_SERVICE, new UpdateFacade());
    publishDump(
        "webviewupdate",
        (out, _) ->
            out.println("Current WebView Update Service state\n  Current WebView package is null"));
  }

  @Facade
  @Ignores(
      reason = "There is no provider",
      methods = {"getCurrentWebViewPackage", "getCurrentWebViewPackageName"})
  static final class UpdateFacade extends IWebViewUpdateService.Default {
    @Override
    public WebViewProviderInfo[] getValidWebViewPackages() {
      return new WebViewProviderInfo[0];
    }

    @Override
    public WebViewProviderInfo[] getAllWebViewPackages() {
      return getValidWebViewPackages();
    }
  }
}
