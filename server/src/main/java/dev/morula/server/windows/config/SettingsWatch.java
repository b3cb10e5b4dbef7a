package dev.morula.server.windows.config;

import android.database.ContentObserver;
import android.net.Uri;
import dev.morula.server.core.SystemContext;

/** Follows settings, however they are changed. Usable once the settings provider runs. */
public final class SettingsWatch {
  private SettingsWatch() {}

  /** Runs {@code reader} on the loop: now, and after each change of one of the settings. */
  public static void follow(SystemContext system, Runnable reader, Uri... settings) {
    var observer =
        new ContentObserver(null) {
          @Override
          public void onChange(boolean selfChange) {
            system.loop().post(reader);
          }
        };
    for (Uri setting : settings) {
      system.context().getContentResolver().registerContentObserver(setting, false, observer);
    }
    system.loop().run(reader);
  }
}
