package dev.morula.server.packages.state;

import dev.morula.protocol.files.StateFiles;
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
public record PackageSettingsFile(Path file) {
  public List<PackageSetting> read() throws IOException {
    if (!Files.exists(file)) {
      return List.of();
    }
    try {
      var entries = new JSONArray(Files.readString(file));
      List<PackageSetting> settings = new ArrayList<>();
      for (int i = 0; i < entries.length(); i++) {
        settings.add(settingIn(entries.getJSONObject(i)));
      }
      return settings;
    } catch (JSONException | NumberFormatException e) {
      throw new IOException(file + " is damaged: " + e.getMessage(), e);
    }
  }

  void write(Collection<PackageSetting> settings) throws IOException {
    try {
      var entries = new JSONArray();
      for (PackageSetting setting : settings) {
        entries.put(toJson(setting));
      }
      StateFiles.write(file, entries.toString(1).getBytes(StandardCharsets.UTF_8));
    } catch (JSONException e) {
      throw new IOException("Cannot write " + file, e);
    }
  }

  private static JSONObject toJson(PackageSetting setting) throws JSONException {
    var users = new JSONObject();
    for (int user : new TreeSet<>(setting.users().keySet())) {
      users.put(String.valueOf(user), toJson(setting.stateOf(user)));
    }
    return new JSONObject()
        .put("name", setting.name())
        .put("appId", setting.appId())
        .putOpt("codeFolder", setting.codeFolder())
        .put("firstInstallTime", setting.firstInstallTime())
        .put("lastUpdateTime", setting.lastUpdateTime())
        .putOpt("installer", setting.installerName())
        .put("forceQueryable", setting.forceQueryable())
        .put("users", users);
  }

  private static JSONObject toJson(UserState state) throws JSONException {
    var preferred = new JSONArray();
    for (PreferredActivity choice : state.preferred()) {
      preferred.put(
          new JSONObject()
              .put("class", choice.className())
              .put("filter", choice.filterXml())
              .put("among", new JSONArray(new TreeSet<>(choice.among()))));
    }
    return new JSONObject()
        .put("installed", state.installed())
        .put("stopped", state.stopped())
        .put("enabledStates", new JSONObject(new TreeMap<>(state.enabledStates())))
        .put("permissionFlags", new JSONObject(new TreeMap<>(state.permissionFlags())))
        .put("grants", new JSONArray(new TreeSet<>(state.grants())))
        .put("preferred", preferred)
        .putOpt("links", state.links().equals(AppLinks.UNASKED) ? null : toJson(state.links()));
  }

  private static PackageSetting settingIn(JSONObject entry) throws JSONException {
    Map<Integer, UserState> states = new HashMap<>();
    JSONObject users = entry.getJSONObject("users");
    for (String user : users.keySet()) {
      states.put(Integer.valueOf(user), stateIn(users.getJSONObject(user)));
    }
    return new PackageSetting(
        entry.getString("name"),
        entry.getInt("appId"),
        entry.optString("codeFolder", null),
        entry.getLong("firstInstallTime"),
        entry.getLong("lastUpdateTime"),
        entry.optString("installer", null),
        entry.getBoolean("forceQueryable"),
        states);
  }

  private static UserState stateIn(JSONObject entry) throws JSONException {
    List<PreferredActivity> preferred = new ArrayList<>();
    JSONArray choices = entry.getJSONArray("preferred");
    for (int i = 0; i < choices.length(); i++) {
      JSONObject choice = choices.getJSONObject(i);
      preferred.add(
          new PreferredActivity(
              choice.getString("class"),
              choice.getString("filter"),
              stringsIn(choice.getJSONArray("among"))));
    }
    return new UserState(
        entry.getBoolean("installed"),
        entry.getBoolean("stopped"),
        integersIn(entry.getJSONObject("enabledStates")),
        stringsIn(entry.getJSONArray("grants")),
        integersIn(entry.getJSONObject("permissionFlags")),
        preferred,
        entry.has("links") ? linksIn(entry.getJSONObject("links")) : AppLinks.UNASKED);
  }

  private static JSONObject toJson(AppLinks links) throws JSONException {
    return new JSONObject()
        .put("verified", new JSONObject(new TreeMap<>(links.verified())))
        .put("selected", new JSONArray(new TreeSet<>(links.selected())))
        .put("allowed", links.allowed());
  }

  private static AppLinks linksIn(JSONObject entry) throws JSONException {
    Map<String, String> verified = new HashMap<>();
    JSONObject states = entry.getJSONObject("verified");
    for (String host : states.keySet()) {
      verified.put(host, states.getString(host));
    }
    return new AppLinks(
        verified, stringsIn(entry.getJSONArray("selected")), entry.getBoolean("allowed"));
  }

  private static Set<String> stringsIn(JSONArray array) throws JSONException {
    Set<String> strings = new HashSet<>();
    for (int i = 0; i < array.length(); i++) {
      strings.add(array.getString(i));
    }
    return strings;
  }

  private static Map<String, Integer> integersIn(JSONObject object) throws JSONException {
    Map<String, Integer> integers = new HashMap<>();
    for (String key : object.keySet()) {
      integers.put(key, object.getInt(key));
    }
    return integers;
  }
}
