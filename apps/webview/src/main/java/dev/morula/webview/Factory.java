package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import android.content.ContentResolver;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.net.Uri;
import android.os.Handler;
import android.os.Looper;
import android.os.RemoteException;
import android.os.StrictMode;
import android.webkit.CookieManager;
import android.webkit.GeolocationPermissions;
import android.webkit.ServiceWorkerController;
import android.webkit.TokenBindingService;
import android.webkit.TracingController;
import android.webkit.ValueCallback;
import android.webkit.WebIconDatabase;
import android.webkit.WebStorage;
import android.webkit.WebView;
import android.webkit.WebViewDatabase;
import android.webkit.WebViewDelegate;
import android.webkit.WebViewFactory;
import android.webkit.WebViewFactoryProvider;
import android.webkit.WebViewProvider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The provider's part that a process has once. */
@SuppressWarnings("deprecation")
public final class Factory implements WebViewFactoryProvider, WebViewFactoryProvider.Statics {
  private final WebViewDelegate framework;

  private @Nullable Engine engine;
  private @Nullable DevToolsServer debugging;

  private Factory(WebViewDelegate framework) {
    this.framework = framework;
  }

  public static WebViewFactoryProvider create(WebViewDelegate framework) {
    // The package's own version would say nothing of the engine's.
    try {
      WebViewFactory.getLoadedPackageInfo().versionName =
          WebViewFactory.getUpdateService().getCurrentWebViewPackage().versionName;
    } catch (RemoteException e) {
      throw e.rethrowFromSystemServer();
    }
    return new Factory(framework);
  }

  private synchronized Engine engine() {
    if (engine == null) {
      StrictMode.ThreadPolicy policy = StrictMode.allowThreadDiskWrites();
      try {
        engine = new Engine(framework.getApplication(), framework.getDataDirectorySuffix());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        StrictMode.setThreadPolicy(policy);
      }
    }
    return engine;
  }

  @Override
  public WebViewProvider createWebView(WebView view, WebView.PrivateAccess access) {
    StrictMode.ThreadPolicy policy = StrictMode.allowThreadDiskWrites();
    try {
      if (debugging == null
          && (framework.getApplication().getApplicationInfo().flags
                  & ApplicationInfo.FLAG_DEBUGGABLE)
              != 0) {
        setWebContentsDebuggingEnabled(true);
      }
      // It starts while the provider's classes are loaded.
      engine().background.execute(engine()::connection);
      return new Provider(engine(), view, access);
    } finally {
      StrictMode.setThreadPolicy(policy);
    }
  }

  @Override
  public synchronized void setWebContentsDebuggingEnabled(boolean enable) {
    if (debugging == null) {
      debugging = new DevToolsServer(engine());
    }
    debugging.setEnabled(enable);
  }

  @Override
  public Statics getStatics() {
    return this;
  }

  @Override
  public CookieManager getCookieManager() {
    return engine().cookies;
  }

  @Override
  public WebStorage getWebStorage() {
    return engine().storage;
  }

  @Override
  public ServiceWorkerController getServiceWorkerController() {
    return engine().workers;
  }

  @Override
  public WebViewDatabase getWebViewDatabase(Context context) {
    return new Passwords(context);
  }

  @Override
  public GeolocationPermissions getGeolocationPermissions() {
    return new LocationPermits(framework.getApplication());
  }

  @Override
  public ClassLoader getWebViewClassLoader() {
    return requireNonNull(Factory.class.getClassLoader());
  }

  @Override
  public @Nullable TokenBindingService getTokenBindingService() {
    return null;
  }

  @Override
  public TracingController getTracingController() {
    throw Limits.refuse("tracing");
  }

  @Override
  public WebIconDatabase getWebIconDatabase() {
    return new NoIcons();
  }

  @Override
  public String getDefaultUserAgent(Context context) {
    return UserAgent.standard();
  }

  @Override
  public Uri @Nullable [] parseFileChooserResult(int result, Intent data) {
    return FileChooser.parse(result, data);
  }

  @Override
  public String findAddress(String text) {
    throw Limits.refuse("finding an address");
  }

  @Override
  public void enableSlowWholeDocumentDraw() {
    Limits.report("drawing the whole document");
  }

  @Override
  public void freeMemoryForTests() {}

  @Override
  public void clearClientCertPreferences(@Nullable Runnable done) {
    if (done != null) {
      new Handler(Looper.getMainLooper()).post(done);
    }
  }

  /** As on a phone without Play services. */
  @Override
  public void initSafeBrowsing(Context context, @Nullable ValueCallback<Boolean> done) {
    if (done != null) {
      done.onReceiveValue(false);
    }
  }

  @Override
  public void setSafeBrowsingWhitelist(List<String> hosts, @Nullable ValueCallback<Boolean> done) {
    if (done != null) {
      done.onReceiveValue(true);
    }
  }

  @Override
  public Uri getSafeBrowsingPrivacyPolicyUrl() {
    return Uri.EMPTY;
  }

  /** It does nothing on Android either. */
  private static final class NoIcons extends WebIconDatabase {
    @Override
    public void open(String path) {}

    @Override
    public void close() {}

    @Override
    public void removeAllIcons() {}

    @Override
    public void requestIconForPageUrl(String url, IconListener listener) {}

    @Override
    public void bulkRequestIconForPageUrl(
        ContentResolver resolver, String where, IconListener listener) {}

    @Override
    public void retainIconForPageUrl(String url) {}

    @Override
    public void releaseIconForPageUrl(String url) {}
  }
}
