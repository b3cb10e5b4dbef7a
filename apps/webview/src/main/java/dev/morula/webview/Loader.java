package dev.morula.webview;

import static java.util.Objects.requireNonNullElse;

import android.net.Uri;
import android.security.NetworkSecurityPolicy;
import android.webkit.WebResourceResponse;
import android.webkit.WebSettings;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Decides on each of a page's requests, as the app's client, settings and policy say. It may wait.
 */
final class Loader {
  private final Provider provider;

  /** Why we failed a request, by its address: the protocol cannot carry Android's reasons. */
  private final Map<String, String> refusals = new ConcurrentHashMap<>();

  private final Map<String, Request> unfinished = new HashMap<>();
  private Json lastDocument = Json.of();

  Loader(Provider provider) {
    this.provider = provider;
    Page page = provider.page;
    page.on("Network.requestWillBeSent", this::onSent);
    page.on("Network.responseReceived", this::onResponse);
    page.on("Network.loadingFinished", event -> unfinished.remove(event.text("requestId")));
    page.on("Network.loadingFailed", this::onFailure);
    page.on("Browser.downloadWillBegin", this::onDownload);
  }

  private Request marked(Request request, String type) {
    request
        .event()
        .with("main", type.equals("Document") && provider.page.isMain(request.frameId()))
        .with("gesture", provider.touches.wasRecent());
    return request;
  }

  void load(Request request) throws IOException {
    marked(request, request.type());
    Load own =
        request.isForMainFrame() && !request.isRedirect()
            ? provider.navigation.claim(request)
            : null;
    if (request.type().equals("Document")
        && own == null
        && request.getMethod().equals("GET")
        && provider.navigation.isOverridden(request)) {
      request.fail("Aborted");
      return;
    }
    if (own != null) {
      own.headers().forEach(request.event().get("request").get("headers")::with);
    }
    if (request.isForMainFrame()) {
      provider.navigation.setPosted(
          request.getMethod().equals("POST") || (own != null && own.body() != null));
    }
    WebSettings settings = provider.settings;
    Uri url = request.getUrl();
    if ((request.type().equals("Image")
            && (!settings.getLoadsImagesAutomatically()
                || (settings.getBlockNetworkImage() && !LocalContent.serves(url))))
        || isForbiddenToPage(request)) {
      request.fail("Aborted");
      return;
    }
    WebResourceResponse given =
        own != null && own.content() != null
            ? own.content().get()
            : request.isRedirect() || request.url().matches("file:///android_(asset|res)/.*")
                ? null
                : provider.client.shouldInterceptRequest(provider.view, request);
    if (given == null && !request.url().startsWith("file:///android_")) {
      provider.post(() -> provider.client.onLoadResource(provider.view, request.url()));
    }
    try {
      if (given != null || LocalContent.serves(url)) {
        request.fulfil(given != null ? given : localContent().open(url));
      } else if (settings.getBlockNetworkLoads()) {
        refuse(request, "ERR_CACHE_MISS");
      } else if (isForbiddenCleartext(url)) {
        refuse(request, "ERR_CLEARTEXT_NOT_PERMITTED");
      } else if (request.type().equals("Document")) {
        // On other requests the header would make the engine ask the server first.
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.put("X-Requested-With", provider.engine.app.getPackageName());
        headers.putAll(own == null ? Map.of() : own.headers());
        request.proceed(headers, own == null ? null : own.body());
      } else {
        request.proceed();
      }
    } catch (FileNotFoundException e) {
      refuse(request, "ERR_FILE_NOT_FOUND");
    } catch (SecurityException e) {
      refuse(request, "ERR_ACCESS_DENIED");
    }
  }

  LocalContent localContent() {
    return new LocalContent(
        provider.engine.app,
        provider.settings.getAllowFileAccess(),
        provider.settings.getAllowContentAccess());
  }

  static boolean isForbiddenCleartext(Uri url) {
    return "http".equals(url.getScheme())
        && !NetworkSecurityPolicy.getInstance().isCleartextTrafficPermitted(url.getHost());
  }

  /**
   * Mixed content, and a script's reading of files. The engine allows both, so that each WebView
   * can decide.
   */
  private boolean isForbiddenToPage(Request request) {
    WebSettings settings = provider.settings;
    int mode = settings.getMixedContentMode();
    boolean mixed =
        !request.isForMainFrame()
            && provider.navigation.origin().startsWith("https:")
            && request.url().startsWith("http:")
            && !String.valueOf(request.getUrl().getHost()).matches("(.*\\.)?localhost|127\\..*")
            && mode != WebSettings.MIXED_CONTENT_ALWAYS_ALLOW
            && !(mode == WebSettings.MIXED_CONTENT_COMPATIBILITY_MODE
                && request.type().matches("Image|Media"));
    boolean readsFile =
        request.url().startsWith("file:")
            && request.type().matches("XHR|Fetch")
            && !settings.getAllowFileAccessFromFileURLs()
            && !settings.getAllowUniversalAccessFromFileURLs();
    if (mixed || readsFile) {
      provider.console.error(
          mixed
              ? "Mixed Content: the request for '"
                  + request.url()
                  + "' has been blocked; the content must be served over HTTPS."
              : "Access to '"
                  + request.url()
                  + "' from origin 'null' has been blocked by CORS policy.");
    }
    return mixed || readsFile;
  }

  private void refuse(Request request, String error) {
    refusals.put(request.url(), error);
    request.fail("Failed");
  }

  private void onSent(Json event) {
    Request request = marked(new Request(provider.engine.connection(), event), event.text("type"));
    unfinished.put(event.text("requestId"), request);
    if (request.isRedirect() && event.text("type").equals("Document")) {
      provider.navigation.offerIfForeign(request);
    }
  }

  private void onResponse(Json event) {
    Request request = unfinished.get(event.text("requestId"));
    Json response = event.get("response");
    provider.engine.cookies.saveSoon();
    if (event.text("type").equals("Document")) {
      lastDocument = response;
      if (provider.page.isMain(event.text("frameId"))) {
        provider.challenges.secure(response.text("url"));
      }
    }
    if (request != null && response.integer("status") >= 400) {
      var error =
          new WebResourceResponse(
              true,
              response.text("mimeType"),
              response.text("charset"),
              response.integer("status"),
              response.text("statusText"),
              response.get("headers").toMap(),
              null);
      provider.post(() -> provider.client.onReceivedHttpError(provider.view, request, error));
    }
  }

  private void onFailure(Json event) {
    Request request = unfinished.remove(event.text("requestId"));
    String said = event.text("errorText").replace("net::", "");
    if (said.contains("CLIENT_AUTH_CERT")) {
      Limits.report("client certificates");
    }
    if (request != null
        && !event.flag("canceled")
        && !said.matches("ERR_ABORTED|ERR_HTTP_RESPONSE_CODE_FAILURE|ERR_CERT_.*|")
        && !(Navigation.isForeign(request.url()) && event.text("type").equals("Document"))) {
      String error =
          said.equals("ERR_SOCKS_CONNECTION_FAILED")
              ? provider.engine.proxy.failureOf(String.valueOf(request.getUrl().getHost()))
              : requireNonNullElse(refusals.remove(request.url()), said);
      provider.navigation.failed(request, new LoadError(error));
    }
  }

  private void onDownload(Json event) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Json response = lastDocument.text("url").equals(event.text("url")) ? lastDocument : Json.of();
    headers.putAll(response.get("headers").toMap());
    String length = headers.getOrDefault("Content-Length", "");
    provider.post(
        () -> {
          if (provider.downloads != null) {
            provider.downloads.onDownloadStart(
                event.text("url"),
                provider.settings.getUserAgentString(),
                headers.getOrDefault("Content-Disposition", ""),
                response.text("mimeType"),
                length.matches("\\d{1,18}") ? Long.parseLong(length) : -1);
          }
        });
  }
}
