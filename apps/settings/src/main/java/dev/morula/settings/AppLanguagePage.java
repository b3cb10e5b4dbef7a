package dev.morula.settings;

import static java.util.Objects.requireNonNullElse;

import android.app.LocaleConfig;
import android.app.LocaleManager;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.os.LocaleList;
import com.android.internal.app.LocaleHelper;
import com.android.settings.R;
import java.util.Locale;

/** The language of one app, among those that it lists. */
public final class AppLanguagePage extends Page {
  @Override
  void fill() {
    header(namedPackage())
        .ifPresent(
            app -> {
              LocaleManager locales = getSystemService(LocaleManager.class);
              LocaleList current = locales.getApplicationLocales(app.packageName);
              row(R.string.system_default)
                  .choice(
                      current.isEmpty(),
                      () ->
                          locales.setApplicationLocales(
                              app.packageName, LocaleList.getEmptyLocaleList()));
              LocaleList supported = supportedBy(app);
              for (int i = 0; i < supported.size(); i++) {
                Locale locale = supported.get(i);
                row(LocaleHelper.getDisplayName(locale, locale, /* sentenceCase= */ true))
                    .choice(
                        locale.equals(current.get(0)),
                        () ->
                            locales.setApplicationLocales(app.packageName, new LocaleList(locale)));
              }
            });
  }

  private LocaleList supportedBy(ApplicationInfo app) {
    try {
      return requireNonNullElse(
          new LocaleConfig(createPackageContext(app.packageName, 0)).getSupportedLocales(),
          LocaleList.getEmptyLocaleList());
    } catch (PackageManager.NameNotFoundException gone) {
      return LocaleList.getEmptyLocaleList();
    }
  }
}
