package dev.morula.server.packages.parsing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApkLimitsTest {
  @Test
  void aDexThatUnpacksBeyondTheLimitIsRefusedByName(@TempDir Path folder) throws IOException {
    Path apk = folder.resolve("bomb.apk");
    try (var zip = new ZipOutputStream(Files.newOutputStream(apk))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("classes2.dex"));
      for (long size = 0; size <= ApkLimits.MAX_LOADED_BYTES; size += 1 << 20) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThatThrownBy(() -> ApkLimits.check(apk))
        .hasMessageContaining("INSTALL_FAILED_INVALID_APK")
        .hasMessageContaining("bytes in classes2.dex");
  }
}
