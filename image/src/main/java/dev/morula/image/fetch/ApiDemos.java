package dev.morula.image.fetch;

import java.io.IOException;
import java.nio.file.Path;

/** Android's ApiDemos, as Appium builds and publishes it. */
public final class ApiDemos {
  public static final String PACKAGE = "io.appium.android.apis";

  /** The launcher activity, as {@code am start -n} takes it. */
  public static final String MAIN = PACKAGE + "/.ApiDemos";

  private ApiDemos() {}

  /** The APK, fetched on first use. */
  public static Path apk() throws IOException {
    return NpmPackages.extract(
        "android-apidemos@5.0.0",
        "apks/ApiDemos-debug.apk",
        "5e59f42af4e89200fe33eb82a7c2a2a9224947a8aeb9af6e21b77d40827f7cbc");
  }
}
