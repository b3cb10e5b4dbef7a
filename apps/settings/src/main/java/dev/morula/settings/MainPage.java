package dev.morula.settings;

import android.content.Intent;
import android.os.Build;
import android.provider.Settings;
import android.view.View;
import com.android.settings.R;
import java.util.Locale;

/** The list of the other pages. */
public final class MainPage extends Page {
  @Override
  void fill() {
    requireViewById(R.id.up).setVisibility(View.INVISIBLE);
    group(0);
    row(R.string.network)
        .symbol(R.drawable.network)
        .summary(getText(R.string.network_summary))
        .opens(new Intent(this, NetworkPage.class));
    row(R.string.apps)
        .symbol(R.drawable.apps)
        .summary(getText(R.string.apps_summary))
        .opens(new Intent(this, AppsPage.class));
    row(R.string.display)
        .symbol(R.drawable.display)
        .summary(getText(R.string.display_summary))
        .opens(new Intent(this, DisplayPage.class));
    group(0);
    row(R.string.language)
        .symbol(R.drawable.language)
        .summary(Locale.getDefault().getDisplayName())
        .opens(new Intent(this, LanguagePage.class));
    row(R.string.accessibility)
        .symbol(R.drawable.accessibility)
        .opens(new Intent(this, AccessibilityPage.class));
    row(R.string.default_home).symbol(R.drawable.home).opens(new Intent(this, HomePage.class));
    row(R.string.about)
        .symbol(R.drawable.info)
        .summary(Build.MODEL)
        .opens(new Intent(this, AboutPage.class));
    group(0);
    row(R.string.notifications)
        .opens(
            new Intent(this, AppsPage.class)
                .setAction(Settings.ACTION_ALL_APPS_NOTIFICATION_SETTINGS));
    row(R.string.sound).opens(new Intent(this, SoundPage.class));
    row(R.string.location).opens(new Intent(this, LocationPage.class));
    row(R.string.battery).opens(new Intent(this, BatteryPage.class));
    row(R.string.storage).opens(new Intent(this, StoragePage.class));
    row(R.string.security).opens(new Intent(this, SecurityPage.class));
    row(R.string.accounts).opens(new Intent(this, AccountsPage.class));
    row(R.string.default_apps).opens(new Intent(this, DefaultAppsPage.class));
    row(R.string.special_access).opens(new Intent(this, SpecialAccessPage.class));
    row(R.string.keyboards).opens(new Intent(this, KeyboardsPage.class));
    row(R.string.date_time).opens(new Intent(this, DatePage.class));
    row(R.string.developer).opens(new Intent(this, DeveloperPage.class));
  }
}
