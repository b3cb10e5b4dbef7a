package dev.morula.webview;

import android.net.http.SslCertificate;
import android.os.Bundle;
import android.view.View;
import android.webkit.WebView;
import android.webkit.WebViewProvider;
import android.webkit.WebViewRenderProcessClient;
import java.io.BufferedWriter;
import java.io.File;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The calls of a WebView that do nothing on Android any more, and those that Morula lacks and
 * counts.
 */
@SuppressWarnings("deprecation")
abstract class RarerCalls implements WebViewProvider {
  private int priority = WebView.RENDERER_PRIORITY_IMPORTANT;
  private boolean waived;
  private @Nullable WebViewRenderProcessClient rendererClient;

  @Override
  public void setRendererPriorityPolicy(int requested, boolean waivedWhenUnseen) {
    priority = requested;
    waived = waivedWhenUnseen;
  }

  @Override
  public int getRendererRequestedPriority() {
    return priority;
  }

  @Override
  public boolean getRendererPriorityWaivedWhenNotVisible() {
    return waived;
  }

  @Override
  public void setWebViewRenderProcessClient(
      @Nullable Executor executor, @Nullable WebViewRenderProcessClient client) {
    rendererClient = client;
    if (client != null) {
      Limits.report("word of a hung renderer");
    }
  }

  @Override
  public @Nullable WebViewRenderProcessClient getWebViewRenderProcessClient() {
    return rendererClient;
  }

  @Override
  public boolean overlayHorizontalScrollbar() {
    return true;
  }

  @Override
  public void setHorizontalScrollbarOverlay(boolean overlay) {}

  @Override
  public void setVerticalScrollbarOverlay(boolean overlay) {}

  @Override
  public void setCertificate(SslCertificate certificate) {}

  @Override
  public void savePassword(String host, String name, String password) {}

  @Override
  public void invokeZoomPicker() {}

  @Override
  public void freeMemory() {}

  @Override
  public void clearFormData() {}

  @Override
  public void setMapTrackballToArrowKeys(boolean map) {}

  @Override
  public void dumpViewHierarchyWithProperties(BufferedWriter out, int level) {}

  @Override
  public void notifyFindDialogDismissed() {}

  @Override
  public boolean overlayVerticalScrollbar() {
    return false;
  }

  @Override
  public boolean savePicture(Bundle state, File file) {
    return false;
  }

  @Override
  public boolean restorePicture(Bundle state, File file) {
    return false;
  }

  @Override
  public boolean isPrivateBrowsingEnabled() {
    return false;
  }

  @Override
  public boolean showFindDialog(String text, boolean keyboard) {
    return false;
  }

  @Override
  public int getVisibleTitleHeight() {
    return 0;
  }

  @Override
  public @Nullable String getTouchIconUrl() {
    return null;
  }

  @Override
  public @Nullable View findHierarchyView(String type, int hash) {
    return null;
  }
}
