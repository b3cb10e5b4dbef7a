package test.web;

import android.content.ClipboardManager;
import android.graphics.Paint;
import android.graphics.Typeface;
import android.net.Uri;
import android.view.ViewGroup;
import android.webkit.CookieManager;
import android.webkit.WebMessage;
import android.webkit.WebMessagePort;
import android.webkit.WebView;
import android.widget.LinearLayout;
import androidx.webkit.WebViewCompat;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import test.shared.Answers;

/** Calls the WebView that is on the screen. */
public class Driver extends Answers {
  @Override
  protected Object answer(String question, String argument) throws Exception {
    if (question.equals("debugger")) {
      return Debugger.ask(argument);
    }
    var answer = new CompletableFuture<Object>();
    getContext()
        .getMainExecutor()
        .execute(
            () -> {
              if (question.equals("js")) {
                Screen.shown.web.evaluateJavascript(argument, answer::complete);
              } else {
                answer.complete(act(Screen.shown.web, question, argument));
              }
            });
    return answer.get(20, TimeUnit.SECONDS);
  }

  private static Object act(WebView web, String action, String argument) {
    switch (action) {
      case "load" -> web.loadUrl(argument);
      case "post" -> web.postUrl(argument, "a=b".getBytes(StandardCharsets.UTF_8));
      case "data" ->
          web.loadDataWithBaseURL("https://base.invalid/", argument, "text/html", null, null);
      case "replace" -> {
        var frame = (ViewGroup) web.getParent();
        frame.removeView(web);
        web.destroy();
        Screen.shown.web = Screen.shown.create();
        frame.addView(Screen.shown.web, 525, 525);
        Screen.shown.web.getSettings().setDomStorageEnabled(true);
        Screen.shown.web.loadUrl(argument);
      }
      case "measure" -> {
        // A family, a weight and a text.
        String[] words = argument.split(",", 3);
        var paint = new Paint(Paint.LINEAR_TEXT_FLAG | Paint.SUBPIXEL_TEXT_FLAG);
        paint.setTextSize(100);
        Typeface family = Typeface.create(words[0], Typeface.NORMAL);
        paint.setTypeface(
            words[1].equals("bold") ? Typeface.create(family, Typeface.BOLD) : family);
        return paint.measureText(words[2]);
      }
      case "family" -> web.getSettings().setStandardFontFamily(argument);
      case "autoplay" -> web.getSettings().setMediaPlaybackRequiresUserGesture(false);
      case "overtake" -> {
        // An address, and the milliseconds that it is given.
        String[] words = argument.split(" ", 2);
        web.loadUrl(words[0]);
        web.postDelayed(
            () ->
                act(
                    web,
                    "data",
                    "<link rel=icon href=data:,><title>After " + words[1] + "</title>"),
            Long.parseLong(words[1]));
      }
      case "longClicks" ->
          web.setOnLongClickListener(
              view -> {
                Screen.log("long click " + web.getHitTestResult().getExtra());
                return true;
              });
      case "clip" -> {
        return web.getContext().getSystemService(ClipboardManager.class).getText();
      }
      case "copy" -> web.getContext().getSystemService(ClipboardManager.class).setText(argument);
      case "back" -> web.goBack();
      case "storage" -> web.getSettings().setDomStorageEnabled(true);
      case "files" -> web.getSettings().setAllowFileAccess(true);
      case "noScripts" -> web.getSettings().setJavaScriptEnabled(false);
      case "windows" -> web.getSettings().setSupportMultipleWindows(true);
      case "debug" -> WebView.setWebContentsDebuggingEnabled(true);
      case "zoom" -> {
        return web.canZoomOut() + " " + web.zoomIn();
      }
      case "scale" -> {
        return web.getScale();
      }
      case "down" -> {
        return web.pageDown(true);
      }
      case "reload" -> web.reload();
      case "pause" -> web.pauseTimers();
      case "resume" -> web.resumeTimers();
      case "archive" -> web.saveWebArchive(argument, true, file -> Screen.log("archive " + file));
      case "wrap" -> {
        web.setBackgroundColor(0);
        web.setLayoutParams(new LinearLayout.LayoutParams(-1, -2));
      }
      case "size" -> {
        return web.getHeight() + " " + web.getScrollY();
      }
      case "cookie" -> {
        CookieManager.getInstance().setCookie(argument, "fromApp=1; Path=/");
        CookieManager.getInstance().flush();
      }
      case "cookies" -> {
        return CookieManager.getInstance().getCookie(argument);
      }
      case "listen" -> {
        WebViewCompat.addWebMessageListener(
            web,
            "listener",
            Set.of("https://*.invalid"),
            (view, message, origin, main, reply) ->
                reply.postMessage(message.getData() + " from " + origin));
        WebViewCompat.addDocumentStartJavaScript(
            web, "var early = document.readyState", Set.of("*"));
      }
      case "port" -> {
        WebMessagePort[] ports = web.createWebMessageChannel();
        ports[0].setWebMessageCallback(
            new WebMessagePort.WebMessageCallback() {
              @Override
              public void onMessage(WebMessagePort port, WebMessage message) {
                Screen.log("port " + message.getData());
              }
            });
        web.postWebMessage(
            new WebMessage("hello", new WebMessagePort[] {ports[1]}), Uri.parse("*"));
        ports[0].postMessage(new WebMessage("ping"));
      }
      default -> throw new IllegalArgumentException(action);
    }
    return "done";
  }
}
