package dev.morula.launcher;

import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;
import static android.content.Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.graphics.drawable.Drawable;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of the grid: one launcher activity. */
final class App {
  final ComponentName component;
  final String label;
  final boolean removable;
  private final ResolveInfo activity;
  private final PackageManager packages;
  private @Nullable Drawable icon;

  private App(ResolveInfo activity, PackageManager packages) {
    component = new ComponentName(activity.activityInfo.packageName, activity.activityInfo.name);
    label = activity.loadLabel(packages).toString();
    this.activity = activity;
    this.packages = packages;
    removable = !activity.activityInfo.applicationInfo.isSystemApp();
  }

  /** Every launcher activity, in the order of their labels. */
  static List<App> installed(PackageManager packages) {
    List<App> apps = new ArrayList<>();
    for (ResolveInfo activity : packages.queryIntentActivities(mainIntent(), 0)) {
      apps.add(new App(activity, packages));
    }
    // A collator takes long to make, and ASCII needs none.
    boolean ascii = apps.stream().allMatch(app -> app.label.chars().allMatch(c -> c < 128));
    Comparator<? super String> order =
        ascii ? String.CASE_INSENSITIVE_ORDER : Collator.getInstance();
    apps.sort(Comparator.comparing(app -> app.label, order));
    return apps;
  }

  /** Loaded when it is first shown, which for most apps is not at boot. */
  Drawable icon() {
    if (icon == null) {
      icon = activity.loadIcon(packages);
    }
    return icon;
  }

  /** The intent of Android's launchers, which brings an existing task back as it was left. */
  Intent launchIntent() {
    return mainIntent()
        .setComponent(component)
        .addFlags(FLAG_ACTIVITY_NEW_TASK | FLAG_ACTIVITY_RESET_TASK_IF_NEEDED);
  }

  private static Intent mainIntent() {
    return new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_LAUNCHER);
  }
}
