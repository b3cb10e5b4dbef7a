package dev.morula.server.packages.parsing;

import android.content.pm.FeatureInfo;
import android.content.pm.PackageManager;
import dev.morula.runtime.app.WebViewEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The hardware and software that the device has. What is not listed is absent. */
public final class SystemFeatures {
  private static final List<String> ALWAYS =
      List.of(
          PackageManager.FEATURE_APP_WIDGETS,
          PackageManager.FEATURE_AUDIO_OUTPUT,
          PackageManager.FEATURE_MICROPHONE,
          PackageManager.FEATURE_CAMERA,
          PackageManager.FEATURE_CAMERA_ANY,
          PackageManager.FEATURE_CAMERA_AUTOFOCUS,
          PackageManager.FEATURE_CAMERA_FRONT,
          PackageManager.FEATURE_CREDENTIALS,
          PackageManager.FEATURE_DEVICE_ADMIN,
          PackageManager.FEATURE_FAKETOUCH,
          PackageManager.FEATURE_LOCATION,
          PackageManager.FEATURE_LOCATION_GPS,
          PackageManager.FEATURE_LOCATION_NETWORK,
          PackageManager.FEATURE_SENSOR_ACCELEROMETER,
          PackageManager.FEATURE_SENSOR_BAROMETER,
          PackageManager.FEATURE_SENSOR_COMPASS,
          PackageManager.FEATURE_SENSOR_GYROSCOPE,
          PackageManager.FEATURE_SENSOR_LIGHT,
          PackageManager.FEATURE_SENSOR_PROXIMITY,
          PackageManager.FEATURE_WIFI,
          PackageManager.FEATURE_ACTIVITIES_ON_SECONDARY_DISPLAYS,
          PackageManager.FEATURE_PICTURE_IN_PICTURE,
          PackageManager.FEATURE_SECURE_LOCK_SCREEN,
          PackageManager.FEATURE_SCREEN_LANDSCAPE,
          PackageManager.FEATURE_SCREEN_PORTRAIT,
          PackageManager.FEATURE_TOUCHSCREEN,
          PackageManager.FEATURE_TOUCHSCREEN_MULTITOUCH,
          PackageManager.FEATURE_TOUCHSCREEN_MULTITOUCH_DISTINCT,
          PackageManager.FEATURE_TOUCHSCREEN_MULTITOUCH_JAZZHAND,
          PackageManager.FEATURE_HOME_SCREEN);

  public static final List<String> NAMES =
      Stream.concat(
              ALWAYS.stream(),
              WebViewEngine.program().stream().map(_ -> PackageManager.FEATURE_WEBVIEW))
          .toList();

  private SystemFeatures() {}

  public static List<FeatureInfo> infos() {
    List<FeatureInfo> features = new ArrayList<>();
    for (String name : NAMES) {
      var feature = new FeatureInfo();
      feature.name = name;
      features.add(feature);
    }
    return features;
  }
}
