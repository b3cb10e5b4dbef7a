package dev.morula.browser;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.SearchManager;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.os.Bundle;
import android.view.View;
import android.view.ViewGroup;
import android.webkit.WebChromeClient;
import android.webkit.WebSettings;
import android.webkit.WebView;
import android.widget.TextView;
import android.window.OnBackInvokedDispatcher;
import com.android.browser.R;
import org.jspecify.annotations.Nullable;

/**
 * Shows one page. A custom tab stays in its caller's task, and any other link goes to the browser's
 * own.
 */
public final class AddressActivity extends Activity {
  private static final String CUSTOM_TAB = "android.support.customtabs.extra.SESSION";

  private @Nullable WebView page;

  @Override
  protected void onCreate(@Nullable Bundle saved) {
    super.onCreate(saved);
    if (!getIntent().hasExtra(CUSTOM_TAB)
        && !isTaskRoot()
        && (getIntent().getFlags() & Intent.FLAG_ACTIVITY_NEW_TASK) == 0) {
      startActivity(
          new Intent(getIntent())
              .setFlags(
                  Intent.FLAG_ACTIVITY_NEW_TASK
                      | Intent.FLAG_ACTIVITY_CLEAR_TOP
                      | Intent.FLAG_ACTIVITY_SINGLE_TOP));
      finish();
      return;
    }
    setContentView(R.layout.address);
    address()
        .setOnEditorActionListener(
            (field, action, key) -> {
              String text = field.getText().toString().trim();
              open(text.contains(":/") || text.startsWith("about:") ? text : "http://" + text);
              return false;
            });
    getOnBackInvokedDispatcher()
        .registerOnBackInvokedCallback(
            OnBackInvokedDispatcher.PRIORITY_DEFAULT,
            () -> {
              if (page != null && page.canGoBack()) {
                page.goBack();
              } else {
                finish();
              }
            });
    onNewIntent(getIntent());
  }

  private TextView address() {
    return requireViewById(R.id.url);
  }

  @Override
  protected void onNewIntent(Intent intent) {
    setIntent(intent);
    String query = intent.getStringExtra(SearchManager.QUERY);
    boolean place = requireNonNull(intent.getComponent()).getClassName().endsWith(".Maps");
    address().setText(query != null ? query : intent.getDataString());
    if (place || query != null || intent.getData() == null) {
      notice(place ? R.string.no_maps : R.string.no_search);
    } else {
      open(intent.getData().toString());
    }
  }

  private void notice(int text) {
    TextView notice = requireViewById(R.id.notice);
    notice.setText(text);
    notice.setVisibility(View.VISIBLE);
  }

  private void open(String url) {
    if (!getPackageManager().hasSystemFeature(PackageManager.FEATURE_WEBVIEW)) {
      notice(R.string.no_pages);
      return;
    }
    if (page == null) {
      page = new WebView(this);
      page.getSettings().setJavaScriptEnabled(true);
      page.getSettings().setDomStorageEnabled(true);
      page.getSettings().setUseWideViewPort(true);
      page.getSettings()
          .setUserAgentString(
              WebSettings.getDefaultUserAgent(this)
                  .replace("; wv", "")
                  .replace("Version/4.0 ", ""));
      page.setWebChromeClient(new WebChromeClient());
      page.setWebViewClient(new Links(this, address()));
      this.<ViewGroup>requireViewById(R.id.screen)
          .addView(page, ViewGroup.LayoutParams.MATCH_PARENT, ViewGroup.LayoutParams.MATCH_PARENT);
    }
    requireViewById(R.id.notice).setVisibility(View.GONE);
    page.requestFocus();
    page.loadUrl(url);
  }

  @Override
  protected void onDestroy() {
    if (page != null) {
      page.destroy();
    }
    super.onDestroy();
  }
}
