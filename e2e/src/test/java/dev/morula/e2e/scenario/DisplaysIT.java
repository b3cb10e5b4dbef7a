package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A second display, split screen and picture-in-picture. */
class DisplaysIT extends DeskTest {
  private String addDisplay() {
    device.shell("settings put global overlay_display_devices 800x600/160");
    SharedDevice.eventually(() -> assertThat(device.stacks()).contains("Secondary"));
    return device.shell("dumpsys display | grep mDisplayId= | tail -1 | cut -d= -f2");
  }

  @AfterEach
  void removeDisplay() {
    device.shell("settings delete global overlay_display_devices");
  }

  private BufferedImage screen(String display) throws IOException {
    var png = new ByteArrayOutputStream();
    device.device.shell("screencap -p -d " + display, InputStream.nullInputStream(), png, png);
    return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
  }

  @Test
  void aSecondDisplayHasItsOwnHomeTasksAndInputAndHandsItsTasksBack() throws IOException {
    String display = addDisplay();
    device.shell(
        "am start -W --display "
            + display
            + " -a android.intent.action.MAIN -c android.intent.category.LAUNCHER --ez focus true -n "
            + DESK
            + "/.Main");
    device.awaitLog("Main on display " + display + " at 800x600");
    assertThat(screen(display).getWidth()).isEqualTo(800);
    assertThat(device.shell("dumpsys activity activities"))
        .containsPattern("(?s)Launcher t.*?state=RESUMED");
    device.shell("input -d " + display + " text there");

    removeDisplay();
    SharedDevice.eventually(
        () ->
            assertThat(device.shell("dumpsys activity activities"))
                .doesNotContain("Display #" + display)
                .containsPattern("(?s)Launcher t.*Main t.*state=STOPPED"));
    openDesk();
    ui.find(By.text("Main on display 0"));
    ui.find(By.text("there"));
  }

  @Test
  void aSecondDisplayTurnsAlone() throws IOException {
    String display = addDisplay();
    device.shell("am start -W --display " + display + " -n " + DESK + "/.Main");
    device.shell("wm user-rotation -d " + display + " lock 1");

    device.awaitLog("Main on display " + display + " at 600x800");
    SharedDevice.eventually(() -> assertThat(screen(display).getWidth()).isEqualTo(600));
    assertThat(screen("0").getWidth()).isEqualTo(1080);
    assertThat(device.shell("wm user-rotation -d " + display)).isEqualTo("lock 1");
    device.device.waitForIdle();
  }

  @Test
  void aPresentationShowsUntilItsDisplayGoes() throws IOException {
    String display = addDisplay();
    openDesk("Present");
    SharedDevice.eventually(
        () -> assertThat(new Color(screen(display).getRGB(400, 300))).isEqualTo(Color.RED));

    removeDisplay();
    device.awaitLog("presentation ended");
  }

  @Test
  void bothSidesOfASplitScreenAreResumedUntilOneEnds() throws IOException {
    openDesk("Beside");
    device.awaitStacks("Player / Main:RESUMED");
    device.awaitLog("Player on display 0 split at 411x452");

    tap("Count 0");
    device.awaitStacks("Main / Player:RESUMED");
    ui.find(By.text("Count 1"));

    tap("Player on display 0 split");
    ui.press("BACK");
    ui.find(By.text("Main on display 0"));
  }

  @Test
  void aPinnedActivityStaysPausedAboveHomeUntilItIsTapped() throws IOException {
    device.shell("am start -W -n '" + DESK + "/.Page$Player'");
    tap("Shrink");
    ui.find(By.id("search"));
    device.awaitLog("Player on display 0 pinned");
    device.awaitStacks("Player:PAUSED / Launcher:RESUMED");

    device.shell("input tap 800 2100");
    device.awaitStacks("Player");
    ui.find(By.text("Player on display 0"));
  }

  @Test
  void theUserCanForbidPictureInPicture() throws IOException {
    device.shell("appops set " + DESK + " PICTURE_IN_PICTURE ignore");
    try {
      device.shell("am start -W -n '" + DESK + "/.Page$Player'");
      tap("Shrink");
      ui.find(By.text("Refused"));
    } finally {
      device.shell("appops reset " + DESK);
    }
  }
}
