package dev.morula.webview;

import android.os.Build;
import android.os.LocaleList;
import android.webkit.WebViewFactory;
import java.util.List;
import java.util.stream.Stream;

/** How a WebView introduces itself, to servers and to scripts. */
final class UserAgent {
  private UserAgent() {}

  static String standard() {
    return "Mozilla/5.0 (Linux; Android %s; %s Build/%s; wv) AppleWebKit/537.36 (KHTML, like Gecko) Version/4.0 Chrome/%s Mobile Safari/537.36"
        .formatted(Build.VERSION.RELEASE, Build.MODEL, Build.ID, version());
  }

  /** The parameters of the engine's command. */
  static Json override(String text, LocaleList locales) {
    Json hints =
        Json.of(
            "brands",
            brands(String.valueOf(majorVersion())),
            "fullVersionList",
            brands(version()),
            "platform",
            "Android",
            "platformVersion",
            Build.VERSION.RELEASE + ".0.0",
            "architecture",
            "",
            "model",
            Build.MODEL,
            "mobile",
            true);
    return Json.of(
        "userAgent",
        text,
        "acceptLanguage",
        locales.toLanguageTags(),
        "platform",
        "Linux x86_64",
        "userAgentMetadata",
        hints);
  }

  private static List<Json> brands(String version) {
    return Stream.of("Android WebView", "Chromium")
        .map(brand -> Json.of("brand", brand, "version", version))
        .toList();
  }

  /** The engine's. */
  static int majorVersion() {
    return Integer.parseInt(version().replaceFirst("\\..*", ""));
  }

  private static String version() {
    return String.valueOf(WebViewFactory.getLoadedPackageInfo().versionName);
  }
}
