package dev.morula.webview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.content.ActivityNotFoundException;
import android.content.Intent;
import android.graphics.Bitmap;
import android.graphics.Picture;
import android.net.Uri;
import android.net.http.SslCertificate;
import android.os.Build;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.os.Message;
import android.print.PrintDocumentAdapter;
import android.util.Log;
import android.view.View;
import android.webkit.DownloadListener;
import android.webkit.RenderProcessGoneDetail;
import android.webkit.ValueCallback;
import android.webkit.WebBackForwardList;
import android.webkit.WebChromeClient;
import android.webkit.WebMessage;
import android.webkit.WebMessagePort;
import android.webkit.WebResourceResponse;
import android.webkit.WebSettings;
import android.webkit.WebView;
import android.webkit.WebViewClient;
import android.webkit.WebViewRenderProcess;
import java.io.ByteArrayInputStream;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One WebView. Its methods are called on that WebView's thread. */
@SuppressWarnings({"deprecation", "FutureReturnValueIgnored"})
final class Provider extends RarerCalls {
  private static final WebChromeClient NO_CHROME = new WebChromeClient();

  final Engine engine;
  final WebView view;
  final WebView.PrivateAccess access;
  final Handler handler = Handler.createAsync(requireNonNull(Looper.myLooper()));
  final Page page = new Page(this);
  final Work work = new Work(this);
  final PageState state = new PageState(this);
  final Touches touches = new Touches(this);
  final Contexts contexts = new Contexts(page);
  final Focus focus = new Focus(this);
  final Choices choices = new Choices(this);
  final Ports ports = new Ports(this);
  final Listeners listeners = new Listeners(this);
  final Navigation navigation;
  final Channel channel;
  final JavaBridge bridge;
  final PageSettings settings;
  final Viewport viewport;
  final Screencast screencast;
  final Frames frames;
  final Loader loader;
  final Dialogs dialogs;
  final Console console;
  final Challenges challenges;
  final Scrolling scrolling;
  final Editing editing;
  final Nodes nodes;
  final Zoom zoom;
  final Geolocation geolocation;

  volatile WebViewClient client = new WebViewClient();
  @Nullable WebChromeClient chromeClient;
  @Nullable DownloadListener downloads;

  private final Delegate delegate;
  private final Icons icons;
  private final Search search = new Search(this);
  private boolean hasClient;

  /** Scripts' results come in the order of their calls. */
  private CompletableFuture<Json> results = CompletableFuture.completedFuture(Json.of());

  private boolean paused;
  private boolean destroyed;

  Provider(Engine engine, WebView view, WebView.PrivateAccess access) {
    this.engine = engine;
    this.view = view;
    this.access = access;
    navigation = new Navigation(this);
    channel = new Channel(this);
    bridge = new JavaBridge(channel);
    settings = new PageSettings(this);
    screencast = new Screencast(this);
    frames = new Frames(this);
    loader = new Loader(this);
    dialogs = new Dialogs(this);
    console = new Console(this);
    challenges = new Challenges(this);
    scrolling = new Scrolling(this);
    editing = new Editing(this);
    nodes = new Nodes(this);
    zoom = new Zoom(this);
    geolocation = new Geolocation(this);
    icons = new Icons(this);
    delegate = new Delegate(this);
    Windows.serve(this);
    FileChooser.serve(this);
    // It waits for the view's layout, during which the engine can do what the others have asked.
    viewport = new Viewport(this);
    page.open(null);
  }

  @Override
  public void init(@Nullable Map<String, Object> interfaces, boolean privately) {
    if (privately) {
      throw new IllegalArgumentException("Private browsing is not supported in WebView.");
    }
    requireNonNullElse(interfaces, Map.<String, Object>of()).forEach(bridge::add);
    view.setWillNotDraw(false);
    view.setFocusable(true);
    view.setFocusableInTouchMode(true);
  }

  /** Runs on the WebView's thread, unless it has been destroyed. */
  void post(Runnable task) {
    handler.post(
        () -> {
          if (!destroyed) {
            task.run();
          }
        });
  }

  WebChromeClient chrome() {
    return requireNonNullElse(chromeClient, NO_CHROME);
  }

  float density() {
    return view.getResources().getDisplayMetrics().density;
  }

  /** With no client, a link that the user has tapped goes to another app. */
  boolean overrides(Request request) {
    if (destroyed || hasClient) {
      return destroyed || client.shouldOverrideUrlLoading(view, request);
    }
    if ((!request.hasGesture() && !request.isRedirect())
        || request.url().matches("(about|file|data):.*")) {
      return false;
    }
    try {
      view.getContext()
          .startActivity(
              Intent.parseUri(request.url(), Intent.URI_INTENT_SCHEME)
                  .addCategory(Intent.CATEGORY_BROWSABLE)
                  .setComponent(null)
                  .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK));
      return true;
    } catch (URISyntaxException | ActivityNotFoundException | SecurityException e) {
      Log.w(Engine.TAG, "No application can handle " + request.url());
      return false;
    }
  }

  void rendererGone(boolean crashed) {
    work.end();
    post(
        () -> {
          if (!client.onRenderProcessGone(
              view,
              new RenderProcessGoneDetail() {
                @Override
                public boolean didCrash() {
                  return crashed;
                }

                @Override
                public int rendererPriorityAtExit() {
                  return getRendererRequestedPriority();
                }
              })) {
            throw new IllegalStateException(
                "Render process "
                    + (crashed ? "crash" : "kill")
                    + " wasn't handled by all associated webviews, killing application.");
          }
        });
  }

  @Override
  public void destroy() {
    geolocation.end();
    choices.dismiss();
    destroyed = true;
    work.end();
    page.close();
  }

  @Override
  public void loadUrl(String url) {
    loadUrl(url, null);
  }

  @Override
  public void loadUrl(@Nullable String url, @Nullable Map<String, String> headers) {
    if (url != null && url.regionMatches(true, 0, "javascript:", 0, "javascript:".length())) {
      evaluateJavaScript(
          url.substring("javascript:".length())
              .replaceAll("%(?!\\p{XDigit}{2})", "%25")
              .transform(Uri::decode),
          null);
    } else if (url != null) {
      String whole =
          url.isEmpty()
              ? "about:blank"
              : url.matches("(?s)[a-zA-Z][\\w+.-]*:(?!\\d+(/|$)).*") ? url : "http://" + url;
      navigation.load(
          new Load(
              whole, null, new HashMap<>(requireNonNullElse(headers, Map.of())), null, null, -1));
    }
  }

  @Override
  public void postUrl(String url, byte[] body) {
    navigation.load(
        new Load(
            url,
            null,
            Map.of("Content-Type", "application/x-www-form-urlencoded"),
            body.clone(),
            null,
            -1));
  }

  @Override
  public void loadData(@Nullable String data, @Nullable String type, @Nullable String encoding) {
    loadUrl(
        "data:"
            + requireNonNullElse(type, "text/html")
            + ("base64".equals(encoding) ? ";base64," : ",")
            + (engine.app.getApplicationInfo().targetSdkVersion < Build.VERSION_CODES.Q
                ? requireNonNullElse(data, "").replace("#", "%23")
                : requireNonNullElse(data, "")));
  }

  @Override
  public void loadDataWithBaseURL(
      @Nullable String base,
      @Nullable String data,
      @Nullable String given,
      @Nullable String encoding,
      @Nullable String historyUrl) {
    byte[] content = requireNonNullElse(data, "").getBytes(UTF_8);
    String type = given == null || given.isEmpty() ? "text/html" : given.split(";", -1)[0];
    String shown = historyUrl == null || historyUrl.isEmpty() ? "about:blank" : historyUrl;
    if (base != null && base.startsWith("data:")) {
      loadData(data, given, encoding);
    } else if (base != null && base.matches("(https?|file|content)://.+")) {
      navigation.load(
          new Load(
              base,
              shown,
              Map.of(),
              null,
              () -> new WebResourceResponse(type, "UTF-8", new ByteArrayInputStream(content)),
              -1));
    } else {
      navigation.load(
          new Load(
              "data:"
                  + type
                  + ";charset=utf-8;base64,"
                  + Base64.getEncoder().encodeToString(content),
              shown,
              Map.of(),
              null,
              null,
              -1));
    }
  }

  @Override
  public void evaluateJavaScript(String script, @Nullable ValueCallback<String> callback) {
    CompletableFuture<Json> done =
        page.ask(
            "Runtime.evaluate",
            "expression",
            settings.getJavaScriptEnabled() ? script : "",
            "returnByValue",
            true);
    work.until(done);
    results =
        results
            .thenCompose(any -> done)
            .thenCompose(result -> navigation.offered().thenApply(any -> result));
    results =
        results.whenComplete(
            (result, never) -> {
              if (result.has("exceptionDetails")) {
                console.thrown(result.get("exceptionDetails"));
              }
              String value =
                  result.has("exceptionDetails")
                      ? "null"
                      : Json.literal(result.get("result").raw().opt("value"))
                          .replaceAll("\\\\(\\\\)|\\\\(/)", "$1$1$2")
                          .replace("<", "\\u003C");
              post(
                  () -> {
                    state.refreshSoon();
                    if (callback != null) {
                      callback.onReceiveValue(value);
                    }
                  });
            });
  }

  @Override
  public void stopLoading() {
    page.send("Page.stopLoading");
  }

  @Override
  public void reload() {
    navigation.reload();
  }

  @Override
  public boolean canGoBack() {
    return canGoBackOrForward(-1);
  }

  @Override
  public void goBack() {
    navigation.go(-1);
  }

  @Override
  public boolean canGoForward() {
    return canGoBackOrForward(1);
  }

  @Override
  public void goForward() {
    navigation.go(1);
  }

  @Override
  public boolean canGoBackOrForward(int steps) {
    return navigation.history().getItemAtIndex(navigation.history().index + steps) != null;
  }

  @Override
  public void goBackOrForward(int steps) {
    navigation.go(steps);
  }

  @Override
  public void clearHistory() {
    navigation.clear();
  }

  @Override
  public WebBackForwardList copyBackForwardList() {
    return navigation.history();
  }

  @Override
  public @Nullable WebBackForwardList saveState(@Nullable Bundle state) {
    if (state == null || navigation.history().getSize() == 0) {
      return null;
    }
    navigation.history().save(state);
    return navigation.history();
  }

  @Override
  public @Nullable WebBackForwardList restoreState(@Nullable Bundle state) {
    History saved = state == null ? History.EMPTY : History.restore(state);
    if (saved.getSize() == 0) {
      return null;
    }
    navigation.restore(saved);
    return saved;
  }

  private Optional<History.Item> current() {
    return Optional.ofNullable(navigation.history().getCurrentItem());
  }

  @Override
  public @Nullable String getUrl() {
    return navigation.url();
  }

  @Override
  public @Nullable String getOriginalUrl() {
    return current().map(History.Item::getOriginalUrl).orElse(null);
  }

  @Override
  public String getTitle() {
    return current().map(History.Item::getTitle).orElse("");
  }

  @Override
  public int getProgress() {
    return navigation.progress();
  }

  @Override
  public int getContentHeight() {
    return state.height();
  }

  @Override
  public int getContentWidth() {
    return state.width();
  }

  @Override
  public float getScale() {
    return zoom.scale();
  }

  @Override
  public void setInitialScale(int percent) {
    zoom.setInitial(percent);
  }

  @Override
  public boolean zoomBy(float factor) {
    return zoom.by(factor);
  }

  @Override
  public boolean zoomIn() {
    return zoom.step(/* in= */ true);
  }

  @Override
  public boolean zoomOut() {
    return zoom.step(/* in= */ false);
  }

  @Override
  public boolean canZoomIn() {
    return zoom.canStep(/* in= */ true);
  }

  @Override
  public boolean canZoomOut() {
    return zoom.canStep(/* in= */ false);
  }

  @Override
  public @Nullable View getZoomControls() {
    return zoom.controls();
  }

  @Override
  public @Nullable Bitmap getFavicon() {
    return icons.current();
  }

  @Override
  public void pauseTimers() {
    engine.setTimersPaused(true);
  }

  @Override
  public void resumeTimers() {
    engine.setTimersPaused(false);
  }

  @Override
  public void saveWebArchive(String file) {
    saveWebArchive(file, /* autoName= */ false, null);
  }

  @Override
  public void saveWebArchive(String file, boolean autoName, @Nullable ValueCallback<String> done) {
    Archives.save(this, file, autoName, done);
  }

  @Override
  public PrintDocumentAdapter createPrintDocumentAdapter(String name) {
    return new Printing(this, name);
  }

  @Override
  public boolean pageUp(boolean toTheTop) {
    return scrolling.turnPage(-1, toTheTop);
  }

  @Override
  public boolean pageDown(boolean toTheBottom) {
    return scrolling.turnPage(1, toTheBottom);
  }

  @Override
  public void flingScroll(int speedX, int speedY) {
    scrolling.fling(speedX, speedY);
  }

  @Override
  public void insertVisualStateCallback(long id, WebView.VisualStateCallback callback) {
    frames.whenDrawn(() -> callback.onComplete(id));
  }

  @Override
  public void setPictureListener(WebView.@Nullable PictureListener listener) {
    frames.listener = listener;
  }

  @Override
  public void clearView() {
    loadUrl("about:blank");
  }

  @Override
  public Picture capturePicture() {
    var picture = new Picture();
    frames.draw(picture.beginRecording(view.getWidth(), view.getHeight()));
    picture.endRecording();
    return picture;
  }

  @Override
  public WebView.HitTestResult getHitTestResult() {
    return touches.hitResult();
  }

  @Override
  public void requestFocusNodeHref(@Nullable Message reply) {
    if (reply != null) {
      touches.hit().toMap().forEach(reply.getData()::putString);
      reply.sendToTarget();
    }
  }

  @Override
  public void requestImageRef(Message reply) {
    reply.getData().putString("url", touches.hit().toMap().get("src"));
    reply.sendToTarget();
  }

  @Override
  public void documentHasImages(Message reply) {
    page.evaluate(
        "({any: document.images.length > 0})",
        images -> {
          reply.arg1 = images.flag("any") ? 1 : 0;
          reply.sendToTarget();
        });
  }

  @Override
  public void setNetworkAvailable(boolean up) {
    channel.setOnline(up);
  }

  @Override
  public void onPause() {
    paused = true;
  }

  @Override
  public void onResume() {
    paused = false;
  }

  @Override
  public boolean isPaused() {
    return paused;
  }

  @Override
  public void clearCache(boolean onDiskToo) {
    page.send("Network.clearBrowserCache");
  }

  @Override
  public @Nullable SslCertificate getCertificate() {
    return challenges.certificate();
  }

  @Override
  public void clearSslPreferences() {
    challenges.forget();
  }

  @Override
  public void setHttpAuthUsernamePassword(String host, String realm, String name, String password) {
    new Passwords(engine.app).setHttpAuthUsernamePassword(host, realm, name, password);
  }

  @Override
  public String @Nullable [] getHttpAuthUsernamePassword(String host, String realm) {
    return new Passwords(engine.app).getHttpAuthUsernamePassword(host, realm);
  }

  @Override
  public void setFindListener(WebView.@Nullable FindListener listener) {
    search.listener = listener;
  }

  @Override
  public void findAllAsync(String text) {
    search.start(text);
  }

  @Override
  public int findAll(String text) {
    search.start(text);
    return 0;
  }

  @Override
  public void findNext(boolean forward) {
    search.next(forward);
  }

  @Override
  public void clearMatches() {
    search.clear();
  }

  @Override
  public void setWebViewClient(@Nullable WebViewClient given) {
    hasClient = given != null;
    client = given != null ? given : new WebViewClient();
  }

  @Override
  public WebViewClient getWebViewClient() {
    return client;
  }

  @Override
  public void setWebChromeClient(@Nullable WebChromeClient given) {
    chromeClient = given;
  }

  @Override
  public @Nullable WebChromeClient getWebChromeClient() {
    return chromeClient;
  }

  @Override
  public void setDownloadListener(@Nullable DownloadListener listener) {
    downloads = listener;
  }

  @Override
  public WebViewRenderProcess getWebViewRenderProcess() {
    return new WebViewRenderProcess() {
      @Override
      public boolean terminate() {
        page.gone(/* crashed= */ false);
        return true;
      }
    };
  }

  @Override
  public void addJavascriptInterface(@Nullable Object object, String name) {
    if (object != null) {
      bridge.add(name, object);
    }
  }

  @Override
  public void removeJavascriptInterface(String name) {
    bridge.remove(name);
  }

  @Override
  public WebMessagePort[] createWebMessageChannel() {
    return ports.createChannel();
  }

  @Override
  public void postMessageToMainFrame(WebMessage message, Uri origin) {
    ports.postToWindow(message, origin);
  }

  @Override
  public WebSettings getSettings() {
    return settings;
  }

  @Override
  public ViewDelegate getViewDelegate() {
    return delegate;
  }

  @Override
  public ScrollDelegate getScrollDelegate() {
    return scrolling;
  }
}
