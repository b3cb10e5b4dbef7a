package dev.morula.webview;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;
import org.jspecify.annotations.Nullable;

/** An object of the protocol. What is absent reads as empty, or zero. */
record Json(JSONObject raw) {
  /** Names and values in turn. A null value is left out. */
  static Json of(@Nullable Object... pairs) {
    var json = new Json(new JSONObject());
    for (int i = 0; i < pairs.length; i += 2) {
      json.with(String.valueOf(pairs[i]), pairs[i + 1]);
    }
    return json;
  }

  static Json parse(String text) {
    try {
      return new Json(new JSONObject(text));
    } catch (JSONException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** A value as JavaScript writes it. */
  static String literal(@Nullable Object value) {
    String array = new JSONArray().put(plain(value)).toString();
    return array.substring(1, array.length() - 1);
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof List<?> list) {
      var array = new JSONArray();
      list.forEach(each -> array.put(plain(each)));
      return array;
    }
    return value instanceof Json json ? json.raw : value;
  }

  Json with(String name, @Nullable Object value) {
    try {
      raw.put(name, plain(value));
      return this;
    } catch (JSONException e) {
      throw new IllegalArgumentException(e);
    }
  }

  boolean has(String name) {
    return !raw.isNull(name);
  }

  String text(String name) {
    return has(name) ? raw.optString(name) : "";
  }

  int integer(String name) {
    return raw.optInt(name);
  }

  double number(String name) {
    return raw.optDouble(name, 0);
  }

  boolean flag(String name) {
    return raw.optBoolean(name);
  }

  Json get(String name) {
    return new Json(requireNonNullElse(raw.optJSONObject(name), new JSONObject()));
  }

  JSONArray array(String name) {
    return requireNonNullElse(raw.optJSONArray(name), new JSONArray());
  }

  List<Json> list(String name) {
    JSONArray array = array(name);
    return IntStream.range(0, array.length())
        .mapToObj(i -> new Json(array.optJSONObject(i)))
        .toList();
  }

  List<String> texts(String name) {
    JSONArray array = array(name);
    return IntStream.range(0, array.length()).mapToObj(array::optString).toList();
  }

  Map<String, String> toMap() {
    Map<String, String> map = new LinkedHashMap<>();
    raw.keys().forEachRemaining(name -> map.put(name, text(name)));
    return map;
  }

  @Override
  public String toString() {
    return raw.toString();
  }
}
