package dev.morula.server.packages.parsing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipFile;

/** Says what a file is that the framework's parser could not open, since its own words do not. */
public final class NotAnApk {
  private NotAnApk() {}

  /** Empty if the file is an APK after all, and the fault is in its content. */
  public static Optional<String> diagnose(Path file) {
    try (var zip = new ZipFile(file.toFile())) {
      if (zip.getEntry("AndroidManifest.xml") != null) {
        return Optional.empty();
      }
      if (zip.getEntry("BundleConfig.pb") != null) {
        return Optional.of("it is an app bundle. Build APKs from it with bundletool");
      }
      if (zip.stream().anyMatch(entry -> entry.getName().endsWith(".apk"))) {
        return Optional.of("it is an archive of APKs. Unpack it, and install them together");
      }
      return Optional.of("it has no AndroidManifest.xml");
    } catch (IOException e) {
      return Optional.of("it is not a ZIP archive, or is cut short");
    }
  }
}
