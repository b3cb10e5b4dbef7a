package dev.morula.runtime.jdk.net;

import static java.util.Objects.requireNonNull;

import java.net.CookieStore;
import java.net.HttpCookie;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Android's store of cookies. It keeps them by the host that set them, and leaves it to its caller
 * to withhold a secure one.
 */
final class CookieJar implements CookieStore {
  private final Map<@Nullable URI, List<HttpCookie>> byOrigin = new HashMap<>();

  @Override
  public synchronized void add(@Nullable URI uri, HttpCookie cookie) {
    List<HttpCookie> cookies = byOrigin.computeIfAbsent(originOf(uri), _ -> new ArrayList<>());
    cookies.remove(requireNonNull(cookie));
    cookies.add(cookie);
  }

  @Override
  public synchronized List<HttpCookie> get(URI uri) {
    String host = uri.getHost();
    Stream<HttpCookie> ofDomain = getCookies().stream().filter(cookie -> isFor(cookie, host));
    return Stream.concat(ofDomain, byOrigin.getOrDefault(originOf(uri), List.of()).stream())
        .distinct()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Override
  public synchronized List<HttpCookie> getCookies() {
    byOrigin.values().forEach(cookies -> cookies.removeIf(HttpCookie::hasExpired));
    return byOrigin.values().stream().flatMap(List::stream).distinct().toList();
  }

  @Override
  public synchronized List<URI> getURIs() {
    return byOrigin.keySet().stream().filter(Objects::nonNull).toList();
  }

  @Override
  public synchronized boolean remove(@Nullable URI uri, HttpCookie cookie) {
    return byOrigin.getOrDefault(originOf(uri), new ArrayList<>()).remove(requireNonNull(cookie));
  }

  @Override
  public synchronized boolean removeAll() {
    boolean hadAny = !byOrigin.isEmpty();
    byOrigin.clear();
    return hadAny;
  }

  /** The domain of a cookie in Netscape's form covers hosts at any depth. */
  private static boolean isFor(HttpCookie cookie, @Nullable String host) {
    String domain = cookie.getDomain();
    return HttpCookie.domainMatches(domain, host)
        || (cookie.getVersion() == 0
            && domain != null
            && host != null
            && domain.lastIndexOf('.') > 0
            && host.toLowerCase(Locale.ROOT).endsWith(domain.toLowerCase(Locale.ROOT)));
  }

  private static @Nullable URI originOf(@Nullable URI uri) {
    return uri == null || uri.getHost() == null ? uri : URI.create("http://" + uri.getHost());
  }
}
