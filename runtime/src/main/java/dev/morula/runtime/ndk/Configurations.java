package dev.morula.runtime.ndk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.app.ActivityThread;
import android.content.res.Configuration;
import android.os.Build;
import android.os.LocaleList;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.sys.Handles;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;

/** {@code android/configuration.h}, to read. */
final class Configurations {
  private Configurations() {}

  private static Configuration at(long configuration) {
    return Handles.get(configuration, Configuration.class);
  }

  public static long AConfiguration_new() {
    return Handles.add(new Configuration());
  }

  public static void AConfiguration_delete(long configuration) {
    Handles.free(configuration);
  }

  public static void AConfiguration_fromAssetManager(long configuration) {
    at(configuration)
        .setTo(
            requireNonNull(ActivityThread.currentApplication()).getResources().getConfiguration());
  }

  public static void AConfiguration_copy(long to, long from) {
    at(to).setTo(at(from));
  }

  public static void AConfiguration_getLanguage(long configuration, long out) {
    putTwo(out, configuration, Locale::getLanguage);
  }

  public static void AConfiguration_getCountry(long configuration, long out) {
    putTwo(out, configuration, Locale::getCountry);
  }

  private static void putTwo(long out, long configuration, Function<Locale, String> part) {
    LocaleList locales = at(configuration).getLocales();
    CMemory.at(out, 2)
        .put(
            Arrays.copyOf(
                (locales.isEmpty() ? "" : part.apply(locales.get(0))).getBytes(UTF_8), 2));
  }

  public static int AConfiguration_getMcc(long configuration) {
    return at(configuration).mcc;
  }

  public static int AConfiguration_getMnc(long configuration) {
    return at(configuration).mnc;
  }

  public static int AConfiguration_getOrientation(long configuration) {
    return at(configuration).orientation;
  }

  public static int AConfiguration_getTouchscreen(long configuration) {
    return at(configuration).touchscreen;
  }

  public static int AConfiguration_getDensity(long configuration) {
    return at(configuration).densityDpi;
  }

  public static int AConfiguration_getKeyboard(long configuration) {
    return at(configuration).keyboard;
  }

  public static int AConfiguration_getNavigation(long configuration) {
    return at(configuration).navigation;
  }

  public static int AConfiguration_getKeysHidden(long configuration) {
    return at(configuration).keyboardHidden;
  }

  public static int AConfiguration_getNavHidden(long configuration) {
    return at(configuration).navigationHidden;
  }

  public static int AConfiguration_getSdkVersion(long configuration) {
    return Build.VERSION.SDK_INT;
  }

  public static int AConfiguration_getScreenSize(long configuration) {
    return at(configuration).screenLayout & Configuration.SCREENLAYOUT_SIZE_MASK;
  }

  public static int AConfiguration_getScreenLong(long configuration) {
    return (at(configuration).screenLayout & Configuration.SCREENLAYOUT_LONG_MASK) >> 4;
  }

  public static int AConfiguration_getScreenRound(long configuration) {
    return at(configuration).isScreenRound() ? 2 : 1;
  }

  public static int AConfiguration_getLayoutDirection(long configuration) {
    return at(configuration).getLayoutDirection() + 1;
  }

  public static int AConfiguration_getUiModeType(long configuration) {
    return at(configuration).uiMode & Configuration.UI_MODE_TYPE_MASK;
  }

  public static int AConfiguration_getUiModeNight(long configuration) {
    return (at(configuration).uiMode & Configuration.UI_MODE_NIGHT_MASK) >> 4;
  }

  public static int AConfiguration_getScreenWidthDp(long configuration) {
    return at(configuration).screenWidthDp;
  }

  public static int AConfiguration_getScreenHeightDp(long configuration) {
    return at(configuration).screenHeightDp;
  }

  public static int AConfiguration_getSmallestScreenWidthDp(long configuration) {
    return at(configuration).smallestScreenWidthDp;
  }
}
