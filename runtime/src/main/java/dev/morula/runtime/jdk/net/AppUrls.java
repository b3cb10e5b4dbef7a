package dev.morula.runtime.jdk.net;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.UrlHandler;
import dev.morula.runtime.net.UrlHandlers;
import java.io.IOException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandlerFactory;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The URLs that an app makes, and its own handlers of them. */
@ServesApps({URL.class, URLConnection.class})
public final class AppUrls {
  private AppUrls() {}

  public static void setURLStreamHandlerFactory(URLStreamHandlerFactory factory) {
    UrlHandlers.prefer(factory);
  }

  @ServesApps(value = URL.class, as = ServesApps.Role.ANY_NEW_OBJECT)
  public static void separate(Object made) {
    UrlHandler.separate((URL) made);
  }

  /** What has no type is given as a stream. */
  public static Object getContent(URLConnection connection) throws IOException {
    return connection.getContentType() == null
        ? connection.getInputStream()
        : connection.getContent();
  }

  public static @Nullable Object getContent(URLConnection connection, Class<?>[] types)
      throws IOException {
    if (connection.getContentType() != null) {
      return connection.getContent(types);
    }
    Object content = connection.getInputStream();
    return Stream.of(types).anyMatch(type -> type.isInstance(content)) ? content : null;
  }
}
