package dev.morula.settings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.content.ContentResolver;
import android.net.Uri;
import android.os.Binder;
import android.os.ParcelFileDescriptor;
import android.provider.MediaStore;
import android.provider.Settings;
import android.text.TextUtils;
import java.io.FileNotFoundException;
import java.util.HashMap;
import java.util.Map;

/** The settings that name the device's ringtone, notification sound and alarm. */
final class DefaultTones {
  /** The media provider's first three tones. */
  private static final Map<String, Integer> IDS =
      Map.of(
          Settings.System.RINGTONE,
          1,
          Settings.System.NOTIFICATION_SOUND,
          2,
          Settings.System.ALARM_ALERT,
          3);

  private DefaultTones() {}

  /** A new device's settings, with the tones added. */
  static Map<String, String> addedTo(Map<String, String> others) {
    Map<String, String> all = new HashMap<>(others);
    IDS.forEach(
        (name, id) ->
            all.put(
                name,
                MediaStore.Audio.Media.getContentUri(MediaStore.VOLUME_INTERNAL, id).toString()));
    return all;
  }

  /** Opens the tone that a setting's URI, or that of its cache, stands for. */
  static ParcelFileDescriptor open(ContentResolver resolver, Uri uri, SettingsTable settings)
      throws FileNotFoundException {
    String name = requireNonNullElse(uri.getLastPathSegment(), "").replaceFirst("_cache$", "");
    String tone = IDS.containsKey(name) ? settings.get(name) : null;
    if (TextUtils.isEmpty(tone)) {
      throw new FileNotFoundException("No sound is set for " + uri);
    }
    long identity = Binder.clearCallingIdentity();
    try {
      return requireNonNull(resolver.openFileDescriptor(Uri.parse(tone), "r"));
    } finally {
      Binder.restoreCallingIdentity(identity);
    }
  }
}
