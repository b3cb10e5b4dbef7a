package dev.morula.runtime.jdk;

import static java.util.Objects.requireNonNullElse;

import dev.morula.runtime.link.ServesApps;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** On Android a host's name may hold an underscore. For the JDK, such a URI has no host. */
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

  private static @Nullable URI withoutUnderscores(URI uri) {
    String authority = uri.getRawAuthority();
    if (uri.getHost() != null || authority == null || !authority.contains("_")) {
      return null;
    }
    URI plain = URI.create("//" + authority.replace('_', 'a'));
    return plain.getHost() == null ? null : plain;
  }
}
