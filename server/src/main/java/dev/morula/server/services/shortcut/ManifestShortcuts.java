package dev.morula.server.services.shortcut;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.content.pm.ShortcutInfo;
import android.content.res.Resources;
import android.content.res.TypedArray;
import android.content.res.XmlResourceParser;
import android.os.UserHandle;
import android.util.Slog;
import com.android.internal.R;
import com.android.internal.util.XmlUtils;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;

/** Reads the shortcuts that a package's launcher activities declare. */
record ManifestShortcuts(Context context, PackageRegistry registry) {
  private static final String META_DATA = "android.app.shortcuts";

  /** Those of one package, or of all. */
  List<ActivityInfo> launcherActivities(@Nullable String packageName) {
    Intent main =
        new Intent(Intent.ACTION_MAIN)
            .addCategory(Intent.CATEGORY_LAUNCHER)
            .setPackage(packageName);
    return registry
        .snapshot()
        .resolver()
        .query(ComponentKind.ACTIVITY, main, null, PackageManager.GET_META_DATA)
        .stream()
        .map(it -> it.activityInfo)
        .toList();
  }

  List<ShortcutInfo> of(String packageName) {
    List<ShortcutInfo> all = new ArrayList<>();
    for (ActivityInfo activity : launcherActivities(packageName)) {
      int xml = activity.metaData == null ? 0 : activity.metaData.getInt(META_DATA);
      try {
        if (xml != 0) {
          read(resourcesOf(activity.applicationInfo), xml, activity.getComponentName(), all);
        }
      } catch (IOException | XmlPullParserException | RuntimeException e) {
        Slog.e("ShortcutService", "Cannot read the shortcuts of " + activity.name, e);
      }
    }
    return all;
  }

  Resources resourcesOf(ApplicationInfo app) {
    try {
      return context.getPackageManager().getResourcesForApplication(app);
    } catch (PackageManager.NameNotFoundException e) {
      throw new IllegalArgumentException("Cannot open the resources of " + app.packageName, e);
    }
  }

  private void read(Resources resources, int xml, ComponentName activity, List<ShortcutInfo> all)
      throws IOException, XmlPullParserException {
    try (XmlResourceParser parser = resources.getXml(xml)) {
      while (parser.next() != XmlPullParser.END_DOCUMENT) {
        if (parser.getEventType() == XmlPullParser.START_TAG
            && parser.getName().equals("shortcut")) {
          ShortcutInfo shortcut = readOne(resources, parser, activity, all.size());
          if (shortcut != null) {
            all.add(shortcut);
          }
        }
      }
    }
  }

  /** Null if it is disabled, or lacks what a shortcut needs. */
  private static @Nullable ShortcutInfo readOne(
      Resources resources, XmlResourceParser parser, ComponentName activity, int rank)
      throws IOException, XmlPullParserException {
    TypedArray attributes = resources.obtainAttributes(parser, R.styleable.Shortcut);
    String id = attributes.getString(R.styleable.Shortcut_shortcutId);
    String label = attributes.getString(R.styleable.Shortcut_shortcutShortLabel);
    String longLabel = attributes.getString(R.styleable.Shortcut_shortcutLongLabel);
    boolean enabled = attributes.getBoolean(R.styleable.Shortcut_enabled, true);
    int icon = attributes.getResourceId(R.styleable.Shortcut_icon, 0);
    attributes.recycle();
    List<Intent> intents = new ArrayList<>();
    int depth = parser.getDepth();
    while (XmlUtils.nextElementWithin(parser, depth)) {
      if (parser.getName().equals("intent")) {
        intents.add(Intent.parseIntent(resources, parser, parser));
      }
    }
    if (id == null || label == null || !enabled || intents.isEmpty()) {
      return null;
    }
    intents
        .getFirst()
        .addFlags(
            Intent.FLAG_ACTIVITY_NEW_TASK
                | Intent.FLAG_ACTIVITY_CLEAR_TASK
                | Intent.FLAG_ACTIVITY_TASK_ON_HOME);
    int flags =
        ShortcutInfo.FLAG_MANIFEST
            | ShortcutInfo.FLAG_IMMUTABLE
            | ShortcutInfo.FLAG_STRINGS_RESOLVED
            | (icon == 0 ? 0 : ShortcutInfo.FLAG_HAS_ICON_RES);
    return new ShortcutInfo(
        UserHandle.USER_SYSTEM,
        id,
        activity.getPackageName(),
        activity,
        null,
        label,
        0,
        null,
        longLabel,
        0,
        null,
        null,
        0,
        null,
        null,
        intents.toArray(new Intent[0]),
        rank,
        null,
        0,
        flags,
        icon,
        null,
        null,
        null,
        ShortcutInfo.DISABLED_REASON_NOT_DISABLED,
        null,
        null,
        null,
        null);
  }
}
