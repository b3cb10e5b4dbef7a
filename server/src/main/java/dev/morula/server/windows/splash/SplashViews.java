package dev.morula.server.windows.splash;

import android.content.Context;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.content.res.TypedArray;
import android.graphics.Color;
import android.graphics.drawable.ColorDrawable;
import android.graphics.drawable.Drawable;
import android.graphics.drawable.GradientDrawable;
import android.os.UserHandle;
import android.window.SplashScreenView;
import com.android.internal.R;

/** Builds an activity's splash screen from its theme. On the main thread. */
final class SplashViews {
  /** AOSP's {@code starting_surface_icon_size}, and the size of an icon that has no background. */
  private static final int ICON_DP = 160;

  private static final int BARE_ICON_DP = 288;
  private static final int BRANDING_WIDTH_DP = 200;
  private static final int BRANDING_HEIGHT_DP = 80;

  private SplashViews() {}

  static SplashScreenView of(Context system, ActivityInfo activity)
      throws PackageManager.NameNotFoundException {
    Context app =
        system.createPackageContextAsUser(
            activity.packageName,
            Context.CONTEXT_RESTRICTED,
            UserHandle.getUserHandleForUid(activity.applicationInfo.uid));
    app.setTheme(
        activity.getThemeResource() == 0
            ? android.R.style.Theme_DeviceDefault_DayNight
            : activity.getThemeResource());
    float dp = app.getResources().getDisplayMetrics().density;
    try (TypedArray theme = app.obtainStyledAttributes(R.styleable.Window)) {
      Drawable icon = theme.getDrawable(R.styleable.Window_windowSplashScreenAnimatedIcon);
      int behind =
          theme.getColor(
              R.styleable.Window_windowSplashScreenIconBackgroundColor, Color.TRANSPARENT);
      var disc = new GradientDrawable();
      disc.setShape(GradientDrawable.OVAL);
      disc.setColor(behind);
      return new SplashScreenView.Builder(system)
          .setBackgroundColor(backgroundOf(app, theme))
          .setCenterViewDrawable(
              icon != null ? icon : activity.loadIcon(system.getPackageManager()))
          .setIconBackground(disc)
          .setIconSize(
              Math.round(
                  dp * (icon != null && behind == Color.TRANSPARENT ? BARE_ICON_DP : ICON_DP)))
          .setBrandingDrawable(
              theme.getDrawable(R.styleable.Window_windowSplashScreenBrandingImage),
              Math.round(dp * BRANDING_WIDTH_DP),
              Math.round(dp * BRANDING_HEIGHT_DP))
          .build();
    }
  }

  private static int backgroundOf(Context app, TypedArray theme) {
    int named = theme.getColor(R.styleable.Window_windowSplashScreenBackground, Color.TRANSPARENT);
    if (named != Color.TRANSPARENT) {
      return named;
    }
    if (theme.getDrawable(R.styleable.Window_windowBackground) instanceof ColorDrawable plain
        && plain.getAlpha() == 255) {
      return plain.getColor();
    }
    try (TypedArray colours =
        app.obtainStyledAttributes(new int[] {android.R.attr.colorBackground})) {
      return colours.getColor(0, Color.WHITE) | Color.BLACK;
    }
  }
}
