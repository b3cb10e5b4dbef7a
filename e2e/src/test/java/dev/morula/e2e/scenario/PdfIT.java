package dev.morula.e2e.scenario;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.junit.jupiter.api.Test;

/** PDF and Movie, judged by the instrumentation tests of the app "papers". */
class PdfIT extends DeviceTest {
  private static final String APP = "test.papers";

  @Test
  void documentsAndMoviesAreWrittenAndRead() throws IOException {
    device.install("papers");
    try {
      Path files = device.device.home().resolve("sdcard/Android/data/" + APP + "/files");
      writeLocked(Files.createDirectories(files).resolve("locked.pdf"));
      device.instrument(APP, "-e package " + APP);
    } finally {
      device.shell("pm uninstall " + APP);
    }
  }

  /** A green JPEG, under AES. */
  private static void writeLocked(Path file) throws IOException {
    var green = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    green.setRGB(0, 0, 0x00ff00);
    try (var document = new PDDocument()) {
      var page = new PDPage(new PDRectangle(100, 100));
      document.addPage(page);
      try (var content = new PDPageContentStream(document, page)) {
        content.drawImage(JPEGFactory.createFromImage(document, green), 0, 0, 100, 100);
      }
      var policy = new StandardProtectionPolicy("owner", "sesame", new AccessPermission());
      policy.setEncryptionKeyLength(256);
      document.protect(policy);
      document.save(file.toFile());
    }
  }
}
