package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import dev.morula.protocol.folder.DeviceFolder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** A test with the storage app, which begins with empty standard folders and no permission. */
abstract class StorageTest extends DeviceTest {
  static final String APP = "test.storage";

  @BeforeAll
  static void install(SharedDevice device) {
    device.install("storage");
  }

  @AfterAll
  static void uninstall(SharedDevice device) {
    device.shell("pm uninstall " + APP);
  }

  /** A test that fails may leave a picker open. */
  @AfterEach
  void closePickers() {
    if (!device.stacks().isEmpty()) {
      device.shell(
          "am force-stop "
              + APP
              + "; am force-stop com.android.documentsui; am force-stop com.android.providers.media.module; am force-stop com.android.providers.contacts");
    }
  }

  @BeforeEach
  void emptyFolders() {
    device.shell(
        "rm -rf /sdcard/Pictures /sdcard/DCIM /sdcard/Download /sdcard/Documents /sdcard/Legacy; mkdir /sdcard/Pictures /sdcard/DCIM /sdcard/Download /sdcard/Documents");
  }

  String check(String name, String argument) {
    return device
        .shell(
            "content call --uri content://test.storage --method "
                + name
                + " --arg '"
                + argument
                + "'")
        .replaceFirst("(?s).*answer=(.*)}]", "$1");
  }

  /** Has the app start a picker. */
  void ask(String what) {
    device.shell("logcat -c; am start -W -n test.storage/.Asker -a " + what);
  }

  void awaitResult(String start) {
    SharedDevice.eventually(
        () -> assertThat(device.shell("logcat -d -s Storage")).contains("Result: " + start));
    device.awaitStacks("");
  }

  void tap(String... texts) throws IOException {
    for (String text : texts) {
      device.device.ui().tap(By.text(text));
    }
  }

  /** Runs steps while the app has a permission. */
  void with(String permission, Steps steps) throws IOException {
    device.shell("pm grant " + APP + " android.permission." + permission);
    try {
      steps.run();
    } finally {
      device.shell("pm revoke " + APP + " android.permission." + permission);
    }
  }

  /** Puts a picture of 400 by 300 pixels on the device, behind the back of MediaStore. */
  void push(String path) throws IOException {
    Path file = new DeviceFolder(Path.of("target/shared-device")).toHost(path);
    ImageIO.write(new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
  }

  interface Steps {
    void run() throws IOException;
  }
}
