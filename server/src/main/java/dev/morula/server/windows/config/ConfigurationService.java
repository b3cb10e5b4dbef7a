package dev.morula.server.windows.config;

import android.content.ContentResolver;
import android.content.res.Configuration;
import android.os.LocaleList;
import android.os.SystemProperties;
import android.provider.Settings;
import android.text.TextUtils;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;

/** Keeps the global configuration in step with the settings for font scale and locale. */
public final class ConfigurationService extends SystemService {
  private static final float MAX_FONT_SCALE = 10;

  private final GlobalConfiguration configuration;

  public ConfigurationService(SystemContext system) {
    super(system);
    var initial = new Configuration();
    initial.setToDefaults();
    initial.setLocales(defaultLocales());
    initial.fontWeightAdjustment = 0;
    initial.uiMode = Configuration.UI_MODE_TYPE_NORMAL | Configuration.UI_MODE_NIGHT_NO;
    initial.touchscreen = Configuration.TOUCHSCREEN_FINGER;
    initial.keyboard = Configuration.KEYBOARD_NOKEYS;
    initial.keyboardHidden = Configuration.KEYBOARDHIDDEN_NO;
    initial.hardKeyboardHidden = Configuration.HARDKEYBOARDHIDDEN_YES;
    initial.navigation = Configuration.NAVIGATION_NONAV;
    initial.navigationHidden = Configuration.NAVIGATIONHIDDEN_YES;
    initial.colorMode =
        Configuration.COLOR_MODE_WIDE_COLOR_GAMUT_NO | Configuration.COLOR_MODE_HDR_NO;
    configuration = new GlobalConfiguration(system.loop(), initial);
  }

  @Override
  public void onStart() {
    publishLocalService(GlobalConfiguration.class, configuration);
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_SYSTEM_SERVICES_READY) {
      SettingsWatch.follow(
          system,
          this::readSettings,
          Settings.System.getUriFor(Settings.System.FONT_SCALE),
          Settings.System.getUriFor(Settings.System.SYSTEM_LOCALES));
    }
  }

  private void readSettings() {
    ContentResolver settings = system.context().getContentResolver();
    float fontScale = Settings.System.getFloat(settings, Settings.System.FONT_SCALE, 1);
    String locales = Settings.System.getString(settings, Settings.System.SYSTEM_LOCALES);
    configuration.update(
        next -> {
          next.fontScale = fontScale > 0 && fontScale <= MAX_FONT_SCALE ? fontScale : 1;
          next.setLocales(
              TextUtils.isEmpty(locales) ? defaultLocales() : LocaleList.forLanguageTags(locales));
        });
  }

  private static LocaleList defaultLocales() {
    return LocaleList.forLanguageTags(SystemProperties.get("ro.product.locale"));
  }
}
