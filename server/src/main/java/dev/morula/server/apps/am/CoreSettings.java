package dev.morula.server.apps.am;

import android.content.ContentResolver;
import android.database.ContentObserver;
import android.os.Bundle;
import android.provider.Settings;
import java.util.List;

/** The few settings that every process keeps a copy of, because views read them on each touch. */
record CoreSettings(ContentResolver resolver) {
  private static final List<String> SECURE_INTEGERS =
      List.of(Settings.Secure.LONG_PRESS_TIMEOUT, Settings.Secure.MULTI_PRESS_TIMEOUT);

  Bundle read() {
    var settings = new Bundle();
    for (String name : SECURE_INTEGERS) {
      int value = Settings.Secure.getInt(resolver, name, -1);
      if (value >= 0) {
        settings.putInt(name, value);
      }
    }
    settings.putString(
        Settings.System.TIME_12_24,
        Settings.System.getString(resolver, Settings.System.TIME_12_24));
    return settings;
  }

  void observe(Runnable onChange) {
    var observer =
        new ContentObserver(null) {
          @Override
          public void onChange(boolean selfChange) {
            onChange.run();
          }
        };
    SECURE_INTEGERS.forEach(
        name -> resolver.registerContentObserver(Settings.Secure.getUriFor(name), false, observer));
    resolver.registerContentObserver(
        Settings.System.getUriFor(Settings.System.TIME_12_24), false, observer);
  }
}
