package dev.morula.runtime.net;

import com.android.okhttp.HttpHandler;
import com.android.okhttp.HttpsHandler;
import com.android.okhttp.internal.tls.OkHostnameVerifier;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.net.URLStreamHandlerFactory;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.net.ssl.HttpsURLConnection;
import libcore.content.type.MimeMap;
import org.jspecify.annotations.Nullable;

/** Makes {@code HttpURLConnection} Android's own, which keeps the app's cleartext policy. */
public final class UrlHandlers implements URLStreamHandlerFactory {
  private static volatile @Nullable URLStreamHandlerFactory ofApp;

  private UrlHandlers() {}

  public static void install() {
    URL.setURLStreamHandlerFactory(new UrlHandlers());
    URLConnection.setFileNameMap(UrlHandlers::typeOf);
    HttpsURLConnection.setDefaultHostnameVerifier(OkHostnameVerifier.INSTANCE);
  }

  /** The JDK takes only one factory, so an app's goes in front of ours. */
  public static void prefer(URLStreamHandlerFactory factory) {
    ofApp = factory;
  }

  @Override
  public @Nullable URLStreamHandler createURLStreamHandler(String protocol) {
    URLStreamHandlerFactory preferred = ofApp;
    URLStreamHandler handler =
        preferred == null ? null : preferred.createURLStreamHandler(protocol);
    return handler != null
        ? handler
        : switch (protocol) {
          case "http" -> new UrlHandler(new HttpHandler(), 80);
          case "https" -> new UrlHandler(new HttpsHandler(), 443);
          default -> null;
        };
  }

  /** The longest known ending counts, and a name with no folder may be a bare extension. */
  private static @Nullable String typeOf(String reference) {
    String path = reference.split("#", 2)[0];
    if (path.endsWith("/")) {
      return "text/html";
    }
    List<String> parts = List.of(path.substring(path.lastIndexOf('/') + 1).split("\\.", -1));
    return IntStream.range(path.contains("/") ? 1 : 0, parts.size())
        .mapToObj(
            first ->
                MimeMap.getDefault()
                    .guessMimeTypeFromExtension(
                        String.join(".", parts.subList(first, parts.size()))))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
