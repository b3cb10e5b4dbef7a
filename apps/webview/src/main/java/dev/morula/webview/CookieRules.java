package dev.morula.webview;

import static java.util.Objects.requireNonNullElse;

import android.net.Uri;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** RFC 6265, between a header's text and the protocol's cookie. */
final class CookieRules {
  private CookieRules() {}

  /** Apps often give a bare host, or a domain with its dot. */
  static Uri urlOf(String address) {
    return Uri.parse(
        address.contains("://") ? address : "http://" + address.replaceFirst("^\\.", ""));
  }

  /** Null if this address may not set it. */
  @SuppressWarnings({"deprecation", "JavaUtilDate"})
  static @Nullable Json parse(Uri url, String header) {
    String[] parts = header.split(";", -1);
    int equals = parts[0].indexOf('=');
    String path = requireNonNullElse(url.getPath(), "");
    Json cookie =
        Json.of(
            "name",
            parts[0].substring(0, Math.max(0, equals)).trim(),
            "value",
            parts[0].substring(equals + 1).trim(),
            "url",
            url.toString(),
            "path",
            path.lastIndexOf('/') > 0 ? path.substring(0, path.lastIndexOf('/')) : "/");
    Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Stream.of(parts)
        .skip(1)
        .map(part -> (part + "=").split("=", 2))
        .forEach(pair -> attributes.put(pair[0].trim(), pair[1].replaceFirst("=$", "").trim()));
    String domain = attributes.getOrDefault("Domain", "").replaceFirst("^\\.", "");
    if (!domain.isEmpty()
        && !("." + url.getHost()).endsWith("." + domain.toLowerCase(Locale.ROOT))) {
      return null;
    }
    String sameSite =
        Stream.of("Strict", "Lax", "None")
            .filter(value -> value.equalsIgnoreCase(attributes.get("SameSite")))
            .findFirst()
            .orElse(null);
    cookie
        .with("domain", domain.isEmpty() ? null : "." + domain)
        .with("secure", attributes.containsKey("Secure"))
        .with("httpOnly", attributes.containsKey("HttpOnly"))
        .with("sameSite", sameSite);
    if (attributes.getOrDefault("Path", "").startsWith("/")) {
      cookie.with("path", attributes.get("Path"));
    }
    try {
      if (attributes.containsKey("Max-Age")) {
        cookie.with(
            "expires",
            Math.max(
                1,
                System.currentTimeMillis() / 1000.0 + Long.parseLong(attributes.get("Max-Age"))));
      } else if (attributes.containsKey("Expires")) {
        cookie.with(
            "expires",
            Math.max(1, java.util.Date.parse(attributes.get("Expires").replace('-', ' ')) / 1000));
      }
    } catch (IllegalArgumentException unreadable) {
      // It lasts for the session.
    }
    return cookie;
  }

  static boolean isFor(Json cookie, Uri url) {
    String host = String.valueOf(url.getHost()).toLowerCase(Locale.ROOT);
    String domain = cookie.text("domain");
    String folder = cookie.text("path").replaceFirst("/?$", "/");
    return (domain.startsWith(".") ? ("." + host).endsWith(domain) : host.equals(domain))
        && (url.getPath() + "/").startsWith(folder)
        && (!cookie.flag("secure") || "https".equals(url.getScheme()) || host.equals("localhost"));
  }
}
