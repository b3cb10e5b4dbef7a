package dev.morula.webview;

import static java.util.Objects.requireNonNullElse;

import android.net.Uri;
import android.webkit.ValueCallback;
import android.webkit.WebStorage;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What pages have stored. The engine cannot list their origins, so each is noted when it is first
 * shown.
 */
@SuppressWarnings("rawtypes")
final class Storage extends WebStorage {
  private static final String KINDS =
      "cache_storage,file_systems,indexeddb,local_storage,service_workers,websql";

  private final Engine engine;
  private final File origins;

  Storage(Engine engine) {
    this.engine = engine;
    origins = new File(engine.profile, "origins");
  }

  void note(String origin) {
    new File(origins, Uri.encode(origin)).mkdirs();
  }

  private List<String> noted() {
    return Stream.of(requireNonNullElse(origins.list(), new String[0])).map(Uri::decode).toList();
  }

  /** The engine takes these commands only from a tab. */
  private Json ask(String method, String origin) {
    Tab tab = Tab.create(engine.connection());
    Json result =
        Connection.await(tab.send(method, Json.of("origin", origin, "storageTypes", KINDS)));
    tab.close();
    return result;
  }

  @Override
  public void deleteAllData() {
    noted().forEach(this::deleteOrigin);
  }

  @Override
  public void deleteOrigin(String origin) {
    ask("Storage.clearDataForOrigin", origin);
  }

  @Override
  public void getUsageForOrigin(String origin, ValueCallback<Long> callback) {
    callback.onReceiveValue((long) ask("Storage.getUsageAndQuota", origin).number("usage"));
  }

  @Override
  public void getQuotaForOrigin(String origin, ValueCallback<Long> callback) {
    callback.onReceiveValue((long) ask("Storage.getUsageAndQuota", origin).number("quota"));
  }

  @Override
  public void getOrigins(ValueCallback<Map> callback) {
    Map<String, Origin> all = new HashMap<>();
    for (String origin : noted()) {
      Json room = ask("Storage.getUsageAndQuota", origin);
      if (room.number("usage") > 0) {
        all.put(
            origin,
            new Origin(origin, (long) room.number("quota"), (long) room.number("usage")) {});
      }
    }
    callback.onReceiveValue(all);
  }
}
