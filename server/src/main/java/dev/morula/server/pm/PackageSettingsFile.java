package dev.morula.server.pm;

import dev.morula.protocol.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/** {@code /data/system/packages.json}: every package's setting. */
record PackageSettingsFile(Path file) {
  List<PackageSetting> read() throws IOException {
    if (!Files.exists(file)) {
      return List.of();
    }
    try {
      var entries = new JSONArray(Files.readString(file));
      List<PackageSetting> settings = new ArrayList<>();
      for (int i = 0; i < entries.length(); i++) {
        settings.add(fromJson(entries.getJSONObject(i)));
      }
      return settings;
    } catch (JSONException e) {
      throw new IOException(file + " is damaged: " + e.getMessage(), e);
    }
  }

  void write(Collection<PackageSetting> settings) throws IOException {
    try {
      var entries = new JSONArray();
      for (PackageSetting setting : settings) {
        entries.put(toJson(setting));
      }
      AtomicFiles.write(file, entries.toString(2).getBytes(StandardCharsets.UTF_8));
    } catch (JSONException e) {
      throw new IOException("Cannot write " + file, e);
    }
  }

  private static JSONObject toJson(PackageSetting setting) throws JSONException {
    return new JSONObject()
        .put("name", setting.name())
        .put("uid", setting.uid())
        .putOpt("codeFolder", setting.codeFolder())
        .put("firstInstallTime", setting.firstInstallTime())
        .put("lastUpdateTime", setting.lastUpdateTime())
        .put("stopped", setting.stopped())
        .put("enabledStates", new JSONObject(new TreeMap<>(setting.enabledStates())))
        .put("permissionFlags", new JSONObject(new TreeMap<>(setting.permissionFlags())))
        .put("grants", new JSONArray(new TreeSet<>(setting.grants())));
  }

  private static PackageSetting fromJson(JSONObject entry) throws JSONException {
    Set<String> grants = new HashSet<>();
    JSONArray permissions = entry.getJSONArray("grants");
    for (int i = 0; i < permissions.length(); i++) {
      grants.add(permissions.getString(i));
    }
    return new PackageSetting(
        entry.getString("name"),
        entry.getInt("uid"),
        entry.has("codeFolder") ? entry.getString("codeFolder") : null,
        entry.getLong("firstInstallTime"),
        entry.getLong("lastUpdateTime"),
        entry.getBoolean("stopped"),
        integersIn(entry.getJSONObject("enabledStates")),
        grants,
        integersIn(entry.getJSONObject("permissionFlags")));
  }

  private static Map<String, Integer> integersIn(JSONObject object) throws JSONException {
    Map<String, Integer> integers = new HashMap<>();
    for (String key : object.keySet()) {
      integers.put(key, object.getInt(key));
    }
    return integers;
  }
}
