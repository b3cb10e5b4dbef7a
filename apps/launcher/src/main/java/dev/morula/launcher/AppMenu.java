package dev.morula.launcher;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.app.Activity;
import android.content.Intent;
import android.content.pm.LauncherApps;
import android.graphics.drawable.Drawable;
import android.net.Uri;
import android.provider.Settings;
import android.view.View;
import android.view.ViewGroup;
import android.widget.LinearLayout;
import android.widget.PopupWindow;
import android.widget.TextView;

/** What a long press on an icon offers: the app's shortcuts, its info, and its removal. */
final class AppMenu {
  private static final int MAX_SHORTCUTS = 4;
  private static final int ICON_DP = 24;

  private final Activity launcher;
  private final float dp;
  private final LinearLayout items;
  private final PopupWindow popup;

  AppMenu(Activity launcher, App app) {
    this.launcher = launcher;
    dp = launcher.getResources().getDisplayMetrics().density;
    items = new LinearLayout(launcher);
    items.setOrientation(LinearLayout.VERTICAL);
    popup =
        new PopupWindow(
            items,
            ViewGroup.LayoutParams.WRAP_CONTENT,
            ViewGroup.LayoutParams.WRAP_CONTENT,
            /* focusable= */ true);
    popup.setBackgroundDrawable(launcher.getDrawable(R.drawable.card));
    popup.setElevation(6 * dp);
    addShortcuts(app);
    Uri uri = Uri.fromParts("package", app.component.getPackageName(), null);
    addAction(
        R.string.app_info,
        R.drawable.info,
        new Intent(Settings.ACTION_APPLICATION_DETAILS_SETTINGS, uri));
    if (app.removable) {
      addAction(R.string.uninstall, R.drawable.remove, new Intent(Intent.ACTION_DELETE, uri));
    }
  }

  PopupWindow showAt(View icon) {
    popup.showAsDropDown(icon);
    return popup;
  }

  private void addShortcuts(App app) {
    LauncherApps apps = launcher.getSystemService(LauncherApps.class);
    var query =
        new LauncherApps.ShortcutQuery()
            .setPackage(app.component.getPackageName())
            .setQueryFlags(
                LauncherApps.ShortcutQuery.FLAG_MATCH_MANIFEST
                    | LauncherApps.ShortcutQuery.FLAG_MATCH_DYNAMIC);
    requireNonNull(apps.getShortcuts(query, android.os.Process.myUserHandle())).stream()
        .limit(MAX_SHORTCUTS)
        .forEach(
            shortcut -> {
              Drawable icon =
                  requireNonNullElse(apps.getShortcutIconDrawable(shortcut, 0), app.icon());
              add(
                  requireNonNullElse(shortcut.getShortLabel(), app.label),
                  new RoundIcon(icon),
                  () -> apps.startShortcut(shortcut, null, null));
            });
  }

  private void addAction(int label, int icon, Intent intent) {
    Drawable tinted = requireNonNull(launcher.getDrawable(icon)).mutate();
    tinted.setTint(launcher.getColor(R.color.on_surface_variant));
    add(
        launcher.getText(label),
        tinted,
        () ->
            launcher.startActivity(
                intent.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TASK)));
  }

  private void add(CharSequence label, Drawable icon, Runnable action) {
    var item = (TextView) launcher.getLayoutInflater().inflate(R.layout.menu_item, items, false);
    icon.setBounds(0, 0, Math.round(ICON_DP * dp), Math.round(ICON_DP * dp));
    item.setCompoundDrawablesRelative(icon, null, null, null);
    item.setText(label);
    item.setOnClickListener(
        view -> {
          popup.dismiss();
          Launcher.attempt(launcher, action);
        });
    items.addView(item);
  }
}
