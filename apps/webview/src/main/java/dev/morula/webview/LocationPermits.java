package dev.morula.webview;

import static java.util.Objects.requireNonNullElse;

import android.content.Context;
import android.content.SharedPreferences;
import android.net.Uri;
import android.os.Handler;
import android.os.Looper;
import android.webkit.GeolocationPermissions;
import android.webkit.ValueCallback;
import java.util.Set;
import java.util.TreeSet;

/** The origins whose answer about the location the app has had remembered. */
final class LocationPermits extends GeolocationPermissions {
  private final SharedPreferences answers;

  LocationPermits(Context app) {
    answers = app.getSharedPreferences("WebViewGeolocation", Context.MODE_PRIVATE);
  }

  /** As Android writes one, with a slash at its end. */
  static String originOf(String url) {
    Uri parsed = Uri.parse(url);
    return parsed.getScheme() + "://" + requireNonNullElse(parsed.getEncodedAuthority(), "") + "/";
  }

  boolean knows(String origin) {
    return answers.contains(originOf(origin));
  }

  boolean allows(String origin) {
    return answers.getBoolean(originOf(origin), false);
  }

  void remember(String origin, boolean allowed) {
    answers.edit().putBoolean(originOf(origin), allowed).apply();
  }

  @Override
  public void allow(String origin) {
    remember(origin, /* allowed= */ true);
  }

  @Override
  public void clear(String origin) {
    answers.edit().remove(originOf(origin)).apply();
  }

  @Override
  public void clearAll() {
    answers.edit().clear().apply();
  }

  @Override
  public void getAllowed(String origin, ValueCallback<Boolean> callback) {
    tell(callback, allows(origin));
  }

  @Override
  public void getOrigins(ValueCallback<Set<String>> callback) {
    tell(callback, new TreeSet<>(answers.getAll().keySet()));
  }

  private static <T> void tell(ValueCallback<T> callback, T value) {
    new Handler(Looper.getMainLooper()).post(() -> callback.onReceiveValue(value));
  }
}
