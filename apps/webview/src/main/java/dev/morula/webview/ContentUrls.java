package dev.morula.webview;

import java.util.regex.Pattern;

/**
 * The engine shows no page of a scheme that it does not know, so a {@code content:} page goes by a
 * host's name.
 */
final class ContentUrls {
  private static final Pattern ALIAS = Pattern.compile("^http://([^/]*)\\.content\\.invalid");

  private ContentUrls() {}

  static String toEngine(String url) {
    return url.replaceFirst("^content://([^/]*)", "http://$1.content.invalid");
  }

  static String toApp(String url) {
    return ALIAS.matcher(url).replaceFirst("content://$1");
  }
}
