package dev.morula.webview;

import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.net.Uri;
import android.util.Log;
import android.webkit.WebResourceResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Fetches a page's icon after its load, which a headless engine does not. */
final class Icons {
  private static final int MOST_BYTES = 1 << 20;

  private final Provider provider;
  private volatile @Nullable Bitmap current;

  Icons(Provider provider) {
    this.provider = provider;
    provider.page.on(
        "Page.frameNavigated",
        event -> {
          if (!event.get("frame").has("parentId")) {
            current = null;
          }
        });
    provider.page.on(
        "Page.loadEventFired", event -> provider.page.evaluate(Scripts.call("icons"), this::take));
  }

  @Nullable Bitmap current() {
    return current;
  }

  private void take(Json found) {
    for (Json touch : found.list("touch")) {
      provider.post(
          () ->
              provider
                  .chrome()
                  .onReceivedTouchIconUrl(
                      provider.view, touch.text("url"), touch.flag("precomposed")));
    }
    if (found.has("icon")) {
      provider.engine.background.execute(() -> fetch(found.text("icon"), found.text("page")));
    }
  }

  private void fetch(String url, String page) {
    try {
      byte[] file = read(url);
      Bitmap icon = BitmapFactory.decodeByteArray(file, 0, file.length);
      if (icon != null) {
        provider.post(
            () -> {
              if (provider.navigation.setIcon(ContentUrls.toApp(page), icon)) {
                current = icon;
                provider.chrome().onReceivedIcon(provider.view, icon);
              }
            });
      }
    } catch (IOException | SecurityException | IllegalArgumentException e) {
      Log.d(Engine.TAG, "No icon: " + e);
    }
  }

  /** Empty if there is none. */
  private byte[] read(String url) throws IOException {
    if (url.startsWith("data:")) {
      return Base64.getMimeDecoder().decode(Uri.decode(url.substring(url.indexOf(',') + 1)));
    }
    var request = Request.of(provider.engine.connection(), url);
    WebResourceResponse given = provider.client.shouldInterceptRequest(provider.view, request);
    if (given == null && LocalContent.serves(request.getUrl())) {
      given = provider.loader.localContent().open(request.getUrl());
    }
    if (given != null) {
      try (InputStream in = given.getData()) {
        return in == null ? new byte[0] : in.readNBytes(MOST_BYTES);
      }
    }
    return provider.settings.getBlockNetworkLoads() || Loader.isForbiddenCleartext(request.getUrl())
        ? new byte[0]
        : download(url);
  }

  private byte[] download(String url) {
    Page page = provider.page;
    Json options =
        Json.of(
            "disableCache",
            provider.settings.getCacheMode() == PageSettings.LOAD_NO_CACHE,
            "includeCredentials",
            true);
    String stream =
        Connection.await(
                page.ask(
                    "Network.loadNetworkResource",
                    "frameId",
                    page.target(),
                    "url",
                    url,
                    "options",
                    options))
            .get("resource")
            .text("stream");
    var file = new ByteArrayOutputStream();
    for (boolean more = !stream.isEmpty(); more && file.size() < MOST_BYTES; ) {
      Json part = Connection.await(page.ask("IO.read", "handle", stream));
      more = part.flag("base64Encoded") && !part.flag("eof");
      if (part.flag("base64Encoded")) {
        file.writeBytes(Base64.getDecoder().decode(part.text("data")));
      }
    }
    page.send("IO.close", "handle", stream);
    return file.toByteArray();
  }
}
