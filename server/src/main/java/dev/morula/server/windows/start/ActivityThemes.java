package dev.morula.server.windows.start;

import android.content.pm.ActivityInfo;
import android.content.res.AssetManager;
import android.content.res.Resources;
import android.content.res.TypedArray;
import android.util.LruCache;

/** Reads from an activity's theme whether it hides what is behind it. Safe on any thread. */
final class ActivityThemes {
  private static final int CACHED_THEMES = 256;

  /** In ascending order, as {@code obtainStyledAttributes} needs them. */
  private static final int[] SEE_THROUGH = {
    android.R.attr.windowIsFloating, android.R.attr.windowIsTranslucent
  };

  /** Each install has a path of its own, so an entry cannot go stale. */
  private record Key(String apk, int theme) {}

  private final LruCache<Key, Boolean> opaque = new LruCache<>(CACHED_THEMES);

  boolean isOpaque(ActivityInfo activity) {
    var key = new Key(activity.applicationInfo.sourceDir, activity.getThemeResource());
    if (key.theme() == Resources.ID_NULL) {
      return true;
    }
    Boolean known = opaque.get(key);
    if (known == null) {
      known = read(key);
      opaque.put(key, known);
    }
    return known;
  }

  private static boolean read(Key key) {
    try (var assets = new AssetManager()) {
      assets.addAssetPath(key.apk());
      Resources system = Resources.getSystem();
      Resources.Theme theme =
          new Resources(assets, system.getDisplayMetrics(), system.getConfiguration()).newTheme();
      theme.applyStyle(key.theme(), true);
      try (TypedArray values = theme.obtainStyledAttributes(SEE_THROUGH)) {
        return !values.getBoolean(0, false) && !values.getBoolean(1, false);
      }
    }
  }
}
