package dev.morula.runtime.jdk.net;

import static java.util.Objects.requireNonNullElse;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.net.UrlHandler;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * Android's URIs: a host's name may hold an underscore, and a reference is resolved by RFC 3986.
 */
@ServesApps(URI.class)
public final class AppUris {
  private AppUris() {}

  public static @Nullable String getHost(URI uri) {
    URI plain = withoutUnderscores(uri);
    if (plain == null) {
      return uri.getHost();
    }
    int start = uri.getRawAuthority().lastIndexOf('@') + 1;
    return uri.getRawAuthority().substring(start, start + plain.getHost().length());
  }

  public static int getPort(URI uri) {
    return requireNonNullElse(withoutUnderscores(uri), uri).getPort();
  }

  public static @Nullable String getUserInfo(URI uri) {
    int end = withoutUnderscores(uri) == null ? -1 : uri.getAuthority().lastIndexOf('@');
    return end < 0 ? uri.getUserInfo() : uri.getAuthority().substring(0, end);
  }

  public static URI resolve(URI base, String reference) {
    return resolve(base, URI.create(reference));
  }

  public static URI resolve(URI base, URI reference) {
    URI resolved = base.resolve(reference);
    if (base.isOpaque() || reference.isAbsolute() || reference.getRawAuthority() != null) {
      return resolved;
    }
    if (reference.getRawPath().isEmpty() && reference.getRawQuery() == null) {
      return URI.create(base.toString().split("#", 2)[0] + reference);
    }
    String path = reference.getRawPath().isEmpty() ? base.getRawPath() : resolved.getRawPath();
    String wanted = path.startsWith("/") ? UrlHandler.withoutDots(path) : path;
    if (wanted.equals(resolved.getRawPath())) {
      return resolved;
    }
    String text = resolved.toString();
    int end = text.split("[?#]", 2)[0].length();
    return URI.create(
        text.substring(0, end - resolved.getRawPath().length()) + wanted + text.substring(end));
  }

  /** What follows the base's last slash is a file's name, and no folder. */
  public static URI relativize(URI base, URI child) {
    return base.isOpaque()
            || child.isOpaque()
            || !base.getRawPath().contains("/")
            || base.normalize().getRawPath().equals(child.normalize().getRawPath())
        ? base.relativize(child)
        : base.resolve(".").relativize(child);
  }

  private static @Nullable URI withoutUnderscores(URI uri) {
    String authority = uri.getRawAuthority();
    if (uri.getHost() != null || authority == null || !authority.contains("_")) {
      return null;
    }
    URI plain = URI.create("//" + authority.replace('_', 'a'));
    return plain.getHost() == null ? null : plain;
  }
}
