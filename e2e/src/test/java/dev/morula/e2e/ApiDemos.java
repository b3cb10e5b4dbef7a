package dev.morula.e2e;

import dev.morula.image.fetch.NpmPackages;
import java.io.IOException;
import java.nio.file.Path;

/** Android's sample app, as Appium publishes it. */
final class ApiDemos {
  static final String PACKAGE = "io.appium.android.apis";
  static final String MAIN = PACKAGE + "/.ApiDemos";

  private ApiDemos() {}

  static Path apk() throws IOException {
    return NpmPackages.extract(
        "android-apidemos@5.0.0",
        "apks/ApiDemos-debug.apk",
        "5e59f42af4e89200fe33eb82a7c2a2a9224947a8aeb9af6e21b77d40827f7cbc");
  }
}
