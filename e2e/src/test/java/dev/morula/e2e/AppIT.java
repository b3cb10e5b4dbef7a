package dev.morula.e2e;

import static dev.morula.e2e.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.image.fetch.ApiDemos;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedDevice.class)
class AppIT {
  /** Both "App" in the first list and "Alert Dialogs" in the second are the fourth row. */
  private static final int FOURTH = 3;

  private TestDevice device;

  @BeforeEach
  void goHome(TestDevice shared) throws IOException {
    device = shared;
    device.reset();
  }

  private static long coloursIn(BufferedImage screen, Rectangle area) {
    return IntStream.of(screen.getRGB(area.x, area.y, area.width, area.height, null, 0, area.width))
        .distinct()
        .count();
  }

  private static int brightnessOfMargin(BufferedImage screen) {
    return new Color(screen.getRGB(2, screen.getHeight() / 2)).getGreen();
  }

  /** Text is anti-aliased, so a view that shows any has more colours than a gradient. */
  private BufferedImage awaitDrawn(String name, View view) {
    return device.awaitScreen(name, screen -> coloursIn(screen, view.bounds()) > 80);
  }

  @Test
  void anIconComesAndGoesWithItsApp() throws IOException {
    Rectangle icon = device.awaitIcon().bounds();
    long withIcon =
        coloursIn(device.awaitScreen("installed", screen -> coloursIn(screen, icon) > 200), icon);

    assertThat(device.adb("uninstall", ApiDemos.PACKAGE)).contains("Success");
    assertThat(device.shell("pm list packages")).doesNotContain(ApiDemos.PACKAGE);
    // The next app's icon moves up.
    device.awaitScreen("uninstalled", screen -> coloursIn(screen, icon) != withIcon);

    assertThat(device.adb("install", ApiDemos.apk().toString())).contains("Success");
    device.awaitScreen("installed", screen -> coloursIn(screen, icon) == withIcon);
  }

  @Test
  void tapsLeadToADialogAndBackLeadsOut() throws IOException {
    View icon = device.awaitIcon();
    awaitDrawn("1-launcher", icon);
    List<String> windows = new ArrayList<>(List.of(device.focus()));

    windows.add(device.tapLeadingOn(icon));
    for (String list : List.of("2-api-demos", "3-app")) {
      View row = device.awaitView("list", FOURTH + 1).children().get(FOURTH);
      awaitDrawn(list, row);
      windows.add(device.tapLeadingOn(row));
    }
    assertThat(windows.getLast()).contains("AlertDialogSamples");
    View button = device.awaitView("two_buttons", 0);
    int undimmed = brightnessOfMargin(awaitDrawn("4-alert-dialogs", button));

    device.tapLeadingOn(button);
    device.awaitScreen("5-dialog", screen -> brightnessOfMargin(screen) < undimmed * 3 / 4);

    for (String window : windows.reversed()) {
      assertThat(device.inputLeadingOn("keyevent BACK")).isEqualTo(window);
    }
    awaitDrawn("6-back-at-the-launcher", icon);
    assertThat(device.shell("dumpsys unsupported")).isEmpty();
  }

  @Test
  void amStartReportsAColdAndThenAHotLaunch() throws IOException {
    assertThat(device.shell("am start -W -n " + ApiDemos.MAIN))
        .contains("Status: ok", "LaunchState: COLD")
        .containsPattern("TotalTime: \\d+");
    assertThat(device.shell("dumpsys activity activities"))
        .containsPattern("topResumedActivity=.*" + ApiDemos.MAIN);

    device.shell("input keyevent HOME");
    device.awaitFocusOn(TestDevice.LAUNCHER);
    assertThat(device.shell("am start -W -n " + ApiDemos.MAIN))
        .contains("Status: ok", "LaunchState: HOT");
  }

  @Test
  void eachProcessIsARealOne() throws IOException {
    device.shell("am start -W -n " + ApiDemos.MAIN);
    List<String> names = List.of("system_server", TestDevice.LAUNCHER, ApiDemos.PACKAGE);
    List<Long> pids =
        device
            .shell("ps")
            .lines()
            .map(line -> line.split(" +", -1))
            .filter(row -> names.contains(row[row.length - 1]))
            .map(row -> Long.valueOf(row[1]))
            .toList();

    ProcessHandle init = ProcessHandle.of(device.cli.status("pid")).orElseThrow();
    assertThat(pids)
        .hasSize(3)
        .doesNotHaveDuplicates()
        .isSubsetOf(init.children().map(ProcessHandle::pid).toList());

    device.shell("am force-stop " + ApiDemos.PACKAGE);
    await("the app's end").until(() -> device.pidOf(ApiDemos.PACKAGE), String::isEmpty);
  }

  @Test
  void anInstalledApkCanBePulled(@TempDir Path folder) throws IOException {
    device.adb(
        "pull",
        device.shell("pm path " + ApiDemos.PACKAGE).replace("package:", ""),
        folder.resolve("base.apk").toString());
    assertThat(Files.mismatch(folder.resolve("base.apk"), ApiDemos.apk())).isEqualTo(-1);
  }
}
