package dev.morula.webview;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The engine shows no page of a scheme that it does not know, so a {@code content:} page goes by a
 * host's name.
 */
final class ContentUrls {
  private static final Pattern ALIAS = Pattern.compile("^http://([^/]*)\\.content\\.invalid");

  private static final Pattern OWN = Pattern.compile("^content://([^/]*)");
  private static final Pattern MARKED = Pattern.compile("_([a-z_])");

  private ContentUrls() {}

  /** A host has no capitals, so each is marked with an underscore, as an underscore itself is. */
  static String toEngine(String url) {
    Matcher found = OWN.matcher(url);
    return !found.find()
        ? url
        : "http://"
            + found.group(1).replaceAll("[A-Z_]", "_$0").toLowerCase(Locale.ROOT)
            + ".content.invalid"
            + url.substring(found.end());
  }

  static String toApp(String url) {
    Matcher found = ALIAS.matcher(url);
    return !found.find()
        ? url
        : "content://"
            + MARKED
                .matcher(found.group(1))
                .replaceAll(mark -> mark.group(1).toUpperCase(Locale.ROOT))
            + url.substring(found.end());
  }
}
