package dev.morula.browser;

import android.app.Activity;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.util.Log;
import android.webkit.RenderProcessGoneDetail;
import android.webkit.URLUtil;
import android.webkit.WebResourceRequest;
import android.webkit.WebView;
import android.webkit.WebViewClient;
import android.widget.TextView;
import java.net.URISyntaxException;

/**
 * Hands a link to the app that wants it: one for its scheme, or one that is verified for its host.
 */
final class Links extends WebViewClient {
  private final Activity browser;
  private final TextView address;

  Links(Activity browser, TextView address) {
    this.browser = browser;
    this.address = address;
  }

  @Override
  public boolean shouldOverrideUrlLoading(WebView page, WebResourceRequest request) {
    String url = request.getUrl().toString();
    try {
      Intent intent =
          Intent.parseUri(url, Intent.URI_INTENT_SCHEME)
              .addCategory(Intent.CATEGORY_BROWSABLE)
              .setComponent(null)
              .setFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
      intent.setSelector(null);
      ResolveInfo best =
          browser.getPackageManager().resolveActivity(intent, PackageManager.MATCH_DEFAULT_ONLY);
      if (best != null
          && (!URLUtil.isNetworkUrl(url)
              || (request.isForMainFrame() && best.isAutoResolutionAllowed()))) {
        browser.startActivity(intent);
        return true;
      }
    } catch (URISyntaxException | SecurityException e) {
      Log.w("Browser", "Cannot open " + url, e);
    }
    return false;
  }

  @Override
  public void doUpdateVisitedHistory(WebView page, String url, boolean reload) {
    address.setText(url);
  }

  @Override
  public boolean onRenderProcessGone(WebView page, RenderProcessGoneDetail detail) {
    browser.finish();
    return true;
  }
}
