package dev.morula.runtime.net;

import static java.util.Objects.requireNonNullElse;

import android.net.InetAddresses;
import com.android.okhttp.HttpHandler;
import dev.morula.runtime.link.Hidden;
import java.io.IOException;
import java.net.Proxy;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/** Reads and compares URLs as Android does, and opens them with Android's HTTP client. */
public final class UrlHandler extends URLStreamHandler {
  /** A backslash ends the authority, as it does in a browser. */
  private static final Pattern PARTS =
      Pattern.compile("(?://([^/\\\\?]*))?([^?]*)(?:\\?(.*))?", Pattern.DOTALL);

  private static final Pattern AUTHORITY =
      Pattern.compile("(?:([^@]*)@)?(\\[.*:.*]|[^:@\\[][^:@]*|)(?::([0-9]*))?");

  private final HttpHandler client;
  private final int defaultPort;

  UrlHandler(HttpHandler client, int defaultPort) {
    this.client = client;
    this.defaultPort = defaultPort;
  }

  /** Resolves {@code .} and {@code ..}, also where they lead above the root. */
  public static String withoutDots(String path) {
    if (!path.contains("/.")) {
      return path;
    }
    List<String> kept = new ArrayList<>();
    List<String> segments = List.of(path.split("/", -1));
    for (String segment : segments) {
      if (segment.equals("..") && kept.size() > 1) {
        kept.removeLast();
      } else if (!segment.equals(".") && !segment.equals("..")) {
        kept.add(segment);
      }
    }
    return String.join("/", kept) + (segments.getLast().matches("\\.\\.?") ? "/" : "");
  }

  /** The URL holds the parts of the one that {@code spec} is relative to. */
  @Override
  protected void parseURL(URL url, String spec, int start, int limit) {
    Matcher parts = PARTS.matcher(spec).region(start, Math.max(start, limit));
    parts.matches();
    boolean relative = parts.group(1) == null;
    String authority = relative ? url.getAuthority() : parts.group(1);
    String base = relative ? requireNonNullElse(url.getPath(), "") : "";
    String path = parts.group(2);
    if (path.isEmpty()) {
      path = base;
    } else if (!path.startsWith("/") && !path.startsWith("\\")) {
      path =
          (base.contains("/")
                  ? base.substring(0, base.lastIndexOf('/') + 1)
                  : authority == null ? "" : "/")
              + path;
    }
    set(
        url,
        authority,
        withoutDots(path),
        parts.group(3) == null && relative ? url.getQuery() : parts.group(3));
  }

  private void set(URL url, @Nullable String authority, String path, @Nullable String query) {
    Matcher server =
        AUTHORITY.matcher(
            authority == null || authority.indexOf('@') != authority.lastIndexOf('@')
                ? ""
                : authority);
    if (!server.matches()
        || (server.group(2).startsWith("[")
            && !InetAddresses.isNumericAddress(server.group(2).replaceAll("^\\[|(%.*)?]$", "")))) {
      throw new IllegalArgumentException("Invalid authority field: " + authority);
    }
    String port = requireNonNullElse(server.group(3), "");
    setURL(
        url,
        url.getProtocol(),
        server.group(2),
        port.isEmpty() ? -1 : Integer.parseInt(port),
        authority,
        server.group(1),
        path,
        query,
        url.getRef());
    if ("".equals(query)) {
      replace(url, "file", path);
    }
  }

  /** Android puts a slash between a host and a file that were given apart. */
  public static void separate(URL url) {
    String path = requireNonNullElse(url.getPath(), "");
    if (!requireNonNullElse(url.getHost(), "").isEmpty()
        && !path.isEmpty()
        && !path.startsWith("/")
        && !path.startsWith("\\")) {
      replace(url, "path", "/" + path);
      replace(url, "file", "/" + url.getFile());
    }
  }

  private static void replace(URL url, String field, String value) {
    Unsafe unsafe = Unsafe.getUnsafe();
    unsafe.putReference(url, unsafe.objectFieldOffset(URL.class, field), value);
  }

  @Override
  protected String toExternalForm(URL url) {
    return url.getProtocol()
        + ":"
        + (url.getAuthority() == null ? "" : "//" + url.getAuthority())
        + requireNonNullElse(url.getFile(), "")
        + (url.getRef() == null ? "" : "#" + url.getRef());
  }

  /** The JDK would look both hosts up. */
  @Override
  protected boolean hostsEqual(URL one, URL other) {
    return one.getHost() == null
        ? other.getHost() == null
        : one.getHost().equalsIgnoreCase(other.getHost());
  }

  @Override
  protected boolean equals(URL one, URL other) {
    return Objects.equals(one.getQuery(), other.getQuery()) && super.equals(one, other);
  }

  @Override
  protected int hashCode(URL url) {
    return Objects.hash(
        url.getRef(),
        url.getQuery(),
        url.getProtocol(),
        url.getFile(),
        url.getHost(),
        url.getPort());
  }

  @Override
  protected int getDefaultPort() {
    return defaultPort;
  }

  @Override
  protected URLConnection openConnection(URL url) throws IOException {
    return open(client, url);
  }

  @Override
  protected URLConnection openConnection(URL url, Proxy proxy) throws IOException {
    return open(client, url, proxy);
  }

  @Hidden(value = HttpHandler.class, member = "openConnection")
  private static native URLConnection open(HttpHandler client, URL url) throws IOException;

  @Hidden(value = HttpHandler.class, member = "openConnection")
  private static native URLConnection open(HttpHandler client, URL url, Proxy proxy)
      throws IOException;
}
