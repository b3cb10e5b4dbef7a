package dev.morula.webview;

import android.net.Uri;
import android.webkit.ServiceWorkerClient;
import android.webkit.ServiceWorkerController;
import android.webkit.ServiceWorkerWebSettings;
import android.webkit.WebResourceResponse;
import android.webkit.WebSettings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Requests that belong to no page, and the app's say in them. */
final class ServiceWorkers extends ServiceWorkerController {
  private volatile ServiceWorkerClient client = new ServiceWorkerClient();
  private final Rules rules;

  ServiceWorkers(boolean hasInternet) {
    rules = new Rules(hasInternet);
  }

  void load(Request request) throws IOException {
    Uri url = request.getUrl();
    WebResourceResponse given = client.shouldInterceptRequest(request);
    if (given != null) {
      request.fulfil(given);
    } else if (LocalContent.serves(url)
        || rules.getBlockNetworkLoads()
        || Loader.isForbiddenCleartext(url)) {
      request.fail("AccessDenied");
    } else {
      request.proceed();
    }
  }

  @Override
  public ServiceWorkerWebSettings getServiceWorkerWebSettings() {
    return rules;
  }

  @Override
  public void setServiceWorkerClient(@Nullable ServiceWorkerClient next) {
    client = next != null ? next : new ServiceWorkerClient();
  }

  private static final class Rules extends ServiceWorkerWebSettings {
    private volatile int cacheMode = WebSettings.LOAD_DEFAULT;
    private volatile boolean allowContentAccess = true;
    private volatile boolean allowFileAccess = true;
    private volatile boolean blockNetworkLoads;
    private final boolean hasInternet;

    Rules(boolean hasInternet) {
      this.hasInternet = hasInternet;
      blockNetworkLoads = !hasInternet;
    }

    @Override
    public void setCacheMode(int value) {
      cacheMode = value;
    }

    @Override
    public int getCacheMode() {
      return cacheMode;
    }

    @Override
    public void setAllowContentAccess(boolean value) {
      allowContentAccess = value;
    }

    @Override
    public boolean getAllowContentAccess() {
      return allowContentAccess;
    }

    @Override
    public void setAllowFileAccess(boolean value) {
      allowFileAccess = value;
    }

    @Override
    public boolean getAllowFileAccess() {
      return allowFileAccess;
    }

    @Override
    public void setBlockNetworkLoads(boolean value) {
      blockNetworkLoads = Engine.checkBlocking(value, hasInternet);
    }

    @Override
    public boolean getBlockNetworkLoads() {
      return blockNetworkLoads;
    }
  }
}
