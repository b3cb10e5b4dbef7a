package test.web;

import android.app.Activity;
import android.content.Intent;
import android.graphics.Bitmap;
import android.net.Uri;
import android.net.http.SslError;
import android.os.Bundle;
import android.os.Message;
import android.util.Log;
import android.view.View;
import android.view.ViewGroup;
import android.view.accessibility.AccessibilityEvent;
import android.webkit.ConsoleMessage;
import android.webkit.GeolocationPermissions;
import android.webkit.HttpAuthHandler;
import android.webkit.JavascriptInterface;
import android.webkit.JsPromptResult;
import android.webkit.RenderProcessGoneDetail;
import android.webkit.SslErrorHandler;
import android.webkit.ValueCallback;
import android.webkit.WebChromeClient;
import android.webkit.WebResourceError;
import android.webkit.WebResourceRequest;
import android.webkit.WebResourceResponse;
import android.webkit.WebView;
import android.webkit.WebViewClient;
import android.widget.LinearLayout;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;

/** A WebView on green, whose clients log what they hear. */
public class Screen extends Activity {
  static Screen shown;
  WebView web;

  static void log(String message) {
    Log.i("Web", message);
  }

  public static class Bridge {
    @JavascriptInterface
    public String greet(String name) {
      return "Hello, " + name;
    }

    @JavascriptInterface
    public int length(String text) {
      return text.length();
    }

    @JavascriptInterface
    public void fail() {
      throw new IllegalStateException();
    }

    public void unmarked() {}
  }

  @Override
  protected void onCreate(Bundle saved) {
    super.onCreate(saved);
    shown = this;
    web = create();
    var frame = new LinearLayout(this);
    frame.setBackgroundColor(0xff00ff00);
    frame.setFitsSystemWindows(true);
    frame.addView(web, -1, -1);
    frame.setAccessibilityDelegate(
        new View.AccessibilityDelegate() {
          @Override
          public boolean onRequestSendAccessibilityEvent(
              ViewGroup host, View child, AccessibilityEvent event) {
            if (event.getEventType() == AccessibilityEvent.TYPE_VIEW_SCROLLED) {
              log("scrolled to the end: " + (event.getScrollY() == event.getMaxScrollY()));
            }
            return super.onRequestSendAccessibilityEvent(host, child, event);
          }
        });
    setContentView(frame);
    if (saved == null || web.restoreState(saved) == null) {
      web.loadUrl("file:///android_asset/index.html");
    }
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    web.saveState(state);
  }

  @Override
  protected void onNewIntent(Intent intent) {
    log("intent " + intent.getData());
  }

  WebView create() {
    var view = new WebView(this);
    view.getSettings().setJavaScriptEnabled(true);
    view.addJavascriptInterface(new Bridge(), "app");
    view.setDownloadListener(
        (url, agent, disposition, type, length) -> log("download " + disposition + " " + length));
    view.setWebViewClient(
        new WebViewClient() {
          @Override
          public void onPageStarted(WebView view, String url, Bitmap icon) {
            log("started " + url);
          }

          @Override
          public void onPageFinished(WebView view, String url) {
            log("finished " + url + " " + view.getTitle() + " " + view.canGoBack());
          }

          @Override
          public void onReceivedError(
              WebView view, WebResourceRequest request, WebResourceError error) {
            log("error " + error.getErrorCode() + " " + error.getDescription());
          }

          @Override
          public void onReceivedHttpError(
              WebView view, WebResourceRequest request, WebResourceResponse response) {
            log("status " + response.getStatusCode());
          }

          @Override
          public void onFormResubmission(WebView view, Message no, Message yes) {
            log("again?");
            yes.sendToTarget();
          }

          @Override
          public void onReceivedSslError(WebView view, SslErrorHandler handler, SslError error) {
            log("certificate of " + error.getCertificate().getIssuedTo().getCName());
            handler.proceed();
          }

          @Override
          public void onReceivedHttpAuthRequest(
              WebView view, HttpAuthHandler handler, String host, String realm) {
            handler.proceed("ada", realm);
          }

          @Override
          public boolean onRenderProcessGone(WebView view, RenderProcessGoneDetail detail) {
            log("gone, crashed " + detail.didCrash());
            return true;
          }

          @Override
          public boolean shouldOverrideUrlLoading(WebView view, WebResourceRequest request) {
            log(
                "override "
                    + request.getUrl()
                    + " "
                    + request.hasGesture()
                    + " "
                    + request.isRedirect());
            return request.getUrl().toString().endsWith("taken");
          }

          @Override
          public WebResourceResponse shouldInterceptRequest(
              WebView view, WebResourceRequest request) {
            return "app.invalid".equals(request.getUrl().getHost())
                ? new WebResourceResponse(
                    "text/html",
                    "UTF-8",
                    new ByteArrayInputStream(
                        "<title>Intercepted</title>".getBytes(StandardCharsets.UTF_8)))
                : null;
          }
        });
    view.setWebChromeClient(
        new WebChromeClient() {
          @Override
          public boolean onConsoleMessage(ConsoleMessage message) {
            log("console " + message.message());
            return true;
          }

          @Override
          public void onReceivedTitle(WebView view, String title) {
            log("title " + title);
          }

          @Override
          public void onReceivedIcon(WebView view, Bitmap icon) {
            log("icon " + icon.getWidth());
          }

          @Override
          public void onGeolocationPermissionsShowPrompt(
              String origin, GeolocationPermissions.Callback answer) {
            log("where? " + origin);
            answer.invoke(origin, true, false);
          }

          @Override
          public boolean onJsPrompt(
              WebView view, String url, String message, String given, JsPromptResult result) {
            result.confirm(message + given);
            return true;
          }

          @Override
          public boolean onShowFileChooser(
              WebView view, ValueCallback<Uri[]> callback, FileChooserParams asked) {
            callback.onReceiveValue(
                new Uri[] {Uri.parse("android.resource://test.web/raw/resource")});
            return true;
          }

          @Override
          public boolean onCreateWindow(
              WebView view, boolean dialog, boolean gesture, Message result) {
            log("window " + gesture);
            ((WebView.WebViewTransport) result.obj).setWebView(create());
            result.sendToTarget();
            return true;
          }
        });
    return view;
  }
}
