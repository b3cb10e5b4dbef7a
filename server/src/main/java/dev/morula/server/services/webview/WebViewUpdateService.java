package dev.morula.server.services.webview;

import android.content.Context;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.webkit.IWebViewUpdateService;
import android.webkit.WebViewProviderInfo;
import android.webkit.WebViewProviderResponse;
import dev.morula.runtime.app.WebViewEngine;
import dev.morula.runtime.link.Facade;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Publishes {@code webviewupdate}, and the WebView zygote if the host has an engine. */
public final class WebViewUpdateService extends SystemService {
  private static final String PROVIDER = "com.android.webview";

  private final PackageRegistry registry;
  private @Nullable WebViewZygote zygote;

  public WebViewUpdateService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
  }

  @Override
  public void onStart() {
    Path program = WebViewEngine.program().orElse(null);
    if (program != null) {
      zygote = new WebViewZygote(program, system.folder(), registry);
      getLocalService(ProcessList.class).addListener(zygote);
      publishBinderService(WebViewZygote.SERVICE, zygote.endpoint());
    }
    publishBinderService(Context.WEBVIEW_UPDATE_SERVICE, new UpdateFacade());
    publishDump("webviewupdate", this::dump);
  }

  /** Its version is the engine's. */
  private @Nullable PackageInfo current() {
    InstalledPackage provider = registry.snapshot().find(PROVIDER);
    if (zygote == null || provider == null) {
      return null;
    }
    PackageInfo info =
        provider.packageInfo(PackageManager.GET_META_DATA | PackageManager.GET_SIGNATURES);
    info.versionName = zygote.version();
    return info;
  }

  private void dump(PrintWriter out, List<String> args) {
    PackageInfo info = current();
    out.println("Current WebView Update Service state");
    if (info == null || zygote == null) {
      out.println(
          "  Current WebView package is null: Morula does not support "
              + WebViewEngine.whyAbsent());
    } else {
      out.println(
          "  Current WebView package (name, version): ("
              + info.packageName
              + ", "
              + info.versionName
              + ")");
      zygote.dump(out);
    }
  }

  @Facade
  private final class UpdateFacade extends IWebViewUpdateService.Default {
    @Override
    public WebViewProviderResponse waitForAndGetProvider() {
      PackageInfo info = current();
      return new WebViewProviderResponse(
          info,
          info != null
              ? WebViewProviderResponse.STATUS_SUCCESS
              : WebViewProviderResponse.STATUS_FAILED_LISTING_WEBVIEW_PACKAGES);
    }

    @Override
    public @Nullable PackageInfo getCurrentWebViewPackage() {
      return current();
    }

    @Override
    public @Nullable String getCurrentWebViewPackageName() {
      return zygote == null ? null : PROVIDER;
    }

    @Override
    public WebViewProviderInfo getDefaultWebViewPackage() {
      return new WebViewProviderInfo(PROVIDER, "Android WebView", true, false, null);
    }

    @Override
    public WebViewProviderInfo[] getValidWebViewPackages() {
      return zygote == null
          ? new WebViewProviderInfo[0]
          : new WebViewProviderInfo[] {getDefaultWebViewPackage()};
    }

    @Override
    public WebViewProviderInfo[] getAllWebViewPackages() {
      return getValidWebViewPackages();
    }
  }
}
