package dev.morula.runtime.net;

import com.android.okhttp.HttpHandler;
import com.android.okhttp.HttpsHandler;
import com.android.okhttp.internal.tls.OkHostnameVerifier;
import java.net.URL;
import java.net.URLStreamHandler;
import java.net.URLStreamHandlerFactory;
import javax.net.ssl.HttpsURLConnection;
import org.jspecify.annotations.Nullable;

/** Makes {@code HttpURLConnection} Android's own, which keeps the app's cleartext policy. */
public final class UrlHandlers implements URLStreamHandlerFactory {
  private static volatile @Nullable URLStreamHandlerFactory ofApp;

  private UrlHandlers() {}

  public static void install() {
    URL.setURLStreamHandlerFactory(new UrlHandlers());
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
          case "http" -> new HttpHandler();
          case "https" -> new HttpsHandler();
          default -> null;
        };
  }
}
