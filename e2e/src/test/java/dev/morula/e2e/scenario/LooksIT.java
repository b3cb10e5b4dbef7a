package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import dev.morula.device.internal.Dumps;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The system's own screens with a large font, from right to left, and over a split screen. */
class LooksIT extends DeskTest {
  private static final int CONTRAST = 120;

  @AfterEach
  void restore() {
    device.attempt(
        "settings put system font_scale 1; settings put system system_locales en-US; wm user-rotation lock 0; pm uninstall test.trouble; uiautomator wait-for-idle");
  }

  @Test
  void theLaunchersCellsGrowWithTheFont() throws IOException {
    Rectangle usual = boundsOf(By.text("Desk"));
    device.shell("settings put system font_scale 2");

    SharedDevice.eventually(
        () -> {
          Rectangle large = boundsOf(By.text("Desk"));
          assertThat(large.width).isGreaterThan(usual.width * 3 / 2);
          assertThat(large.height).isGreaterThan(usual.height + 30);
        });
    screen("launcher-large-font");
  }

  @Test
  void theUpArrowPointsRightInArabic() {
    device.shell("settings put system system_locales ar-EG");
    device.shell("am start -W -a android.settings.DISPLAY_SETTINGS");

    SharedDevice.eventually(
        () -> {
          Rectangle up = boundsOf(By.id("up"));
          assertThat(up.x).isGreaterThan(540);
          // Above the shaft there is only the head.
          var left =
              new Rectangle(
                  up.x + up.width / 4, up.y + up.height / 4, up.width / 4 - 6, up.height / 4 - 8);
          var right = new Rectangle(left);
          right.x = up.x + up.width / 2 + 6;
          BufferedImage screen = screen("settings-arabic");
          assertThat(contrast(screen, right)).isGreaterThan(CONTRAST);
          assertThat(contrast(screen, left)).isLessThan(CONTRAST / 4);
        });
  }

  @Test
  void theBarsCanBeReadOverADarkAndALightApp() {
    device.install("trouble");
    device.shell(
        "am start -W -n 'test.trouble/.Plain$Dark'; am start -W --windowingMode 6 -n test.trouble/.Plain");
    awaitReadableBars("split-bars");

    device.shell("input tap 300 300");
    awaitReadableBars("split-bars-dark-in-front");

    device.shell("wm user-rotation lock 1");
    awaitReadableBars("split-bars-turned");
  }

  private void awaitReadableBars(String name) {
    SharedDevice.eventually(
        () -> {
          List<Rectangle> parts =
              ui.findAll(By.packageName("com.android.systemui")).stream()
                  .filter(view -> view.attribute("class").matches(".*(Image|Text)View"))
                  .map(view -> Dumps.bounds(view.attribute("bounds")))
                  .toList();
          BufferedImage screen = screen(name);
          assertThat(parts)
              .hasSizeGreaterThan(4)
              .allMatch(part -> contrast(screen, part) > CONTRAST);
        });
  }

  private Rectangle boundsOf(By view) throws IOException {
    return Dumps.bounds(ui.find(view).attribute("bounds"));
  }

  /** It is kept for people to look at. */
  private BufferedImage screen(String name) throws IOException {
    var png = new ByteArrayOutputStream();
    device.device.shell("screencap -p", InputStream.nullInputStream(), png, png);
    Files.write(
        Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
        png.toByteArray());
    return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
  }

  private static int contrast(BufferedImage screen, Rectangle part) {
    IntSummaryStatistics greens =
        IntStream.of(screen.getRGB(part.x, part.y, part.width, part.height, null, 0, part.width))
            .map(pixel -> new Color(pixel).getGreen())
            .summaryStatistics();
    return greens.getMax() - greens.getMin();
  }
}
