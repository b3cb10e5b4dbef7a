package dev.morula.server.packages.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotAnApkTest {
  @TempDir Path folder;

  @Test
  void lookalikesAreToldApart() throws IOException {
    assertThat(NotAnApk.diagnose(zipOf("AndroidManifest.xml"))).isEmpty();
    assertThat(NotAnApk.diagnose(zipOf("BundleConfig.pb")).orElseThrow()).contains("app bundle");
    assertThat(NotAnApk.diagnose(zipOf("splits/base.apk")).orElseThrow())
        .contains("archive of APKs");
    assertThat(NotAnApk.diagnose(zipOf("Main.class")).orElseThrow())
        .contains("no AndroidManifest.xml");
    assertThat(NotAnApk.diagnose(Files.writeString(folder.resolve("text"), "PK")).orElseThrow())
        .contains("cut short");
  }

  private Path zipOf(String entry) throws IOException {
    Path file = folder.resolve("file.zip");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry(entry));
    }
    return file;
  }
}
