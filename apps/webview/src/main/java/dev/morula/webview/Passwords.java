package dev.morula.webview;

import android.content.Context;
import android.content.SharedPreferences;
import android.webkit.WebViewDatabase;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The passwords for HTTP that an app has stored. Android keeps no form data or other passwords any
 * more.
 */
@SuppressWarnings("deprecation")
final class Passwords extends WebViewDatabase {
  private final SharedPreferences stored;

  Passwords(Context app) {
    stored = app.getSharedPreferences("WebViewHttpAuth", Context.MODE_PRIVATE);
  }

  @Override
  public void setHttpAuthUsernamePassword(
      @Nullable String host,
      @Nullable String realm,
      @Nullable String name,
      @Nullable String password) {
    if (host != null && realm != null) {
      stored
          .edit()
          .putString(host + " " + realm, Json.of("name", name, "password", password).toString())
          .apply();
    }
  }

  @Override
  public String @Nullable [] getHttpAuthUsernamePassword(String host, String realm) {
    String entry = stored.getString(host + " " + realm, null);
    return entry == null
        ? null
        : Stream.of("name", "password").map(Json.parse(entry).toMap()::get).toArray(String[]::new);
  }

  @Override
  public boolean hasHttpAuthUsernamePassword() {
    return !stored.getAll().isEmpty();
  }

  @Override
  public void clearHttpAuthUsernamePassword() {
    stored.edit().clear().apply();
  }

  @Override
  public boolean hasUsernamePassword() {
    return false;
  }

  @Override
  public void clearUsernamePassword() {}

  @Override
  public boolean hasFormData() {
    return false;
  }

  @Override
  public void clearFormData() {}
}
