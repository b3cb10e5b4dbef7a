package dev.morula.runtime.jdk.net;

import static java.util.Objects.requireNonNullElse;

import dev.morula.runtime.link.ServesApps;
import java.io.IOException;
import java.net.CookieManager;
import java.net.CookiePolicy;
import java.net.CookieStore;
import java.net.HttpCookie;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an app gets for a {@link CookieManager}. Android's sends one header, and refuses a cookie
 * for another path than the answer's.
 */
@ServesApps(value = CookieManager.class, as = ServesApps.Role.SUBCLASS)
public class AppCookieManager extends CookieManager {
  public AppCookieManager() {
    this(null, null);
  }

  public AppCookieManager(@Nullable CookieStore store, @Nullable CookiePolicy policy) {
    super(
        store != null ? store : new CookieJar(),
        onPath(requireNonNullElse(policy, CookiePolicy.ACCEPT_ORIGINAL_SERVER)));
  }

  @Override
  public void setCookiePolicy(@Nullable CookiePolicy policy) {
    if (policy != null) {
      super.setCookiePolicy(onPath(policy));
    }
  }

  @Override
  public Map<String, List<String>> get(
      @Nullable URI uri, @Nullable Map<String, List<String>> headers) throws IOException {
    if (uri == null || headers == null) {
      throw new IllegalArgumentException("Argument is null");
    }
    boolean secure = "https".equalsIgnoreCase(uri.getScheme());
    String port = Integer.toString(uri.getPort() >= 0 ? uri.getPort() : secure ? 443 : 80);
    List<HttpCookie> cookies =
        getCookieStore().get(uri).stream()
            .filter(cookie -> isOnPath(uri, cookie) && (secure || !cookie.getSecure()))
            .filter(
                cookie ->
                    cookie.getPortlist() == null
                        || cookie.getPortlist().isEmpty()
                        || List.of(cookie.getPortlist().split(",", -1)).contains(port))
            .toList();
    // Of two cookies with one name, that with the longer path comes first.
    List<String> names = cookies.stream().map(HttpCookie::getName).toList();
    String header =
        cookies.stream()
            .sorted(
                Comparator.<HttpCookie>comparingInt(cookie -> names.indexOf(cookie.getName()))
                    .thenComparingInt(cookie -> -asFolder(cookie.getPath()).length()))
            .map(HttpCookie::toString)
            .collect(
                Collectors.joining(
                    "; ",
                    cookies.stream().allMatch(cookie -> cookie.getVersion() == 1)
                        ? "$Version=\"1\"; "
                        : "",
                    ""));
    return cookies.isEmpty() ? Map.of() : Map.of("Cookie", List.of(header));
  }

  private static CookiePolicy onPath(CookiePolicy policy) {
    return (uri, cookie) -> isOnPath(uri, cookie) && policy.shouldAccept(uri, cookie);
  }

  private static boolean isOnPath(URI uri, HttpCookie cookie) {
    return asFolder(uri.getPath()).startsWith(asFolder(cookie.getPath()));
  }

  private static String asFolder(@Nullable String path) {
    return path == null ? "/" : path.endsWith("/") ? path : path + "/";
  }
}
