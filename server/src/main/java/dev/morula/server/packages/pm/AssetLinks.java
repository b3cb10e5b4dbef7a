package dev.morula.server.packages.pm;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.util.PackageUtils;
import dev.morula.runtime.net.NetworkAccess;
import dev.morula.server.packages.state.InstalledPackage;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/** Asks a web host whether it lets a package open its links. */
final class AssetLinks {
  private static final int TIMEOUT_MILLIS = 5_000;
  private static final int MAX_BYTES = 1 << 20;

  private AssetLinks() {}

  /** The fingerprints of a package's certificates, as a host's statement writes them. */
  static List<String> fingerprintsOf(InstalledPackage installed) {
    return Stream.ofNullable(installed.apk().signing().getSignatures())
        .flatMap(Stream::of)
        .map(signature -> PackageUtils.computeSha256Digest(signature.toByteArray(), ":"))
        .toList();
  }

  /** The host's statements. As on Android, no redirect is followed. */
  static String fetch(String host) throws IOException {
    String name = host.startsWith("*.") ? host.substring(2) : host;
    NetworkAccess.checkLookup(name);
    var connection =
        (HttpURLConnection)
            URI.create("https://" + name + "/.well-known/assetlinks.json").toURL().openConnection();
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readNBytes(MAX_BYTES), UTF_8);
    }
  }

  static boolean name(String statements, String packageName, List<String> fingerprints)
      throws JSONException {
    var all = new JSONArray(statements);
    for (int i = 0; i < all.length(); i++) {
      JSONObject statement = all.getJSONObject(i);
      JSONObject target = statement.optJSONObject("target");
      if (target != null
          && target.optString("package_name").equals(packageName)
          && holds(
              statement.getJSONArray("relation"),
              List.of("delegate_permission/common.handle_all_urls"))
          && holds(target.getJSONArray("sha256_cert_fingerprints"), fingerprints)) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(JSONArray values, List<String> anyOf) {
    return IntStream.range(0, values.length())
        .mapToObj(values::optString)
        .anyMatch(anyOf::contains);
  }
}
