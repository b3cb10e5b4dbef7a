package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.UrlHandlers;
import java.net.URL;
import java.net.URLStreamHandlerFactory;

/** An app's own handlers of URLs. */
@ServesApps(URL.class)
public final class AppUrls {
  private AppUrls() {}

  public static void setURLStreamHandlerFactory(URLStreamHandlerFactory factory) {
    UrlHandlers.prefer(factory);
  }
}
