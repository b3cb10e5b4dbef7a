package dev.morula.runtime.jdk;

import dev.morula.runtime.net.UrlHandlers;
import java.net.URLStreamHandlerFactory;

/** An app's own handlers of URLs. */
public final class AppUrls {
  private AppUrls() {}

  public static void setURLStreamHandlerFactory(URLStreamHandlerFactory factory) {
    UrlHandlers.prefer(factory);
  }
}
